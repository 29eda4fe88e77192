// A version 1 drill names its topic, and not which variant of the type it shows. That folder is
// frozen, so the text that it writes is too, and the variant can be read from the text.
import type { Drill } from "./drill";
import type { PlacementQuestion } from "./placement";
import type { Topic } from "./topics";

const FLAWS = {
  "missing-never": "one member is missing a `?: never`, so it accepts a prop that it should forbid",
  "stray-optional":
    "one member has a `?` on a prop that it should require, so a call can leave that prop out",
  "one-sided-xor":
    "the second side of `XOR` uses `Without<U, U>`, which is empty, so that side forbids nothing",
  "mapped-without-never":
    "each member requires its own key but does not forbid the others, so a call can pass several",
  "mapped-with-partial": "`Partial` makes each member's own key optional, so a call can pass none",
};

type Flaw = keyof typeof FLAWS;
export type Question = Drill | PlacementQuestion;

/** Their notes describe the flaw itself. */
const TOPICS_OF_FLAWS: Topic[] = [
  "plain",
  "loose",
  "tag-leak",
  "required-never",
  "optional-member",
  "omit",
  "partial",
];

/** In a correct union, every member lists every prop. Each union stands in parentheses of its own. */
function hasShortMember(source: string): boolean {
  return source
    .split("(\n")
    .slice(1)
    .some((union) => {
      const members = union.match(/\{[^}]*\}/g) ?? [];
      return new Set(members.map((member) => member.split(":").length)).size > 1;
    });
}

export function flawOf(question: Question): Flaw | undefined {
  const kind = "kind" in question ? question.kind : "placement";
  // Whoever writes a type starts with no rule at all.
  if (kind === "write" || TOPICS_OF_FLAWS.includes(question.topic)) return undefined;
  const source = "setup" in question ? question.setup : question.start;
  if (question.topic === "xor")
    return source.includes("Without<U, U>") ? "one-sided-xor" : undefined;
  if (question.topic === "mapped") {
    if (source.includes("Partial<")) return "mapped-with-partial";
    return source.includes("?: never") ? undefined : "mapped-without-never";
  }
  if (kind !== "leak" && kind !== "mend") return undefined;
  return hasShortMember(source) ? "missing-never" : "stray-optional";
}

/** What is wrong with the question's type, to go before the note on its topic. */
export function describeFlaw(question: Question): string | undefined {
  const flaw = flawOf(question);
  // A fix is explained beside its solution, and after the learner has changed the type.
  return flaw && `In ${"start" in question ? "the starting" : "this"} type, ${FLAWS[flaw]}.`;
}
