import type { NextConfig } from "next";
import { readFileSync } from "node:fs";
import { normaliseBasePath } from "./lib/site/serve/site-info";

const basePath = normaliseBasePath(process.env.BASE_PATH);

const config: NextConfig = {
  output: "export",
  trailingSlash: true,
  basePath,
  generateBuildId: () => process.env.SITE_BUILD ?? null,
  // An install from git builds in npm's cache, where Next would guess at the root.
  turbopack: { root: process.cwd() },
  env: {
    SITE_BASE_PATH: basePath,
    ENGINE_MANIFEST: readFileSync("generated/engine.json", "utf8"),
    OLDER_ENGINE_MANIFEST: readFileSync("generated/older-engine.json", "utf8"),
  },
  serverExternalPackages: ["typescript", "@typescript/vfs", "@mdx-js/mdx", "shiki", "prettier"],
  // `npm run typecheck` does this, once.
  typescript: { ignoreBuildErrors: true },
  // A lesson compiles dozens of examples, which can pass the default minute on a busy machine.
  staticPageGenerationTimeout: 900,
  devIndicators: false,
  // Otherwise `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // Leaves the unused parts of Next's router out of every page's scripts.
    turbopackCjsTreeShaking: true,
  },
};

export default config;
