import { build, type Plugin } from "esbuild";
import { rmSync } from "node:fs";
import { inlineSandbox } from "./engine/inline-sandbox";

/** It is installed anyway, for its declaration files. An `import` would first scan all 9 MB for exports. */
const requireTypeScript: Plugin = {
  name: "require-typescript",
  setup(bundler) {
    bundler.onResolve({ filter: /^typescript$/ }, ({ path, namespace }) =>
      namespace === "required" ? { path, external: true } : { path, namespace: "required" },
    );
    bundler.onLoad({ filter: /./, namespace: "required" }, () => ({
      contents: 'export default require("typescript");',
    }));
  },
};

// A test names a folder of its own, so that it does not disturb a build that is running.
const [outdir = "dist"] = process.argv.slice(2);
if (outdir === "dist") rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: { run: "lib/cli/run.ts", child: "lib/cli/workers/child.ts" },
  outdir,
  bundle: true,
  splitting: true,
  platform: "node",
  format: "esm",
  target: "node20",
  plugins: [requireTypeScript, inlineSandbox],
  // Some bundled CommonJS packages require Node's own modules.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
});
