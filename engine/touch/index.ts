// Monaco has no native selection or paste on touch screens, so those get CodeMirror instead.
import { autocompletion } from "@codemirror/autocomplete";
import { history, historyKeymap, isolateHistory, standardKeymap } from "@codemirror/commands";
import { tsxLanguage } from "@codemirror/lang-javascript";
import { Annotation, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { VERTICAL_PADDING, type Editor, type EditorConfig } from "../editor";
import { completeWith } from "./complete";
import { followCaret } from "./follow-caret";
import { wrapping } from "./hanging-indent";
import { keyRow } from "./key-row";
import { look } from "./look";
import { marks, showReport } from "./marks";

const fromPage = Annotation.define<true>();

function reportInsert(transaction: Transaction, onInsert: EditorConfig["onInsert"]): void {
  if (!transaction.isUserEvent("input")) return;
  transaction.changes.iterChanges((_from, _to, start, end, inserted) => {
    // A phone's keyboard pastes from its own clipboard as if the text were typed.
    if (transaction.isUserEvent("input.paste") || inserted.lines > 2)
      onInsert("tidyPaste", { start, end });
    else if (inserted.toString() === ">") onInsert("closeTag", { start, end });
  });
}

export function createEditor({
  host,
  text,
  label,
  assistance,
  onChange,
  onInsert,
}: EditorConfig): Editor & { dispose(): void } {
  const view = new EditorView({
    parent: host,
    doc: text,
    extensions: [
      tsxLanguage,
      look,
      wrapping,
      lineNumbers(),
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      // Nothing is selected until it is tapped, so the keyboard's Return always means a new line.
      autocompletion({ override: [completeWith(assistance)], icons: false, selectOnOpen: false }),
      marks,
      keyRow,
      followCaret(host),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        const isEdit = docChanged && !transactions.some((change) => change.annotation(fromPage));
        if (!isEdit) return;
        onChange(state.doc.toString());
        for (const transaction of transactions) reportInsert(transaction, onInsert);
      }),
    ],
  });

  return {
    getText: () => view.state.doc.toString(),
    setText: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: fromPage.of(true),
      }),
    getCaret: () => view.state.selection.main.head,
    edit: ({ start, end, text: insert }, caret) =>
      view.dispatch({
        changes: { from: start, to: end, insert },
        selection: caret === undefined ? undefined : { anchor: caret },
        annotations: isolateHistory.of("full"),
      }),
    scrollTo({ start }) {
      // CodeMirror's own scrolling would also move the page. Wrapped lines must be measured first.
      view.requestMeasure({
        read: () => view.lineBlockAt(Math.min(start, view.state.doc.length)),
        write({ top, bottom }) {
          const box = view.scrollDOM;
          const isInView =
            top >= box.scrollTop &&
            bottom + 2 * VERTICAL_PADDING <= box.scrollTop + box.clientHeight;
          if (!isInView) box.scrollTop = (top + bottom - box.clientHeight) / 2 + VERTICAL_PADDING;
        },
      });
    },
    show: (report) => view.dispatch({ effects: showReport.of(report) }),
    reveal({ start }) {
      view.dispatch({
        selection: { anchor: Math.min(start, view.state.doc.length) },
        scrollIntoView: true,
      });
      view.focus();
    },
    dispose: () => view.destroy(),
  };
}
