import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,components,engine,scripts,bench}/**/*.test.{ts,tsx}"],
    // Test files share one compiler per process: parsing the DOM types for each file would dominate.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
