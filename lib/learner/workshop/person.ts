import * as z from "zod/mini";
import type { ProgressStore } from "../progress/store";
import {
  HAND_IN_FORMAT,
  HAND_IN_VERSION,
  personIdSchema,
  type Answer,
  type HandIn,
} from "./hand-in";
import { randomId } from "./random-id";
import type { Track } from "./track";
import { parseJson } from "./versioned";

/** Drafts, so that they travel with exported progress and the learner stays one person. */
export const NAME_DRAFT = "workshop/name";
const PERSON_DRAFT = "workshop/person";

const personSchema = z.object({
  id: personIdSchema,
  lastAt: z.number(),
  /** Proves to a live room that an update is this person's. No submission has it. */
  secret: z.optional(z.string()),
});
type Person = z.infer<typeof personSchema>;

const newPerson = (): Person => ({ id: randomId(8), lastAt: 0 });

const readPerson = (store: ProgressStore): Person =>
  personSchema.safeParse(parseJson(store.read("draft", PERSON_DRAFT)?.text ?? "")).data ??
  newPerson();

const writePerson = (store: ProgressStore, person: Person): void =>
  store.update("draft", PERSON_DRAFT, { text: JSON.stringify(person) });

export const becomeNewPerson = (store: ProgressStore): void => writePerson(store, newPerson());

export function roomToken(store: ProgressStore): string {
  const person = readPerson(store);
  const secret = person.secret ?? randomId(16);
  if (!person.secret) writePerson(store, { ...person, secret });
  return `${person.id}.${secret}`;
}

/** The submission is dated after `notBefore`, and after the last one even if the clock was put back. */
export function signHandIn(
  store: ProgressStore,
  { name, track, answers }: { name: string; track: Track; answers: Answer[] },
  notBefore = 0,
): HandIn {
  const person = readPerson(store);
  const at = Math.max(store.now(), person.lastAt + 1, notBefore + 1);
  writePerson(store, { ...person, lastAt: at });
  return {
    format: HAND_IN_FORMAT,
    version: HAND_IN_VERSION,
    person: person.id,
    name,
    at: new Date(at).toISOString(),
    track: { id: track.id, title: track.title },
    answers,
  };
}
