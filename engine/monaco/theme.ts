import { editor, languages } from "monaco-editor/editor";
import { TOKEN_COLOURS, type Scheme } from "../../lib/highlight/palette";
import { currentScheme, onSchemeChange } from "../colour-scheme";

const COLOURS: Record<string, Record<Scheme, string>> = {
  "editorLineNumber.foreground": TOKEN_COLOURS.comment,
  "editorLineNumber.activeForeground": TOKEN_COLOURS.comment,
  "editorError.foreground": { light: "#c4223b", dark: "#ff8b97" },
  "editor.selectionBackground": { light: "#dcd8fb", dark: "#3b3670" },
  "editorWidget.background": { light: "#ffffff", dark: "#20202b" },
  "editorWidget.border": { light: "#d4d4e0", dark: "#3c3c4e" },
  "editorHoverWidget.border": { light: "#d4d4e0", dark: "#3c3c4e" },
  "editorSuggestWidget.selectedBackground": { light: "#e8e5fd", dark: "#332f5e" },
  "editorSuggestWidget.selectedForeground": TOKEN_COLOURS.plain,
  "editorSuggestWidget.selectedIconForeground": TOKEN_COLOURS.plain,
  "editorSuggestWidget.highlightForeground": TOKEN_COLOURS.keyword,
  "editorSuggestWidget.focusHighlightForeground": TOKEN_COLOURS.keyword,
  "editorBracketMatch.background": { light: "#e8e5fd", dark: "#332f5e" },
  "editorBracketMatch.border": { light: "#00000000", dark: "#00000000" },
};

export type Shiki = typeof import("../highlighter");

export function registerThemes(shiki: Shiki): void {
  const { shikiToMonaco, textmateThemeToMonacoTheme } = shiki;
  const highlighter = shiki.highlighter();
  // A copy, because Shiki replaces `setTheme` and a module's exports cannot be assigned to.
  const themed = { editor: { ...editor }, languages };
  shikiToMonaco(highlighter, themed as Parameters<typeof shikiToMonaco>[1], {
    tokenizeMaxLineLength: 1000,
  });
  for (const scheme of ["light", "dark"] as const) {
    const theme = textmateThemeToMonacoTheme(
      highlighter.getTheme(scheme),
    ) as editor.IStandaloneThemeData;
    const own = Object.entries(COLOURS).map(([name, colour]) => [name, colour[scheme]]);
    editor.defineTheme(scheme, {
      ...theme,
      colors: { ...theme.colors, ...Object.fromEntries(own) },
    });
  }
  const follow = (): void => themed.editor.setTheme(currentScheme());
  follow();
  onSchemeChange(follow);
}
