import { languages } from "monaco-editor/editor";

export const LANGUAGE = "tsx";

export function registerLanguage(): void {
  const brackets: [string, string][] = [
    ["{", "}"],
    ["[", "]"],
    ["(", ")"],
  ];
  const quotes = ['"', "'", "`"].map((quote) => ({
    open: quote,
    close: quote,
    notIn: ["string", "comment"],
  }));
  languages.register({ id: LANGUAGE });
  languages.setLanguageConfiguration(LANGUAGE, {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets,
    colorizedBracketPairs: [],
    autoClosingPairs: [...brackets.map(([open, close]) => ({ open, close })), ...quotes],
    wordPattern: /[\p{ID_Continue}$]+/gu,
  });
}
