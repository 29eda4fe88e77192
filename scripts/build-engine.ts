// Bundles the heavy parts apart from the pages. Their addresses are then known when pages are
// built, so a page can start fetching them all at once, before React has started.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { PACK_NAMES } from "../lib/compiler/type-packs";
import { browserPack } from "./engine/browser-pack";
import { BUNDLES } from "./engine/bundles";

const OUTPUT = "public/engine";
const files: Record<string, string> = {};

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });

const bundling = Object.entries(BUNDLES).map(async ([name, { entry, ...options }]) => {
  const { metafile } = await build({
    entryPoints: { [name]: entry },
    entryNames: "[name]-[hash]",
    outdir: OUTPUT,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "external",
    define: { "process.env.NODE_ENV": '"production"' },
    ...options,
    metafile: true,
  });
  for (const output of Object.keys(metafile.outputs).filter((file) => /\.(js|css)$/.test(file))) {
    files[name + path.extname(output)] = path.basename(output);
  }
});

for (const name of PACK_NAMES) {
  const json = JSON.stringify(browserPack(name));
  const file = `types-${name}-${createHash("sha256").update(json).digest("hex").slice(0, 8)}.json`;
  writeFileSync(path.join(OUTPUT, file), json);
  files[`types-${name}.json`] = file;
}
await Promise.all(bundling);

mkdirSync("generated", { recursive: true });
const sorted = Object.fromEntries(Object.entries(files).sort());
writeFileSync("generated/engine.json", JSON.stringify({ typescript: ts.version, files: sorted }));
