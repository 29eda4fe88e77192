// Which type a rule belongs in. A rule of one component's body must not restrict any other component.
import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { unique } from "../../support/lists";
import { partsOf } from "../read";
import { climb, holderOf } from "./followers";
import type { Site } from "./rewrite";
import {
  contains,
  declarationsAt,
  isNamedType,
  isReference,
  nameIn,
  referencesTo,
  statementOf,
} from "./route";
import type { RuledProp, Rules } from "./rule-union";

/** A component in a test or a story is a caller, whatever its props type. */
const EXAMPLE_FILE = /\.(test|test-d|spec|stories|story|cy)\.[^/]*$|\/__(tests|stories)__\//;

export type Declared = ts.PropertySignature | ts.MethodSignature;

export const isDeclared = (node: ts.Node): node is Declared =>
  ts.isPropertySignature(node) || ts.isMethodSignature(node);

/** The declarations that let a prop be passed, in the reading's program. */
export function declarationsOfProp({ name }: RuledProp, { reading }: Site): ts.Node[] {
  const all = reading.members.flatMap(({ type }) => type.getProperty(name)?.declarations ?? []);
  return unique(all).filter(
    (node) => !isDeclared(node) || node.type?.kind !== ts.SyntaxKind.NeverKeyword,
  );
}

export function hasProp(node: ts.Node, name: string, { reading: { checker } }: Site): boolean {
  return partsOf(checker.getTypeAtLocation(node)).some((part) => part.getProperty(name));
}

/** Whether a component without this rule takes its props from the type. The nodes are real. */
export function isShared(type: ts.Node, rules: Rules, site: Site): boolean {
  const own = site.route.values.map(site.real);
  const names = rules.props.map(({ name }) => name);
  const [subject = ""] = site.reading.name.split(/\W/);
  function lacksRule(use: ts.Node): boolean {
    const statement = statementOf(use);
    const declaration =
      ts.findAncestor(
        use,
        (each) => ts.isVariableDeclaration(each) && each.parent.parent === statement,
      ) ?? statement;
    const name = ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText() ?? "Default";
    const isInBody = ts.findAncestor(use, ts.isBlock) || ts.isPropertySignature(use.parent);
    // Only a component's own annotation counts: `Meta<Props>` or a default value is a caller.
    const isComponent =
      /^[A-Z]/.test(name) &&
      !isNamedType(statement) &&
      findNodes(
        declaration,
        (node) => ts.isFunctionLike(node) || ts.isTaggedTemplateExpression(node),
      ).length > 0;
    if (EXAMPLE_FILE.test(use.getSourceFile().fileName)) return false;
    if (isInBody || !isComponent || own.some((value) => contains(value, use))) return false;
    if (ts.isIndexedAccessTypeNode(use.parent) || ts.isTypeOperatorNode(use.parent)) return false;
    const words = new Set(findNodes(declaration, ts.isIdentifier).map(({ text }) => text));
    const onlyForwards = words.has(subject) && !names.some((each) => words.has(each));
    return !onlyForwards && !rules.clauses.every((clause) => site.hasRule(declaration, clause));
  }
  const reached = new Set([type]);
  for (const node of reached) {
    for (const use of ts.isTypeNode(node) ? [node] : referencesTo(node, site.program)) {
      const top = climb(use, names)?.top;
      const holder = top && holderOf(top);
      if (holder) reached.add(holder);
      else if (top && lacksRule(top)) return true;
    }
  }
  return false;
}

/** The component's annotations that have the props, as in `forwardRef<Ref, Props>((props: Props) => …)`. */
function annotationsOf(rules: Rules, site: Site): ts.Node[] {
  const { values, types } = site.route;
  if (values.length === 0) return types.slice(0, 1);
  const written = types.filter(
    (node) =>
      values.some((value) => contains(value, node)) &&
      !ts.isExpressionWithTypeArguments(node) &&
      rules.props.every(({ name }) => hasProp(node, name, site)),
  );
  return written.filter(
    (node) => !written.some((outer) => outer !== node && contains(outer, node)),
  );
}

/** Where the union may go, the best place first. Each place is one or more nodes. */
export function placesFor(rules: Rules, isOfType: boolean, site: Site): ts.Node[][] {
  const { checker } = site.reading;
  const declared = rules.props.map((prop) => declarationsOfProp(prop, site));
  const declares = (node: ts.Node): number =>
    declared.filter((nodes) => nodes.some(({ parent }) => parent === node)).length;
  const hostIn = (node: ts.Node): ts.Node => {
    const type = ts.isTypeAliasDeclaration(node) ? node.type : node;
    const parts = ts.isIntersectionTypeNode(type) ? type.types.filter(ts.isTypeLiteralNode) : [];
    return parts.find((part) => declares(part) > 0) ?? type;
  };
  const annotations = annotationsOf(rules, site);
  const named = annotations
    .flatMap((node) => [node, ...findNodes(node, isReference)])
    .flatMap((node) => (isReference(node) ? declarationsAt(nameIn(node), checker) : []))
    .filter((node) => isNamedType(node) && site.route.types.includes(node))
    // `PropsWithChildren` adds its prop from outside.
    .filter((node) =>
      rules.props.every(({ name }) => name === "children" || hasProp(node, name, site)),
    );
  const homes = site.route.types.filter((node) => declares(node) === declared.length);
  const inTypes = unique([...homes, ...named.slice(0, 1).map(hostIn)]).filter(
    (node) => isOfType || !isShared(site.real(node), rules, site),
  );
  const inPlace = annotations.map(hostIn).filter((node) => !inTypes.includes(node));
  return [...inTypes.map((node) => [node]), inPlace].filter(({ length }) => length > 0);
}
