// Bundles the heavy parts apart from the pages. Their addresses are then known when pages are
// built, so a page can start fetching them all at once, before React has started.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { PACK_NAMES, type TypePack } from "../lib/compiler/type-packs";
import { OLDER_VERSIONS } from "../lib/compiler/versions";
import { isOlderCompiler } from "../lib/site/offline/site-files";
import { browserPack, olderPack } from "./engine/browser-pack";
import { BUNDLES, OLDER_BUNDLES } from "./engine/bundles";

const OUTPUT = "public/engine";
const files: Record<string, string> = {};

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });

const bundling = Object.entries({ ...BUNDLES, ...OLDER_BUNDLES }).map(
  async ([name, { entry, ...options }]) => {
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
  },
);

function writePack(name: string, pack: TypePack): void {
  const json = JSON.stringify(pack);
  const file = `types-${name}-${createHash("sha256").update(json).digest("hex").slice(0, 8)}.json`;
  writeFileSync(path.join(OUTPUT, file), json);
  files[`types-${name}.json`] = file;
}

for (const name of PACK_NAMES) writePack(name, browserPack(name));
for (const version of OLDER_VERSIONS) writePack(version, olderPack(version));
await Promise.all(bundling);

mkdirSync("generated", { recursive: true });
for (const [manifest, isOlder] of [
  ["engine", false],
  ["older-engine", true],
] as const) {
  const own = Object.entries(files).filter(
    ([, file]) => isOlderCompiler(`engine/${file}`) === isOlder,
  );
  writeFileSync(`generated/${manifest}.json`, JSON.stringify(Object.fromEntries(own.sort())));
}
