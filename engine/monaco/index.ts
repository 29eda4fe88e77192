import { editor, Uri } from "monaco-editor/editor";
import { currentScheme } from "../colour-scheme";
import type { Editor, EditorConfig } from "../editor";
import { decorationsFor } from "./decorations";
import "./features";
import { followCaret } from "./follow-caret";
import { reportInserts } from "./inserts";
import { LANGUAGE, registerLanguage } from "./language";
import { awaitExtras, type Extras } from "./late-keys";
import { matchGutter, optionsFor } from "./options";
import { assistanceByModel, registerProviders } from "./providers";
import { rangeOf } from "./range";
import { letTabLeave } from "./tab-key";
import { registerThemes } from "./theme";
import { addPrebuiltTokens, startWithPrebuiltTokens, switchToHighlighter } from "./tokens";

registerLanguage();
registerThemes();
registerProviders();
startWithPrebuiltTokens();

/** All that `@monaco-editor/react` needs of Monaco. */
export const monaco = { editor, Uri };

/** What to create an editor with. */
export function prepare({ host, lines = [], label }: EditorConfig): {
  language: string;
  theme: string;
  options: editor.IStandaloneEditorConstructionOptions;
} {
  addPrebuiltTokens(lines);
  return {
    language: LANGUAGE,
    theme: currentScheme(),
    options: { ...optionsFor(host), ariaLabel: label },
  };
}

/** Connects a new editor to our worker and to the page. */
export function attach(
  view: editor.IStandaloneCodeEditor,
  config: EditorConfig,
  loadExtras: () => Promise<Extras>,
): Editor {
  const { assistance, onChange } = config;
  const model = view.getModel();
  if (!model) throw new Error("The editor has no model.");
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    insertSpaces: true,
  });
  assistanceByModel.set(model, assistance);

  const decorations = view.createDecorationsCollection();
  matchGutter(view);
  // This colours the lines on show at once. Left alone, they would first be drawn plain.
  view.restoreViewState(view.saveViewState());
  letTabLeave(view);
  reportInserts(view, model, config);

  let isSettingText = false;
  const follow = followCaret(view, config.host, () => !isSettingText);
  model.onDidChangeContent(() => {
    if (!isSettingText) onChange(model.getValue());
  });

  return {
    getText: () => model.getValue(),
    setText(next) {
      const position = view.getPosition();
      isSettingText = true;
      model.pushStackElement();
      model.pushEditOperations(
        null,
        [{ range: model.getFullModelRange(), text: next }],
        () => null,
      );
      model.pushStackElement();
      if (position) view.setPosition(position);
      isSettingText = false;
    },
    getCaret: () => model.getOffsetAt(view.getPosition() ?? { lineNumber: 1, column: 1 }),
    edit({ text, ...span }, caret) {
      model.pushStackElement();
      model.pushEditOperations(
        view.getSelections(),
        [{ range: rangeOf(model, span), text, forceMoveMarkers: span.start === span.end }],
        () => null,
      );
      model.pushStackElement();
      if (caret !== undefined) view.setPosition(model.getPositionAt(caret));
    },
    loadExtras: awaitExtras(view, config, loadExtras),
    scrollTo({ start }) {
      view.layout();
      const { lineNumber } = model.getPositionAt(start);
      view.revealLineInCenterIfOutsideViewport(lineNumber, editor.ScrollType.Immediate);
    },
    matchFont() {
      const { fontSize, lineHeight, lineNumbersMinChars } = optionsFor(config.host);
      view.updateOptions({ fontSize, lineHeight, lineNumbersMinChars });
      matchGutter(view);
      // This colours the lines on show at once. Left alone, they would first be drawn plain.
      view.restoreViewState(view.saveViewState());
    },
    show: (report) => void decorations.set(decorationsFor(model, report)),
    highlightWith: switchToHighlighter,
    reveal({ start }) {
      const position = model.getPositionAt(start);
      view.setPosition(position);
      view.revealPositionInCenterIfOutsideViewport(position);
      view.focus();
      follow();
    },
  };
}
