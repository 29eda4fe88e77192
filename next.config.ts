import type { NextConfig } from "next";
import { readFileSync } from "node:fs";

/** Accepts `docs`, `/docs` and `/docs/` alike. */
const basePath = (process.env.BASE_PATH ?? "").replace(/^\/*/, "/").replace(/\/+$/, "");

const config: NextConfig = {
  output: "export",
  trailingSlash: true,
  basePath,
  env: {
    SITE_BASE_PATH: basePath,
    ENGINE_MANIFEST: readFileSync("generated/engine.json", "utf8"),
  },
  serverExternalPackages: ["typescript", "@typescript/vfs", "@mdx-js/mdx", "shiki", "prettier"],
  // `npm run typecheck` does this, once.
  typescript: { ignoreBuildErrors: true },
  // A lesson compiles dozens of examples, which can pass the default minute on a busy machine.
  staticPageGenerationTimeout: 900,
  devIndicators: false,
  agentRules: false,
};

export default config;
