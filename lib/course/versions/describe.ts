// The sentences about versions. Code stands between backticks.
import { allOf, code } from "../../props/messages";
import { DEFAULT_VERSION, type VersionId } from "../../compiler/versions";
import { groupBy } from "../../support/lists";
import type { Difference, Outcome } from "./answer";

export const nameVersions = (versions: string[]): string => `TypeScript ${allOf(versions)}`;

/** What a note is about. A pattern page shows its one file in three parts. */
export type Topic = "example" | "solution" | "whole file" | "comparison" | "code";

function placeOf(line: number, topic: Topic, isCase = false): string {
  if (isCase) return `line ${line} of \`cases.tsx\``;
  return `${line < 1 ? "a hidden line" : `line ${line}`} of the ${topic}`;
}

function describeDifference({ found, usual }: Difference, topic: Topic): string {
  switch (found.kind) {
    case "line": {
      const place = placeOf(found.line, topic, found.isCase);
      const usuals = usual.kind === "line" ? usual.errors.map((error) => error.code) : [];
      const error = found.errors.find((each) => !usuals.includes(each.code)) ?? found.errors[0];
      if (!error) return `${place} compiles. On ${DEFAULT_VERSION}, it is an error.`;
      let what = usuals.length > 0 ? "has a different error" : "does not compile";
      if (usuals.includes(error.code)) what = "has fewer errors. This one remains";
      // A backtick in the message, as in a template literal type, would start code.
      return `${place} ${what} (TS${error.code}): ${error.message.replaceAll("`", "'")}`;
    }
    case "type":
      return `the type on ${placeOf(found.line, topic)} is ${found.type ? code(found.type) : "not shown"}.`;
    case "call":
      return `this call from the table ${found.compiles ? "compiles" : "does not compile"}: ${code(found.call)}`;
    case "cell":
      return found.holds === undefined
        ? `"${found.question}" has no answer, because its code has an unrelated error.`
        : `the answer to "${found.question}" is ${found.holds ? "yes" : "no"}.`;
  }
}

const MAX_SENTENCES = 3;

function describeOutcome(versions: VersionId[], outcome: Outcome, topic: Topic): string[] {
  const named = nameVersions(versions);
  if (outcome.lacks) {
    const { kind, name } = outcome.lacks;
    const cause = kind === "package" ? `this version of ${code(name)}` : `the option ${code(name)}`;
    return [`The ${topic} is not confirmed on ${named}, because ${cause} needs a newer compiler.`];
  }
  const sentences = outcome.differences.map(
    (difference) => `On ${named}, ${describeDifference(difference, topic)}`,
  );
  const more = sentences.length - MAX_SENTENCES;
  if (more < 2) return sentences;
  return [...sentences.slice(0, MAX_SENTENCES), `${more} more results are different there.`];
}

interface Note {
  /** The newest of the versions that it is about, unless the code cannot be tried on them. */
  tryOn?: VersionId;
  sentences: string[];
}

/** Versions that differ in the same way share a note. */
export function describeOutcomes(outcomes: Outcome[], topic: Topic): Note[] {
  return groupBy(outcomes, ({ differences, lacks }) => JSON.stringify(differences ?? lacks)).map(
    (group) => {
      const versions = group.map(({ version }) => version);
      return {
        tryOn: group[0].lacks ? undefined : versions.at(-1),
        sentences: describeOutcome(versions, group[0], topic),
      };
    },
  );
}
