import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";

// Monaco cannot load without a page, so this reads its source. `e2e/editor.spec.ts` runs the features.
const { resolve } = createRequire(import.meta.url);
const sourceOf = (name) => readFileSync(resolve(`monaco-editor/${name}`), "utf8");

test.each([
  [
    "editor/contrib/suggest/browser/suggestController",
    /^registerEditorContribution\(SuggestController\.ID/m,
  ],
  ["platform/instantiation/common/instantiation", /^export \{.*\bIInstantiationService\b/m],
  ["platform/instantiation/common/instantiationService", /^ +createInstance\(\w+, \.\.\./m],
  ["editor/browser/editorExtensions", /^export \{.*\bEditorExtensionsRegistry\b/m],
  ["editor/browser/editorExtensions", /EditorExtensionsRegistry\.getEditorContributions = /],
  ["editor/browser/editorExtensions", /EditorExtensionsRegistry\.getEditorActions = /],
  ["editor/browser/editorExtensions", /editorContributions\.push\(\{ id, ctor\b/],
  ["editor/browser/editorExtensions", /^ +runEditorCommand\(accessor, editor, args\)/m],
  ["editor/browser/widget/codeEditor/codeEditorWidget", /^ +invokeWithinContext\(\w+\) \{/m],
  ["editor/browser/widget/codeEditor/codeEditorWidget", /^ +getContribution\(id\) \{/m],
  // Names that the presenter, our styles and `extras/rename.ts` rely on.
  ["editor/contrib/rename/browser/rename", /id: 'editor\.action\.rename'/],
  [
    "editor/contrib/suggest/browser/suggestWidget",
    /'suggest-widget'[^]*classList\.add\('visible'\)/,
  ],
  ["editor/browser/viewParts/lineNumbers/lineNumbers", /CLASS_NAME = 'line-numbers'/],
])("%s still has %s", (name, pattern) => {
  expect(pattern.test(sourceOf(name))).toBe(true);
});

test("no other file imports Monaco's internal modules", () => {
  const importers = ["engine", "components", "app"].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .map((name) => path.join(folder, name))
      .filter((file) => /(?<!\.test|\.d)\.tsx?$/.test(file))
      .filter((file) =>
        /"monaco-editor\/(?!editor"|features\/\w+\/register")/.test(readFileSync(file, "utf8")),
      ),
  );
  expect(importers).toEqual([path.join("engine", "monaco", "internals.ts")]);
});
