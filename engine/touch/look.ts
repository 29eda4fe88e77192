import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { GUTTER_WIDTH, VERTICAL_PADDING } from "../editor";

const tokens = HighlightStyle.define([
  { class: "token-comment", tag: tags.comment },
  { class: "token-keyword", tag: tags.keyword },
  { class: "token-type", tag: [tags.typeName, tags.className] },
  { class: "token-literal", tag: [tags.literal, tags.null] },
  {
    class: "token-callable",
    tag: [
      tags.tagName,
      tags.function(tags.variableName),
      tags.function(tags.definition(tags.variableName)),
      tags.function(tags.propertyName),
    ],
  },
]);

const layout = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit", lineHeight: "inherit", overflow: "auto" },
  ".cm-content": { padding: `${VERTICAL_PADDING}px 0`, caretColor: "var(--color-ink)" },
  ".cm-line": { padding: "0 var(--code-edge) 0 var(--hang)", textIndent: "calc(-1 * var(--hang))" },
  ".cm-gutters": { border: "none", background: "var(--color-code)", color: "var(--token-comment)" },
  ".cm-lineNumbers .cm-gutterElement": {
    minWidth: `${GUTTER_WIDTH}px`,
    padding: `0 calc(${GUTTER_WIDTH}px - 4ch) 0 0`,
  },
  ".cm-tooltip": {
    border: "1px solid var(--color-edge)",
    borderRadius: "6px",
    background: "var(--color-raised)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "inherit", minWidth: "12em" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "8px 10px" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": {
    background: "var(--color-accent-soft)",
    color: "inherit",
  },
});

export const look: Extension = [syntaxHighlighting(tokens), layout];
