import type { VersionId } from "../../compiler/versions";
import { unique } from "../../support/lists";

/** One thing that a compiler says about the course's code. Line 1 is the first that the reader sees. */
export type Answer =
  /** `errors` is empty if the line compiles. */
  | { kind: "line"; line: number; isCase?: true; errors: { code: number; message: string }[] }
  /** What a `// ^?` under this line shows. */
  | { kind: "type"; line: number; type?: string }
  /** A call behind a truth table. */
  | { kind: "call"; call: string; compiles: boolean }
  /** A cell of the comparison. `holds` is missing if its proof fails for an unrelated reason. */
  | { kind: "cell"; question: string; holds?: boolean };

/** `usual` is the answer of the course's own version. */
export interface Difference {
  found: Answer;
  usual: Answer;
}

/** How one piece of code differs on one version. */
export type Outcome = { version: VersionId } & (
  | { differences: Difference[]; lacks?: never }
  /** The version lacks something that the code is set up with, so its answers say nothing of the code. */
  | { lacks: { kind: "package" | "option"; name: string }; differences?: never }
);

/** Versions print a union's members in different orders, and 5.4 may print `?: never` as `?: undefined`. */
function wordsOf(type = ""): string {
  const words = type.replaceAll("?: undefined;", "?: never;").match(/\w+|\S/g) ?? [];
  return words.sort().join(" ");
}

function meaningOf(answer: Answer): string | boolean | undefined {
  switch (answer.kind) {
    case "line":
      return unique(answer.errors.map(({ code }) => code))
        .sort()
        .join();
    case "type":
      return wordsOf(answer.type);
    case "call":
      return answer.compiles;
    case "cell":
      return answer.holds;
  }
}

/** Both lists answer the same questions, in the same order. Rewording is no difference. */
export function differencesBetween(usuals: Answer[], others: Answer[]): Difference[] {
  return usuals.flatMap((usual, index) => {
    const found = others[index];
    if (!found) throw new Error("Two versions of TypeScript were asked different questions.");
    return meaningOf(found) === meaningOf(usual) ? [] : [{ found, usual }];
  });
}
