// Types for imported templates. `xtc compile --dts` gives each one's exact data.

declare module "*.crox" {
  export default function render(data?: unknown, host?: object): string;
}

declare module "*.jedi" {
  export default function render(data?: unknown, host?: object): string;
}

declare module "*.meepo" {
  export default function render(data?: unknown, host?: object): string;
}

declare module "*.nivea" {
  export default function render(data?: unknown, host?: object): string;
}

declare module "*.tpl" {
  export default function render(data?: unknown, host?: object): string;
}

declare module "*.tree" {
  export default function render(data?: unknown, host?: object): string;
}
