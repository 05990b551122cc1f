import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["assets/*.js", "internal/serve/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // The tests run in Node.js, and pass functions into the page.
  { files: ["browser/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
