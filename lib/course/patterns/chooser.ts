// Code stands between backticks.
import type { PatternSlug } from "../content/routes";

export interface Question {
  kind: "question";
  text: string;
  answers: { text: string; next: Question | Advice }[];
}

export interface Advice {
  kind: "advice";
  pattern: PatternSlug;
  reason: string;
}

const ask = (text: string, answers: [string, Question | Advice][]): Question => ({
  kind: "question",
  text,
  answers: answers.map(([answer, next]) => ({ text: answer, next })),
});
const advise = (pattern: PatternSlug, reason: string): Advice => ({
  kind: "advice",
  pattern,
  reason,
});

const askAboutList = (otherwise: Question | Advice): Question =>
  ask("Is there a long list of choices?", [
    ["No, there are a few, and I can write each one by hand", otherwise],
    [
      "Yes, there are many, and each has one value with its own type",
      advise(
        "mapped-keys",
        "List each choice and its type once, and a mapped type builds the union for you. To add a choice, you add one line.",
      ),
    ],
  ]);

const askAboutSize = ask("How many props does each choice have?", [
  [
    "A prop or two",
    advise(
      "never-padding",
      "A few `?: never` props are easy to read and need no helper type. They also catch conflicting props in a variable or a spread.",
    ),
  ],
  [
    "A whole group of props, which may grow",
    advise(
      "xor",
      "Writing `?: never` for a whole group takes many lines, and nothing warns you if you miss one. The helper forbids each new prop for you.",
    ),
  ],
]);

const askAboutCall = ask("How should a caller make the choice?", [
  [
    'With a word, as in `tone="error"`',
    askAboutList(
      advise(
        "discriminant",
        "That prop is the discriminant, which gives the clearest errors and the easiest narrowing. If callers spread their props, also forbid the other members' props with `?: never`.",
      ),
    ),
  ],
  ["By the prop that they pass, as in `photo` or `initials`", askAboutList(askAboutSize)],
  [
    "With a boolean flag, as in `<Button danger>`",
    advise(
      "boolean-flags",
      "Flags keep the call short. Each member must forbid the other flags with `?: never`. If callers will compute the choice, one `variant` prop is simpler.",
    ),
  ],
]);

const FIRST = ask("What are you writing a type for?", [
  ["A component's props, or plain data", askAboutCall],
  [
    "A function or hook whose return type depends on its arguments",
    advise(
      "overloads",
      "Each overload has its own return type. Also forbid conflicting options with `?: never`, or a variable that has both will compile.",
    ),
  ],
]);

/** The questions reached by these answers, and the advice if they lead to some. */
export function follow(answers: number[]): { questions: Question[]; advice?: Advice } {
  const questions: Question[] = [];
  let step: Question | Advice | undefined = FIRST;
  while (step?.kind === "question") {
    const answer = answers[questions.length];
    questions.push(step);
    step = answer === undefined ? undefined : step.answers[answer]?.next;
  }
  return { questions, advice: step };
}
