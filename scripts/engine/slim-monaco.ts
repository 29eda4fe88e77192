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

const PATCHES: [file: RegExp, pattern: RegExp, replacement?: string][] = [
  // It compares a place on the page with the height of the screen, so on a scrolled page the list
  // would always open upwards, over the code.
  [
    /suggestWidget\.js$/,
    /getDomNodePagePosition\((this\.editor\.getDomNode\(\))\)/,
    "$1.getBoundingClientRect()",
  ],
  // Errors are decorations with a hover of their own, so the hover for markers has nothing to show.
  [/hoverContribution\.js$/, /^.*MarkerHoverParticipant.*$/gm],
  // Over a thousand variables on the page's root, which restyle all of it. Our widgets use none.
  [/iconsStyleSheet\.js$/, /^.*rootAttribs\.(push|join).*$/gm],
  // A font that is declared late lays out the whole page again, so `code.css` declares this one.
  [/codicon\.css$/, /@font-face \{[^}]*\}/],
];

export const slimMonaco: Plugin = {
  name: "slim-monaco",
  setup(build) {
    const filter = new RegExp(
      `monaco-editor.esm.vs.(${UNUSED.join("|").replaceAll("/", ".")})\\.js$`,
    );
    for (const [file, pattern, replacement = ""] of PATCHES) {
      build.onLoad({ filter: file }, ({ path }) => {
        const text = readFileSync(path, "utf8");
        if (text.search(pattern) < 0) throw new Error(`${path} no longer matches ${pattern}`);
        return { contents: text.replace(pattern, replacement), loader: "default" };
      });
    }
    build.onLoad({ filter }, ({ path }) => {
      const names =
        /^export \{ (.*) \};$/m.exec(readFileSync(path, "utf8"))?.[1]?.split(", ") ?? [];
      return { contents: names.map((name) => `export class ${name} {}`).join("\n") };
    });
  },
};
