import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const forbidImports = (group, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});

export default defineConfig(
  globalIgnores([
    ".next/",
    "out/",
    "dist/",
    "generated/",
    "public/engine/",
    "test-results/",
    "next-env.d.ts",
    // Exercises and fixtures are wrong on purpose. The course check judges them.
    "content/",
    "**/fixtures/",
  ]),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ["{app,components}/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["**/*.test.*", "e2e/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["lib/**"],
    rules: forbidImports(
      ["react", "next", "next/*", "@/app/*", "@/components/*", "@/engine/*"],
      "lib/ is plain TypeScript, shared by the worker, the build and the command line.",
    ),
  },
  { files: ["components/**"], rules: forbidImports(["@/app/*"], "Routes import components.") },
);
