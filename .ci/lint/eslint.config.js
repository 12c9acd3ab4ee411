import js from "@eslint/js";

export default [
  { ignores: ["**/target/", "**/dist/"] },
  js.configs.recommended,
  // What users ship must run on any ES2020 engine, so no host's globals are declared.
  {
    languageOptions: { ecmaVersion: 2020 },
    rules: { "no-eval": "error", "no-new-func": "error" },
  },
  { files: ["tests/**", "benches/**"], languageOptions: { ecmaVersion: 2022 } },
  {
    files: ["integrations/**"],
    languageOptions: { ecmaVersion: 2022, globals: { URL: false, fetch: false, process: false } },
  },
  { files: ["examples/browser/**"], languageOptions: { globals: { document: false } } },
];
