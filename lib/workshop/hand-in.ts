import * as z from "zod/mini";
import { cleanLine } from "./clean-line";
import { HAND_IN_LIMIT, MAX_NAME_LENGTH, MAX_STEPS, MAX_TITLE_LENGTH } from "./limits";
import { trackSchema } from "./track";
import { isNewerThan, parseJson } from "./versioned";

export const HAND_IN_FORMAT = "exactly-one/hand-in";
export const HAND_IN_VERSION = 1;

const line = (maxLength: number): z.ZodMiniType<string, string> =>
  z.string().check(
    z.overwrite((text) => cleanLine(text, maxLength)),
    z.minLength(1),
  );

const answerSchema = z.object({
  exercise: line(200),
  /** Absent when the exercise was not attempted. No verdict travels with it. */
  source: z.optional(z.string().check(z.overwrite((text) => text.replace(/\r\n?/g, "\n")))),
  hintsUsed: z.int().check(z.gte(0)),
  sawSolution: z.boolean(),
});

const handInSchema = z.object({
  format: z.literal(HAND_IN_FORMAT),
  version: z.literal(HAND_IN_VERSION),
  /** Random, and kept in the learner's browser. */
  person: z.string().check(z.regex(/^[a-z\d]{4,32}$/)),
  name: line(MAX_NAME_LENGTH),
  at: z.iso.datetime(),
  track: z.object({ id: trackSchema.shape.id, title: line(MAX_TITLE_LENGTH) }),
  /** One for every exercise of the track, in its order. */
  answers: z.array(answerSchema).check(z.maxLength(MAX_STEPS)),
});

export type HandIn = z.infer<typeof handInSchema>;
export type Answer = HandIn["answers"][number];

/** A fault is a clause, to follow the name of the file. */
export type Parsed = { handIn: HandIn; fault?: never } | { fault: string; handIn?: never };

export const TOO_LARGE = `it is larger than the limit of ${HAND_IN_LIMIT.label} for one hand-in`;
export const FROM_NEWER_VERSION =
  "it was made by a newer version of Exactly One, so update this copy to read it";

export function parseHandIn(json: string): Parsed {
  if (json.length > HAND_IN_LIMIT.bytes) return { fault: TOO_LARGE };
  const data = parseJson(json);
  if (data === undefined) return { fault: "it is cut short or damaged, so ask for it again" };
  if (isNewerThan(HAND_IN_VERSION, data)) return { fault: FROM_NEWER_VERSION };
  const result = handInSchema.safeParse(data);
  if (result.success) return { handIn: result.data };
  const field = result.error.issues[0]?.path.join(".") || "format";
  return { fault: `its "${field}" is missing or damaged, so ask for it again` };
}

/** The short form of a person's id, which tells two people with one name apart. */
export const personTag = (person: string): string => person.slice(0, 4);
