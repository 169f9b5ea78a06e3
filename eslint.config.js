import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "semantics", "fuzz/target", "book/semantics-engine.js"] },
  js.configs.recommended,
  { files: ["src/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
