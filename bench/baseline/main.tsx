// The usual way to build such a site: stock Monaco with its own TypeScript worker, self-hosted.
import { Editor, loader } from "@monaco-editor/react";
import * as monaco from "monaco-editor";
import { createRoot } from "react-dom/client";

/** Filled in by `build.ts`. */
declare const CODE: string;

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(`/engine/${label === "typescript" ? "ts" : "editor"}.worker.js`),
};
loader.config({ monaco });

const { typescriptDefaults, JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } =
  monaco.typescript;
typescriptDefaults.setCompilerOptions({
  strict: true,
  jsx: JsxEmit.ReactJSX,
  target: ScriptTarget.ESNext,
  lib: ["lib.es2025.d.ts", "lib.dom.d.ts"],
  module: ModuleKind.ESNext,
  moduleResolution: ModuleResolutionKind.NodeJs,
  moduleDetection: 3,
});

const types = (await (await fetch("/engine/types.json")).json()) as Record<string, string>;
typescriptDefaults.setExtraLibs(
  Object.entries(types).map(([path, content]) => ({ filePath: `file://${path}`, content })),
);

createRoot(document.body.appendChild(document.createElement("div"))).render(
  <Editor height={600} language="typescript" path="file:///example.tsx" defaultValue={CODE} />,
);
