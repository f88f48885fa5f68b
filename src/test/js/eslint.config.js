// Paths are relative to the project's root, from which .ci/checks/pages.sh runs ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "write"].map((property) => ({
          property,
          message: "Names from users' files must stay text.",
        })),
      ],
    },
  },
  { files: ["src/main/**"], languageOptions: { globals: globals.browser } },
  { files: ["src/test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
