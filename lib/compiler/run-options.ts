import ts from "typescript";

/** For code that is run, so that a preview and a behaviour check see the same program. */
export const RUN_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  // Always on from TypeScript 6.
  esModuleInterop: true,
  removeComments: true,
};
