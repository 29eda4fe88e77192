import ts from "typescript";
import type { Compiler } from "../../../compiler/compiler";
import type { Snippet } from "../../../compiler/snippet";
import { findNodes, parse } from "../../../compiler/syntax";
import { isSameType } from "../../goals/same-type";
import { firstSyntaxError } from "../../../compiler/internals";
import type { Drawn, Step } from "../types";
import { findMoves } from "./find-moves";
import { aliasOf, isOwn } from "./helper-moves";
import type { Move, Outcome } from "./move";
import { workOut } from "./operator-moves";
import { printFully } from "./print-type";
import { rewrite } from "./rewrite";
import { CHANGED, compileTerms, partsOf, type Terms } from "./terms";

const MAX_STEPS = 20;
const MAX_LENGTH = 2400;
const MAX_NOTES = 6;

/**
 * Rewrites a type a step at a time, by the syntax of its helpers. The compiler confirms that each
 * step is still the same type. Where one would not be, it works that part out by itself.
 */
export function* unfolding(
  compiler: Compiler,
  { snippet, subject }: { snippet: Snippet; subject: string },
): Generator<undefined, Drawn<Step[]>> {
  if (firstSyntaxError(parse(snippet.source)))
    return { message: "Fix the syntax error to update the steps." };
  const compile = (types: string[]): Terms => compileTerms(compiler, snippet, types);

  let now = compile([subject]);
  const [whole] = now.values;
  if (!whole || whole.flags & ts.TypeFlags.Any)
    return { message: `\`${subject}\` is missing, or has an error, or is \`any\`.` };
  const result = partsOf(printFully(now.program, whole));
  const steps: Step[] = [
    { title: "Start with the type as it is written.", notes: [], parts: partsOf(subject) },
  ];

  /** Takes these moves as the next step, if the type stays the same. */
  function take(root: ts.TypeNode, moves: Move[]): boolean {
    const questions = moves.flatMap((move) => move.questions ?? []);
    const { values, checker } = questions.length > 0 ? compile(questions) : now;
    const answers = [...values];
    const outcomes = new Map<ts.Node, Outcome>(
      moves.map((move) => [
        move.node,
        move.make(answers.splice(0, move.questions?.length ?? 0), checker),
      ]),
    );
    const text = rewrite(root, (node) => {
      const outcome = outcomes.get(node);
      return outcome && `${CHANGED}(${outcome.text})`;
    });
    if (text.length > MAX_LENGTH * 2) return false;
    const parts = partsOf(text);
    const code = parts.join("");
    if (code.length > MAX_LENGTH || steps.some((step) => step.parts.join("") === code))
      return false;
    const next = compile([code, subject]);
    const [value, wanted] = next.values;
    if (!value || !wanted || !isSameType(next.checker, value, wanted)) return false;
    now = next;
    const said = (key: "title" | "note"): string[] => [
      ...new Set([...outcomes.values()].flatMap((outcome) => outcome[key] ?? [])),
    ];
    steps.push({ title: said("title").join(" "), notes: said("note").slice(0, MAX_NOTES), parts });
    return true;
  }

  let opensBuiltIns = true;
  for (let [root] = now.nodes; root && steps.length < MAX_STEPS; [root] = now.nodes) {
    const { checker } = now;
    opensBuiltIns &&= !findNodes(root, ts.isTypeReferenceNode).some((node) => {
      const alias = aliasOf(checker, node);
      return alias?.typeParameters && isOwn(alias);
    });
    const moves = findMoves(checker, root, opensBuiltIns);
    if (moves.length === 0) break;
    if (
      !take(root, moves) &&
      !take(
        root,
        moves.map(({ node }) => workOut(checker, node)),
      )
    )
      break;
    yield;
  }

  const last = steps.at(-1);
  if (last && steps.length > 1 && last.parts.join("") === result.join(""))
    last.title += " That is the result.";
  else steps.push({ title: "The final result.", notes: [], parts: result });
  return { picture: steps };
}

export function unfold(compiler: Compiler, snippet: Snippet, subject: string): Drawn<Step[]> {
  const steps = unfolding(compiler, { snippet, subject });
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
