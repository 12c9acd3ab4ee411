import js from "@eslint/js";

export default [
  { ignores: ["target/"] },
  js.configs.recommended,
  // What users ship must run on any ES2020 engine, so no host's globals are declared.
  {
    languageOptions: { ecmaVersion: 2020 },
    rules: { "no-eval": "error", "no-new-func": "error" },
  },
  { files: ["tests/**", "benches/**"], languageOptions: { ecmaVersion: 2022 } },
];
