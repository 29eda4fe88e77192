// A real component can have dozens of props, and one prop's type can bring in half a design system.
// Neither teaches the rule, so an exercise whose starter would not fit on a screen is made from a
// shorter original: the props in rules, a few others, and a one-line stand-in for each long type.
import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { applyEdits, type TextEdit } from "../../compiler/editing/text-edit";
import { openSnippet } from "../../compiler/open-snippet";
import { findNodes, parse } from "../../compiler/syntax";
import { capitalize } from "../../props/messages";
import { propsIn } from "../../props/model";
import { createNamer, propGroups, propsOf } from "../../props/probe";
import { definedPartsOf, isUnit } from "../../props/read";
import { unique } from "../../support/lists";
import { carry } from "./carry/carry";
import { Refusal } from "./exercise";
import { readOriginal, type Original } from "./original";
import { textOf } from "./type-words";
import { writeStarter } from "./write-type";

const MAX_STARTER_LINES = 30;
const MAX_OTHER_PROPS = 4;
const MAX_REQUIRED_PROPS = 10;
/** A type gets a stand-in if its declarations have more lines than this. Each is tried in turn. */
const MAX_TYPE_LINES = [8, 1];

export interface Shortened {
  original: Original;
  standIns: string[];
  /** How many props were removed. */
  removed: number;
}

type Signature = ts.PropertySignature | ts.MethodSignature;

const countLines = (text: string): number => text.trimEnd().split("\n").length;
const starterLines = (original: Original): number => countLines(writeStarter(original));
const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** In the same order in the solution as in the copy that was read, whose constraints differ. */
const signaturesIn = (file: ts.SourceFile): Signature[] =>
  findNodes(file, (node) => ts.isPropertySignature(node) || ts.isMethodSignature(node)).filter(
    (node) => !ts.findAncestor(node, ts.isTypeParameterDeclaration),
  );

function declarationsOf(name: string, { reading }: Original): ts.Node[] {
  return reading.members.flatMap(({ type }) => type.getProperty(name)?.declarations ?? []);
}

/** Required props are kept first. So is any that `Pick` or `T["name"]` needs in order to compile. */
function propsToRemove(original: Original): string[] {
  const { props, reading } = original;
  const varying = propGroups(reading).flatMap(propsOf);
  const isKeyUse = ({ parent }: ts.Node): boolean => {
    if (ts.isUnionTypeNode(parent)) return isKeyUse(parent);
    if (ts.isTypeReferenceNode(parent)) return !/Omit$/.test(parent.typeName.getText());
    return ts.isIndexedAccessTypeNode(parent);
  };
  const keys = findNodes(reading.source, ts.isLiteralTypeNode)
    .filter(isKeyUse)
    .flatMap(({ literal }) => (ts.isStringLiteral(literal) ? literal.text : []));
  const rank = ({ name, isRequired }: (typeof props)[number]): number =>
    (isRequired ? 0 : 2) + (keys.includes(name) ? 0 : 1);
  const others = props.filter(({ name, isRuled }) => !isRuled && !varying.includes(name));
  const required = others.filter(({ isRequired }) => isRequired).length;
  return others
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(Math.max(MAX_OTHER_PROPS, Math.min(required, MAX_REQUIRED_PROPS)))
    .flatMap(({ name }) => (keys.includes(name) ? [] : name));
}

/** A type that keeps its shape when a part of it is replaced, as `Item[]` does. */
const isContainer = (node: ts.Node): boolean =>
  !ts.isTypeNode(node) ||
  ts.isUnionTypeNode(node) ||
  ts.isParenthesizedTypeNode(node) ||
  ts.isArrayTypeNode(node) ||
  ts.isTupleTypeNode(node) ||
  ts.isNamedTupleMember(node) ||
  ts.isFunctionTypeNode(node) ||
  ts.isTypeLiteralNode(node) ||
  (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) ||
  (ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(node.typeName.getText()));

function longTypesIn(
  node: ts.Node,
  isRuled: boolean,
  limit: number,
  original: Original,
): ts.Node[] {
  if (isContainer(node)) {
    return node.getChildren().flatMap((child) => longTypesIn(child, isRuled, limit, original));
  }
  const { reading, givens } = original;
  const type = reading.checker.getTypeAtLocation(node);
  // A rule may name one of these values.
  if (isRuled && definedPartsOf(type).some(isUnit)) return [];
  if (type.isTypeParameter()) return [];
  const declared = givens([textOf(type, reading)]).filter(({ isImport }) => !isImport);
  return declared.reduce((sum, { text }) => sum + countLines(text), 0) > limit ? [node] : [];
}

/** The type parameters from outside the node that it uses. Its stand-in takes them too. */
function parametersIn(node: ts.Node, checker: ts.TypeChecker): string[] {
  const names = findNodes(node, ts.isIdentifier).filter((name) =>
    checker
      .getSymbolAtLocation(name)
      ?.declarations?.some(
        (at) => ts.isTypeParameterDeclaration(at) && !ts.findAncestor(at, (each) => each === node),
      ),
  );
  return unique(names.map(({ text }) => text));
}

function rewrite(compiler: Compiler, original: Original, limit: number): Shortened {
  const { solution, exportName, reading, props } = original;
  const [read, written] = [signaturesIn(reading.source), signaturesIn(parse(solution))];
  const toRemove = propsToRemove(original);
  const fresh = createNamer(wordsIn(solution));
  const standIns = new Map<string, { name: string; wanted: string; parameters: string }>();
  const afterComment = (at: number): number =>
    ts.getTrailingCommentRanges(solution, at)?.at(-1)?.end ?? at;

  const edits = props.flatMap(({ name: prop, isRuled }) =>
    unique(declarationsOf(prop, original)).flatMap((declaration): TextEdit[] => {
      const own = written[read.indexOf(declaration as Signature)];
      if (own?.getText() !== declaration.getText()) return [];
      if (toRemove.includes(prop)) {
        return [{ start: afterComment(own.pos), end: afterComment(own.end), text: "" }];
      }
      const shift = own.end - declaration.end;
      return longTypesIn(declaration, isRuled, limit, original).map((node) => {
        const isNamed =
          ts.isTypeReferenceNode(node) &&
          !node.typeArguments?.some(
            (each) => ts.isLiteralTypeNode(each) || ts.isUnionTypeNode(each),
          );
        const wanted = createNamer([])(
          capitalize(isNamed ? (wordsIn(node.typeName.getText()).at(-1) ?? prop) : prop),
        );
        const parameters = parametersIn(node, reading.checker).join(", ");
        const standIn = standIns.get(node.getText()) ?? {
          name: fresh(`${wanted}StandIn`),
          wanted,
          parameters,
        };
        standIns.set(node.getText(), standIn);
        const text = standIn.name + (parameters && `<${parameters}>`);
        return { start: node.getStart() + shift, end: node.end + shift, text };
      });
    }),
  );
  const edited = applyEdits(solution, edits);
  const declared = [...standIns.values()].map(({ name, parameters }) =>
    parameters
      ? `type ${name}<${parameters}> = { standsFor: "${name}"; of: [${parameters}] };`
      : `type ${name} = { standsFor: "${name}" };`,
  );

  // Carrying it again leaves behind what nothing uses now, which frees most of the real names.
  const { checker, sourceFile } = openSnippet(compiler, {
    source: [edited, ...declared].join("\n"),
  });
  let source = carry(checker, sourceFile, exportName);
  const names = [...standIns.values()].map(({ name, wanted }) => {
    const isTaken =
      wordsIn(source).includes(wanted) ||
      checker.resolveName(wanted, undefined, ts.SymbolFlags.Type, false);
    if (isTaken) return name;
    source = source.replace(/[\w$]+/g, (word) => (word === name ? wanted : word));
    return wanted;
  });
  const shorter = readOriginal(compiler, source, exportName);
  return { original: shorter, standIns: names, removed: props.length - shorter.props.length };
}

/** The rules, apart from the names of types. */
const rulesIn = ({ ruled, elementRule }: Original): string =>
  [...ruled.flatMap(({ clauses }) => clauses), ...(elementRule?.clauses ?? [])]
    .map((clause) => `${clause.kind} ${propsIn(clause).toSorted().join()}`)
    .toSorted()
    .join("\n");

/** Nothing if the starter already fits, or if no shorter original has the same rules. */
export function shorten(compiler: Compiler, original: Original): Shortened | undefined {
  let best: Shortened | undefined;
  for (const limit of MAX_TYPE_LINES) {
    const lines = starterLines(best?.original ?? original);
    if (lines <= MAX_STARTER_LINES) break;
    try {
      const tried = rewrite(compiler, original, limit);
      const isSame = rulesIn(tried.original) === rulesIn(original);
      if (isSame && starterLines(tried.original) < lines) best = tried;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return best;
}
