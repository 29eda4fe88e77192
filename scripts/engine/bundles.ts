import type { BuildOptions } from "esbuild";
import { OLDER_VERSIONS, VERSIONS } from "../../lib/compiler/versions";
import { inlineSandbox } from "./inline-sandbox";
import { shareModules } from "./share-modules";
import { slimTypeScript } from "./slim-typescript";
import { monacoSide } from "./split-monaco";

type Bundle = BuildOptions & { entry: string };

const COMPILER: Bundle = {
  entry: "engine/compiler.worker.ts",
  format: "iife",
  // TypeScript asks for these only under Node.
  external: ["fs", "path", "os", "crypto", "inspector", "perf_hooks", "source-map-support"],
};

/** Each becomes `public/engine/NAME-HASH.js`, and `NAME.js` in the manifest. */
export const BUNDLES: Record<string, Bundle> = {
  compiler: { ...COMPILER, plugins: [slimTypeScript] },
  tools: {
    entry: "lib/site/worker/tools.ts",
    format: "iife",
    globalName: "bundle",
    plugins: [shareModules],
  },
  // Named so that a host's policy for `compiler-*`, which allows WebAssembly, covers it too.
  "compiler-sandbox": {
    entry: "engine/sandbox.worker.ts",
    format: "iife",
    plugins: [inlineSandbox],
    // QuickJS would use it to find its WebAssembly, which it is handed.
    define: { "import.meta.url": "location.href" },
  },
  monaco: monacoSide("core"),
  "extras-monaco": monacoSide("extras"),
  highlighter: { entry: "engine/highlighter.ts" },
  touch: { entry: "engine/touch/index.ts" },
  runner: {
    entry: "engine/runner/index.ts",
    format: "iife",
    define: { "process.env.NODE_ENV": '"development"' },
  },
  formatter: { entry: "engine/formatter.ts" },
};

/** The same worker around each older TypeScript, as it was published. They all take the one `tools`. */
export const OLDER_BUNDLES: Record<string, Bundle> = Object.fromEntries(
  OLDER_VERSIONS.map((version) => [
    `compiler-${version}`,
    { ...COMPILER, alias: { typescript: VERSIONS[version].packageName } },
  ]),
);
