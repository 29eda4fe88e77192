import * as z from "zod/mini";
import { cleanLine } from "./clean-line";
import { HAND_IN_LIMIT, MAX_NAME_LENGTH, MAX_STEPS, MAX_TITLE_LENGTH } from "./limits";
import { isTrackId } from "./track";
import { isNewerThan, parseJson } from "./versioned";

export const HAND_IN_FORMAT = "exactly-one/hand-in";
export const HAND_IN_VERSION = 1;

// Only zod's basics: whatever part of it any page uses, every lesson page downloads.
const isInstant = (text: string): boolean =>
  /^\d{4}-.*(Z|[+-]\d\d:?\d\d)$/.test(text) && !isNaN(Date.parse(text));
const words = z.string().check(z.refine((text) => cleanLine(text, 80) !== ""));

export const personIdSchema = z.string().check(z.refine((id) => /^[a-z\d]{4,32}$/.test(id)));

const answerSchema = z.object({
  exercise: words,
  /** Absent when the exercise was not attempted. No verdict travels with it. */
  source: z.optional(z.string()),
  hintsUsed: z.number().check(z.refine((count) => Number.isSafeInteger(count) && count >= 0)),
  sawSolution: z.boolean(),
});

const handInSchema = z.object({
  format: z.literal(HAND_IN_FORMAT),
  version: z.literal(HAND_IN_VERSION),
  /** Random, and kept in the learner's browser. */
  person: personIdSchema,
  name: words,
  at: z.string().check(z.refine(isInstant)),
  track: z.object({ id: z.string().check(z.refine(isTrackId)), title: words }),
  /** One for every exercise of the track, in its order. */
  answers: z.array(answerSchema).check(z.refine(({ length }) => length <= MAX_STEPS)),
});

export type HandIn = z.infer<typeof handInSchema>;
export type Answer = HandIn["answers"][number];

/** A fault is a clause, to follow the name of the file. */
export type Parsed = { handIn: HandIn; fault?: never } | { fault: string; handIn?: never };

export const TOO_LARGE = `it is larger than the limit of ${HAND_IN_LIMIT.label} for one submission`;
export const FROM_NEWER_VERSION =
  "it was made by a newer version of Exactly One, so update this copy to read it";

function tidy({ name, at, track, answers, ...rest }: HandIn): HandIn {
  return {
    ...rest,
    name: cleanLine(name, MAX_NAME_LENGTH),
    at: new Date(at).toISOString(),
    track: { id: track.id, title: cleanLine(track.title, MAX_TITLE_LENGTH) },
    answers: answers.map((answer) => ({
      ...answer,
      exercise: cleanLine(answer.exercise, 200),
      source: answer.source?.replace(/\r\n?/g, "\n"),
    })),
  };
}

export function parseHandIn(json: string): Parsed {
  if (json.length > HAND_IN_LIMIT.bytes) return { fault: TOO_LARGE };
  const data = parseJson(json);
  if (data === undefined) return { fault: "it is cut short or damaged, so ask for it again" };
  if (isNewerThan(HAND_IN_VERSION, data)) return { fault: FROM_NEWER_VERSION };
  const result = handInSchema.safeParse(data);
  if (result.success) return { handIn: tidy(result.data) };
  const field = result.error.issues[0]?.path.join(".") || "format";
  return { fault: `its "${field}" is missing or damaged, so ask for it again` };
}

/** The short form of a person's id, which tells two people with one name apart. */
export const personTag = (person: string): string => person.slice(0, 4);
