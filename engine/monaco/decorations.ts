import { editor, Range } from "monaco-editor/editor";
import type { Report } from "../../lib/props/explain";
import type { Problem } from "../../lib/props/model";
import type { TypeQuery } from "../../lib/compiler/type-queries";
import { NO_TYPE_HERE } from "../editor";
import { codeBlock, prose } from "./markdown";
import { rangeOf } from "./range";

function underline(model: editor.ITextModel, problem: Problem): editor.IModelDeltaDecoration {
  const { start, end, code, message, explanation = "" } = problem;
  return {
    // An error at a point, such as a missing bracket, marks the character before it.
    range: rangeOf(model, { start: end > start ? start : start - 1, end }),
    options: {
      className: "squiggly-error",
      showIfCollapsed: true,
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      hoverMessage: [prose(explanation), codeBlock(`TS${code}: ${message}`, "plaintext")],
    },
  };
}

function answer(
  model: editor.ITextModel,
  { line, type = NO_TYPE_HERE }: TypeQuery,
): editor.IModelDeltaDecoration {
  const cursorStops = editor.InjectedTextCursorStops.Left;
  return {
    range: new Range(line, 1, line, model.getLineMaxColumn(line)),
    options: { after: { content: ` ${type}`, inlineClassName: "type-answer", cursorStops } },
  };
}

export function decorationsFor(
  model: editor.ITextModel,
  { problems, queries }: Report,
): editor.IModelDeltaDecoration[] {
  return [
    ...problems.map((problem) => underline(model, problem)),
    ...queries.map((query) => answer(model, query)),
  ];
}
