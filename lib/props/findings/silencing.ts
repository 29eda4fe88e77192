// `// exactly-one-ignore KIND: reason`, above a component, a type or a prop, silences that finding.
import ts from "typescript";
import { isLibraryFile, type ProjectFiles } from "../../compiler/compiler";
import { findComments, lineAt } from "../../compiler/syntax";
import type { Finding, IgnoreComment, Place } from "../model";
import { symbolOfSubject, topLevelDeclarations, visitSurface, type Reading } from "../read";

const MARKER = "exactly-one-ignore";
const COMMENT = /^\/\/+\s*exactly-one-ignore(?![\w-])([^:]*)(?::(.*))?/;

function readComment(file: ts.SourceFile, pos: number, end: number): IgnoreComment[] {
  const [whole, kinds = "", reason = ""] = COMMENT.exec(file.text.slice(pos, end)) ?? [];
  if (!whole) return [];
  const line = lineAt(file, pos);
  return [{ line, kinds: kinds.split(/[\s,]+/).filter(Boolean), hasReason: reason.trim() !== "" }];
}

export function ignoreCommentsIn(file: ts.SourceFile): IgnoreComment[] {
  return file.text.includes(MARKER)
    ? findComments(file).flatMap((each) => readComment(file, each.start, each.end))
    : [];
}

const markedProjects = new WeakMap<ProjectFiles["files"], boolean>();

function hasMarker({ files }: ProjectFiles): boolean {
  const isMarked = markedProjects.get(files) ?? files.some(({ text }) => text.includes(MARKER));
  markedProjects.set(files, isMarked);
  return isMarked;
}

const withAncestors = (node: ts.Node): ts.Node[] =>
  ts.isSourceFile(node) ? [] : [node, ...withAncestors(node.parent)];

function declarationsAt(name: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const symbol = checker.getSymbolAtLocation(name);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  const { declarations = [] } = (isAlias ? checker.getAliasedSymbol(symbol) : symbol) ?? {};
  return declarations.filter((node) => !isLibraryFile(node.getSourceFile().fileName));
}

/** The subject, and each declaration through which it reaches one of the nodes at fault. */
function declarationsOnTheWay(reading: Reading, atFault: Set<ts.Node>): ts.Node[] {
  const { checker, source, name } = reading;
  const leads = new Map<ts.Node, boolean>();
  const visit = (declaration: ts.Node): boolean => {
    const known = leads.get(declaration);
    if (known !== undefined) return known;
    leads.set(declaration, atFault.has(declaration));
    visitSurface(declaration, (node) => {
      const isUse =
        ts.isIdentifier(node) && ts.getNameOfDeclaration(node.parent as ts.Declaration) !== node;
      if (isUse && declarationsAt(node, checker).map(visit).includes(true))
        leads.set(declaration, true);
    });
    return leads.get(declaration) ?? false;
  };
  const symbol = symbolOfSubject(reading);
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const own = [...(target?.declarations ?? []), ...(topLevelDeclarations(source).get(name) ?? [])];
  own.forEach(visit);
  return [...own, ...[...leads].flatMap(([node, isOnTheWay]) => (isOnTheWay ? [node] : []))];
}

/** The comment that silences a finding on these props, if one does. It must give a reason. */
export function findSilencer(
  reading: Reading,
  { kind, props }: Pick<Finding, "kind" | "props">,
  at: ts.Node[],
  project?: ProjectFiles,
): Place | undefined {
  if (!reading.source.text.includes(MARKER) && !(project && hasMarker(project))) return undefined;
  const declarations = reading.members.flatMap(({ type }) =>
    props.flatMap((name) => type.getProperty(name)?.declarations ?? []),
  );
  const atFault = new Set([...declarations, ...at].flatMap(withAncestors));
  const nodes = [...atFault, ...declarationsOnTheWay(reading, atFault).flatMap(withAncestors)];
  // A project's file is read through a copy, which starts with a line of exports.
  const hiddenLinesOf = (file: ts.SourceFile): number =>
    file === reading.source ? reading.hiddenLines : 0;
  for (const node of nodes) {
    const file = node.getSourceFile();
    const comment = (ts.getLeadingCommentRanges(file.text, node.pos) ?? [])
      .flatMap(({ pos, end }) => readComment(file, pos, end))
      .find(({ kinds, hasReason }) => hasReason && kinds.includes(kind));
    if (comment) return { file: project?.nameOf(file), line: comment.line - hiddenLinesOf(file) };
  }
  return undefined;
}
