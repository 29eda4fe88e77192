import { exerciseDraftId } from "../progress/records";
import type { ProgressStore } from "../progress/store";
import { encodePayload } from "../share/payload";
import { personTag, type Answer, type HandIn } from "./hand-in";
import { HAND_IN_LIMIT } from "./limits";
import { trackPrefix } from "./track";
import { asciiJson } from "./versioned";

/** An answer that passed goes in, even if the draft has been broken since. */
export function answerTo(exercise: string, trackId: string, store: ProgressStore): Answer {
  const prefix = trackPrefix(trackId);
  const record = store.read("exercise", prefix + exercise);
  return {
    exercise,
    source: record?.pass?.source ?? store.read("draft", prefix + exerciseDraftId(exercise))?.text,
    hintsUsed: record?.hintsUsed ?? 0,
    sawSolution: record?.sawSolution ?? false,
  };
}

export const handInFile = (handIn: HandIn): string => asciiJson(handIn);

/** The learner hears of it now, while they can still fix it, and not the instructor later. */
export function sizeFault(handIn: HandIn): string | undefined {
  if (handInFile(handIn).length <= HAND_IN_LIMIT.bytes) return undefined;
  const [longest] = handIn.answers.toSorted(
    (a, b) => (b.source?.length ?? 0) - (a.source?.length ?? 0),
  );
  return `A submission can be at most ${HAND_IN_LIMIT.label}. Shorten your longest answer, which is to ${longest?.exercise}.`;
}

export function handInFileName({ name, person }: HandIn): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${["hand-in", ...words.slice(0, 4), personTag(person)].join("-")}.json`;
}

export const NAME_LINE = "Hand-in from ";
export const MARKER = "EXACTLY-ONE-HAND-IN:";

/** For a chat message. Chat tools take `_` for italics, so `/` stands in for it. */
export function handInText(handIn: HandIn): string {
  const payload = encodePayload(JSON.stringify(handIn)).replaceAll("_", "/");
  const lines = payload.match(/.{1,64}/g) ?? [];
  const name = handIn.name.replaceAll("`", "'");
  return ["```", NAME_LINE + name, MARKER, ...lines, "```"].join("\n");
}
