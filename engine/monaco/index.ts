import { editor, MarkerSeverity, Range } from "monaco-editor/editor";
import type { Report } from "../../lib/check/check-snippet";
import { NO_TYPE_HERE, type CreateEditor, type Editor, type EditorConfig } from "../editor";
import "./features";
import { LANGUAGE, registerLanguage } from "./language";
import { optionsFor } from "./options";
import { assistanceByModel, registerProviders } from "./providers";
import { rangeOf } from "./range";
import { letTabLeave } from "./tab-key";
import { registerThemes, type Shiki } from "./theme";

function markersFor(model: editor.ITextModel, { problems }: Report): editor.IMarkerData[] {
  return problems.map((problem) => ({
    ...rangeOf(model, problem),
    severity: MarkerSeverity.Error,
    code: String(problem.code),
    message: [problem.explanation, problem.message].filter(Boolean).join("\n\n"),
  }));
}

function answersFor(model: editor.ITextModel, { queries }: Report): editor.IModelDeltaDecoration[] {
  return queries.map(({ line, type = NO_TYPE_HERE }) => ({
    range: new Range(line, 1, line, model.getLineMaxColumn(line)),
    options: {
      after: {
        content: ` ${type}`,
        inlineClassName: "type-answer",
        cursorStops: editor.InjectedTextCursorStops.Left,
      },
    },
  }));
}

function createEditor({ host, text, label, assistance, onChange }: EditorConfig): Editor {
  const model = editor.createModel(text, LANGUAGE);
  model.setEOL(editor.EndOfLineSequence.LF);
  model.updateOptions({
    tabSize: 2,
    indentSize: 2,
    insertSpaces: true,
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  assistanceByModel.set(model, assistance);

  const view = editor.create(host, {
    ...optionsFor(host),
    model,
    ariaLabel: label,
    "semanticHighlighting.enabled": false,
    bracketPairColorization: { enabled: false },
  });
  const answers = view.createDecorationsCollection();
  letTabLeave(view);

  let isSettingText = false;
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
      isSettingText = false;
      if (position) view.setPosition(position);
    },
    show(report) {
      editor.setModelMarkers(model, LANGUAGE, markersFor(model, report));
      answers.set(answersFor(model, report));
    },
    reveal({ start }) {
      const position = model.getPositionAt(start);
      view.setPosition(position);
      view.revealPositionInCenterIfOutsideViewport(position);
      view.focus();
    },
    dispose() {
      editor.setModelMarkers(model, LANGUAGE, []);
      view.dispose();
      model.dispose();
    },
  };
}

export function startMonaco(shiki: Shiki): CreateEditor {
  registerLanguage();
  registerThemes(shiki);
  registerProviders();
  return createEditor;
}
