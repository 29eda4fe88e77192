import type ts from "typescript";
import type { Compiler, ProjectFiles } from "../../compiler/compiler";
import { openSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { parse } from "../../compiler/syntax";
import { groupBy } from "../../support/lists";
import { byRank, isMessage, type Finding } from "../model";
import {
  bodyRules,
  declaredIn,
  defaultExportOf,
  isUnion,
  openScope,
  readProps,
  receiverOf,
  runTask,
  symbolOfSubject,
  together,
  withOpaqueImports,
  type Scope,
  type Subject,
  type Task,
} from "../read";
import { mayHaveFindings } from "./analyze";
import { findFindings } from "./find";

function* findingsOf(named: Subject, project?: ProjectFiles): Task<Finding[]> {
  const reading = yield* readProps(named);
  if (isMessage(reading)) return [];
  // Every action and state in a codebase is a discriminated union, and a note on each would be noise.
  const isProps =
    reading.receiver.kind === "component" || /Props$|Options$|^use[A-Z]/.test(named.name);
  // A function that handles a union of data is seldom the place to guard it.
  const isHandler = reading.receiver.kind === "function" && isUnion(reading.members);
  return (yield* findFindings(reading, project)).filter(
    ({ kind, isNote }) =>
      isProps || !(isNote || kind === "documented-only" || (isHandler && kind === "leak")),
  );
}

interface FindOptions {
  /** Also gives those that a comment silences, with `silencedBy`. */
  keepsSilenced?: boolean;
}

function findIn(
  compiler: Compiler,
  snippet: Snippet,
  source: ts.SourceFile,
  checker: ts.TypeChecker,
  { keepsSilenced = false }: FindOptions,
): Finding[] {
  const offset = snippet.setup?.length ?? 0;
  const hiddenLines = source.getLineAndCharacterOfPosition(offset).line;
  let opened: Scope | undefined;
  const scope = (): Scope => (opened ??= openScope(snippet));
  const { project } = compiler;
  const hasBodyRules = (named: Subject): boolean =>
    receiverOf(named)?.kind === "component" &&
    bodyRules(symbolOfSubject(named), named, project).length > 0;
  const subjects = declaredIn({ checker, file: source, source, hiddenLines, scope })
    .filter((named) => named.node.end > offset && receiverOf(named))
    .filter((named) => mayHaveFindings(named) || hasBodyRules(named))
    // A component's example call says more than its type's, so it is the one that is kept.
    .sort((a, b) => Number(b.isValue) - Number(a.isValue));
  const all = runTask(compiler, together(subjects.map((each) => findingsOf(each, project)))).flat();
  const fault = ({ kind, line, props, clause }: Finding): string =>
    JSON.stringify([kind === "empty-content", clause, line, props]);
  return groupBy(all.sort(byRank), fault)
    .flatMap((same) => {
      const silenced = same.filter(({ silencedBy }) => silencedBy);
      return silenced.length === 0 ? [same[0]] : keepsSilenced ? silenced : [];
    })
    .sort((a, b) => byRank(a, b) || a.line - b.line);
}

/** The findings of all that a file of a program declares. A sound file costs no compile. */
export function findInFile(
  compiler: Compiler,
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  extension?: string,
  options: FindOptions = {},
): Finding[] {
  return findIn(compiler, { source: file.text, extension }, file, checker, options);
}

/** The same for an editor's text, whose imports may not resolve. */
export function findInSnippet(
  compiler: Compiler,
  written: Snippet,
  options: FindOptions = {},
): Finding[] {
  const snippet = withOpaqueImports(compiler, written);
  const { sourceFile, checker, program } = openSnippet(compiler, snippet);
  // Half a declaration means something else than the whole, and no call can be added to it.
  if (program.getSyntacticDiagnostics(sourceFile).length > 0) return [];
  // No call in the reader's own file can name a default export.
  const unnamed = defaultExportOf(parse(written.source, written.extension))?.name;
  return findIn(compiler, snippet, sourceFile, checker, options).map((finding) =>
    finding.subject === unnamed ? { ...finding, witness: undefined } : finding,
  );
}
