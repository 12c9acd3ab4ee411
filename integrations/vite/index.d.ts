export interface Options {
  /** The compiler. By default it is `XTC` from the environment, or else `xtc` on the path. */
  binary?: string;
  /** Further flags of `xtc compile`, such as `["--strict", "-I", "parts"]`. */
  flags?: string[];
  /** The files to compile. By default, those with a dialect's extension. */
  include?: RegExp;
}

/** A plugin for Vite and Rollup that turns an imported template into its render function. */
export default function xtc(options?: Options): { name: string };
