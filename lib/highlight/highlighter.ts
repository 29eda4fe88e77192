import {
  createHighlighterCoreSync,
  type HighlighterCore,
  type ThemeRegistration,
} from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import tsx from "shiki/langs/tsx.mjs";
import { TOKEN_COLOURS, TOKEN_KINDS, type Scheme, type Token, type TokenKind } from "./palette";

const SCOPES: Record<TokenKind, string[]> = {
  plain: ["keyword.operator", "storage.type.function.arrow", "meta.template.expression"],
  comment: ["comment", "punctuation.definition.comment"],
  keyword: ["keyword", "storage", "keyword.operator.expression", "keyword.operator.new"],
  type: ["entity.name.type", "support.type", "entity.other.inherited-class"],
  callable: ["entity.name.function", "entity.name.tag", "support.class.component"],
  literal: ["string", "constant", "support.type.builtin"],
};

function themeFor(scheme: Scheme): ThemeRegistration {
  const plain = TOKEN_COLOURS.plain[scheme];
  return {
    name: scheme,
    type: scheme,
    colors: {
      "editor.foreground": plain,
      "editor.background": scheme === "dark" ? "#181821" : "#f9f9fc",
    },
    tokenColors: TOKEN_KINDS.map((kind) => ({
      scope: SCOPES[kind],
      settings: { foreground: TOKEN_COLOURS[kind][scheme] },
    })),
  };
}

let shared: HighlighterCore | undefined;

export function highlighter(): HighlighterCore {
  return (shared ??= createHighlighterCoreSync({
    engine: createJavaScriptRegexEngine(),
    langs: [tsx],
    themes: [themeFor("light"), themeFor("dark")],
  }));
}

const KIND_BY_COLOUR = new Map<string, TokenKind>(
  TOKEN_KINDS.flatMap((kind) =>
    Object.values(TOKEN_COLOURS[kind]).map((colour) => [colour, kind] as const),
  ),
);

/** `theme` matters only to Monaco, which shares this highlighter and relies on its current theme. */
export function tokenise(source: string, theme: Scheme = "light"): Token[][] {
  const options = { lang: "tsx", theme, tokenizeTimeLimit: 0, tokenizeMaxLineLength: 1000 };
  return highlighter()
    .codeToTokensBase(source, options)
    .map((line) =>
      line.map(({ content, color = "" }): Token => {
        const kind = KIND_BY_COLOUR.get(color.toLowerCase());
        return kind && kind !== "plain" ? [content, kind] : [content];
      }),
    );
}
