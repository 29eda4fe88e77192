// What the page asks of an editor. Monaco and the touch editor both provide it.
import type { Report } from "../lib/props/explain";
import type { Completion, CompletionDetail } from "../lib/compiler/completions";
import type { Rename } from "../lib/compiler/editing/rename";
import type { TextEdit } from "../lib/compiler/editing/text-edit";
import type { Hover } from "../lib/compiler/hover";
import type { SignatureHelp } from "../lib/compiler/signature-help";
import type { Span } from "../lib/compiler/snippet";
import type { Token } from "../lib/site/highlight/palette";

export type Highlighter = typeof import("./highlighter");

/** Each resolves to nothing when the compiler is not available. */
export interface Assistance {
  hover(text: string, position: number): Promise<Hover | undefined>;
  completions(text: string, position: number, trigger?: string): Promise<Completion[] | undefined>;
  describe(text: string, position: number, name: string): Promise<CompletionDetail | undefined>;
  signatureHelp(text: string, position: number): Promise<SignatureHelp | undefined>;
  rename(text: string, position: number): Promise<Rename | undefined>;
}

export interface EditorConfig {
  /** The editor fills this element, and takes its font and line height from it. */
  host: HTMLElement;
  text: string;
  /** The build's highlighting of `text`, which spares loading the highlighter at first. */
  lines?: Token[][];
  label: string;
  /** It loads on first use. */
  assistance(): Promise<Assistance | undefined>;
  /** Called for the reader's edits, and not for `setText`. */
  onChange(text: string): void;
  /** Called after a paste, and after a typed `>`, if there is one caret. `span` is the new text. */
  onInsert(habit: "tidyPaste" | "closeTag", span: Span): void;
}

export interface Editor {
  getText(): string;
  /** Can be undone from the keyboard. */
  setText(text: string): void;
  getCaret(): number;
  /** An edit on the reader's behalf, which one undo takes back. Carets move with the text by default. */
  edit(edit: TextEdit, caret?: number): void;
  show(report: Report): void;
  /** Only an editor with no highlighting of its own has this. */
  highlightWith?(highlighter: Highlighter): void;
  /** Only an editor that leaves features for later has this. */
  loadExtras?(): Promise<void>;
  /** Puts the caret at the span and takes the focus. */
  reveal(span: Span): void;
  /** Scrolls the editor, and never the page, to the span. The focus stays where it is. */
  scrollTo(span: Span): void;
  /** Call it when the host's font has changed. Only an editor that measures its font has this. */
  matchFont?(): void;
}

/** The props of the component that mounts an editor in its host. */
export interface EditorViewProps {
  config: EditorConfig;
  onReady(editor: Editor): void;
}

/** Shared with the prebuilt code, so that nothing moves when an editor takes its place. */
export const GUTTER_WIDTH = 44;
export const VERTICAL_PADDING = 12;

/** The columns that a wrapped line's later rows keep clear. Deep ones would leave no room for code. */
export const indentOf = (line: string): number =>
  Math.min(12, line.replaceAll("\t", "  ").search(/[^ ]|$/));

export const NO_TYPE_HERE = "nothing with a type above the caret";
