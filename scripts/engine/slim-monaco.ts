import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";

/**
 * Monaco's core imports these even when their feature is not registered. None runs with our
 * options, so each export becomes an empty class. The browser tests use every feature that is left.
 */
const UNUSED = [
  // Diff editors
  "editor/browser/widget/diffEditor/diffEditorWidget",
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget",
  "editor/common/diff/linesDiffComputers",
  // The command palette, menus, lists and trees
  "platform/quickinput/browser/quickInputService",
  "base/browser/ui/menu/menu",
  // Other ways to draw text, take input and tokenise
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu",
  "editor/browser/controller/editContext/native/nativeEditContext",
  "editor/common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend",
  "editor/standalone/common/monarch/monarchCompile",
  // What a hover can lead to: definitions, inlay hints and colours
  "editor/contrib/gotoSymbol/browser/goToCommands",
  "editor/contrib/gotoSymbol/browser/link/goToDefinitionAtPosition",
  "editor/contrib/inlayHints/browser/inlayHintsHover",
  "editor/contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant",
];

export const slimMonaco: Plugin = {
  name: "slim-monaco",
  setup(build) {
    const filter = new RegExp(
      `monaco-editor.esm.vs.(${UNUSED.join("|").replaceAll("/", ".")})\\.js$`,
    );
    // Errors are decorations with a hover of their own, so the hover for markers has nothing to show.
    build.onLoad({ filter: /hoverContribution\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^.*MarkerHoverParticipant.*$/gm, ""),
    }));
    build.onLoad({ filter }, ({ path }) => {
      const names =
        /^export \{ (.*) \};$/m.exec(readFileSync(path, "utf8"))?.[1]?.split(", ") ?? [];
      return { contents: names.map((name) => `export class ${name} {}`).join("\n") };
    });
  },
};
