import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import type { Report } from "../../lib/props/explain";
import { NO_TYPE_HERE } from "../editor";

class TypeAnswer extends WidgetType {
  constructor(readonly type: string) {
    super();
  }
  override eq(other: TypeAnswer): boolean {
    return other.type === this.type;
  }
  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "type-answer",
      textContent: ` ${this.type}`,
    });
  }
}

const squiggle = Decoration.mark({ class: "squiggle" });

function decorate(doc: Text, { problems, queries }: Report): DecorationSet {
  const underlines = problems.flatMap(({ start, end }) => {
    // An error at a point, such as a missing bracket, marks the character before it.
    const from = end > start ? start : start - 1;
    return from >= 0 ? squiggle.range(from, end) : [];
  });
  const answers = queries.map(({ line, type = NO_TYPE_HERE }) =>
    Decoration.widget({ widget: new TypeAnswer(type), side: 1 }).range(doc.line(line).to),
  );
  return Decoration.set([...underlines, ...answers], true);
}

export const showReport = StateEffect.define<Report>();

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { effects, changes, newDoc }) {
    const effect = effects.find((candidate) => candidate.is(showReport));
    return effect ? decorate(newDoc, effect.value as Report) : current.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
