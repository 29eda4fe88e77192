import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { openSnippet, type OpenSnippet } from "../../compiler/open-snippet";
import { lineAt, nodeAt, parse } from "../../compiler/syntax";
import { locate, type Place } from "./locate";
import { isSameType } from "./same-type";
import { nameOf } from "./shape";
import { findShortcut } from "./shortcuts";
import { firstSyntaxError } from "../../compiler/internals";
import type { Goal, GoalVerdict, Mark } from "./types";

/** A name that is unknown, misused or declared twice. Such an error says nothing of a rule. */
const BROKEN_CODES: ReadonlySet<number> = new Set([
  2300, 2304, 2305, 2307, 2314, 2448, 2451, 2456, 2503, 2552, 2693, 2694, 2724, 2749, 18004,
]);

const WANTED = "Wanted$";

function wrongType(open: OpenSnippet, mark: Mark, { node }: Place): string | undefined {
  const { checker, sourceFile, offset } = open;
  const name = nameOf(node);
  const wanted = sourceFile.statements.map(nameOf).find((id) => id?.text === WANTED + mark.line);
  if (!name || !wanted) return undefined;
  const actual = checker.getTypeAtLocation(nodeAt(sourceFile, offset + name.getStart()));
  if (isSameType(checker, actual, checker.getTypeAtLocation(wanted))) return undefined;
  const printed = checker.typeToString(actual, undefined, ts.TypeFormatFlags.InTypeAlias);
  return printed.length > 44
    ? `\`${name.text}\` is not yet the type that the goal asks for.`
    : `\`${name.text}\` is \`${printed}\`, and should be \`${mark.type}\`.`;
}

function whyUnmet(compiler: Compiler, goal: Goal, source: string): string | undefined {
  const file = parse(source);
  const line = (offset: number): string => `Line ${lineAt(file, offset)}`;
  const typo = firstSyntaxError(file);
  if (typo) return `${line(typo.start)} has a syntax error.`;
  const located = locate(goal.marks, parse(goal.start.source), file);
  if (typeof located === "string") return located;

  // With no `must be`, this is the very program that the editor has just checked.
  const wanted = goal.marks.map(({ line, type }) =>
    type ? `\ntype ${WANTED}${line} = ${type};` : "",
  );
  const open = openSnippet(compiler, { ...goal.start, source: source + wanted.join("") });
  const errors = errorsIn(open.program, open.sourceFile).map((error) => ({
    error,
    at: (error.start ?? 0) - open.offset,
  }));
  const isHidden = (at: number): boolean => at < 0 || at > source.length;
  const broken = errors.find(({ error, at }) => isHidden(at) || BROKEN_CODES.has(error.code));
  if (broken) {
    const [message = ""] = messageOf(broken.error).split("\n");
    const where = isHidden(broken.at)
      ? "The example's hidden code needs something that you changed"
      : line(broken.at);
    return `${where}: ${message.replaceAll("'", "`")}`;
  }
  const shortcut = findShortcut(goal, open);
  if (shortcut) return shortcut;

  const covers = ({ node, end }: Place, at: number): boolean => node.getStart() <= at && at < end;
  const failing = [...located].flatMap(([mark, places]) => (mark.outcome === "fail" ? places : []));
  // A marked function or element may hold a line that is meant to fail.
  const unexpected = errors.filter(({ at }) => !failing.some((place) => covers(place, at)));
  const marked = [...located].sort(([a], [b]) => a.line - b.line);
  for (const [mark, places] of marked) {
    const [first] = places;
    if (!first) continue;
    const isWrong =
      mark.outcome === "fail" &&
      !places.some((place) => errors.some(({ at }) => covers(place, at)));
    if (isWrong) return `${line(first.node.getStart())} compiles, and should be an error.`;
    const error = unexpected.find(({ at }) => places.some((place) => covers(place, at)));
    if (error) return `${line(error.at)} is an error, and should compile.`;
    const mismatch = mark.outcome === "be" && wrongType(open, mark, first);
    if (mismatch) return mismatch;
  }
  return unexpected[0] && `${line(unexpected[0].at)} has an error that the goal does not ask for.`;
}

/** Whether the reader's code meets a goal, and if not, the first thing in the way. */
export function judgeGoal(compiler: Compiler, goal: Goal, source: string): GoalVerdict {
  const reason = whyUnmet(compiler, goal, source);
  return reason === undefined ? { isMet: true } : { isMet: false, reason };
}
