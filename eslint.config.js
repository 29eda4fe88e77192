import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noCompilerInPages } from "./scripts/lint/no-compiler-in-pages.js";

const forbidImports = (group, message) => ({
  "no-restricted-imports": ["error", { patterns: [{ group, message }] }],
});

/** Each wing of `lib/` may import those before it, and none after. */
const WINGS = ["support", "compiler", "props", "course", "learner", "site", "cli"];

/** Each folder of `lib/props/` may import those in the rows above its own. */
const PROPS_ROWS = [
  ["model"],
  ["messages"],
  ["form", "read"],
  ["probe"],
  ["rules", "table", "explain"],
  ["findings", "builder"],
  ["fix"],
  ["audit"],
];
const inProps = (folders) => folders.map((folder) => `lib/props/${folder}`);
const OUTSIDERS = [
  ...["app", "bench", "components", "engine", "scripts", "lib/testing"],
  ...WINGS.flatMap((wing) => (wing === "props" ? [] : `lib/${wing}`)),
];

const wingZones = WINGS.slice(0, -1).map((wing, index) => ({
  target: `lib/${wing}`,
  from: WINGS.slice(index + 1).map((later) => `lib/${later}`),
  message: `Imports point one way: ${WINGS.join(" ← ")}.`,
}));

const propsZones = PROPS_ROWS.flatMap((row, index) =>
  row.flatMap((folder) => {
    const others = (folders) => inProps(folders.filter((other) => other !== folder));
    return [
      {
        target: others(PROPS_ROWS.slice(0, index + 1).flat()),
        from: `lib/props/${folder}`,
        message: `Imports point one way: ${PROPS_ROWS.map((each) => each.join(", ")).join(" ← ")}.`,
      },
      {
        target: [...OUTSIDERS, ...others(PROPS_ROWS.slice(index + 1).flat())],
        from: `lib/props/${folder}`,
        except: ["./index.ts"],
        message: "Import the folder, and export what you need from its index.ts.",
      },
    ].filter(({ target }) => target.length > 0);
  }),
);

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
  {
    files: ["{app,bench,components,engine,lib,scripts}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*"],
    plugins: {
      "import-x": importX,
      local: { rules: { "no-compiler-in-pages": noCompilerInPages } },
    },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts", ".tsx"], alias: { "@": [import.meta.dirname] } }),
      ],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones: [...wingZones, ...propsZones] }],
      "local/no-compiler-in-pages": "error",
    },
  },
  {
    files: ["{engine,lib/props/model,lib/props/messages,lib/props/form}/**/*.ts"],
    ignores: ["**/*.test.*", "engine/compiler.worker.ts"],
    rules: { "local/no-compiler-in-pages": ["error", "always"] },
  },
  { files: ["components/**"], rules: forbidImports(["@/app/*"], "Routes import components.") },
);
