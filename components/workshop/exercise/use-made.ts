import { useMemo } from "react";
import type { FailureKind } from "@/lib/compiler/failure";
import type { FromPaste } from "@/lib/course/generate/from-paste";
import { compiler } from "../../editor/compiler";
import { useCompiled } from "../../editor/use-compiled";
import { useDraft, type Draft, type Version } from "../../progress/use-draft";
import type { Wording } from "./share-exercise";

export const SOURCE_DRAFT = "workshop/exercise/source";
export const NAME_DRAFT = "workshop/exercise/name";
const PAUSE_MS = 500;

export interface Made {
  source: Draft;
  /** Those of the code, and of the text above the task. */
  versions: Version[];
  choose(name: string): void;
  /** Only ever about the present source, so that no link to an earlier one is offered. */
  result?: FromPaste;
  failure?: FailureKind;
  reword(wording: Partial<Wording>): void;
}

/** The pasted code, and the exercise that is made of it. All that the instructor types is kept. */
export function useMade(): Made {
  const source = useDraft(SOURCE_DRAFT, "");
  const name = useDraft(NAME_DRAFT, "");
  const { value, isCurrent, failure } = useCompiled(
    `${name.text}\n${source.text}`,
    (signal) =>
      compiler.runSteps<undefined, FromPaste>(
        { text: source.text, priority: "visible", signal },
        (api, id) => api.stepExercise(id, { text: source.text, wanted: name.text }),
      ),
    { isActive: source.text.trim() !== "", delay: PAUSE_MS },
  );
  const fresh = value?.status === "made" ? value.exercise : undefined;
  const title = useDraft(`workshop/exercise/title/${fresh?.exportName}`, fresh?.title ?? "");
  const text = useDraft(`workshop/exercise/text/${fresh?.exportName}`, "");
  const result = useMemo(
    () =>
      value?.status === "made"
        ? { ...value, exercise: { ...value.exercise, title: title.text, text: text.text } }
        : value,
    [value, title.text, text.text],
  );
  return {
    source,
    versions: [...source.versions, ...text.versions],
    choose: name.setText,
    result: isCurrent ? result : undefined,
    failure,
    reword(wording) {
      if (wording.title !== undefined) title.setText(wording.title);
      if (wording.text !== undefined) text.setText(wording.text);
    },
  };
}
