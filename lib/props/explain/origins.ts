import ts from "typescript";
import { findNodes, isAssignment } from "../../compiler/syntax";
import { groupBy } from "../../support/lists";
import { definedPartsOf, isUndefined, partsOf, slotOf } from "../read";
import { MAX_MEMBERS } from "./compare";
import {
  accessText,
  assignmentsTo,
  bare,
  boundKey,
  hasStrictNulls,
  isNullish,
  isReference,
  storeOf,
  symbolOf,
  typeOf,
} from "./expressions";
import { factsAt, type Fact } from "./facts";
import type { Supposition } from "./given-props";
import { unionMembers } from "./narrowing";

/** A prop that the code takes from an object. */
interface Read {
  key: string;
  from: ts.Type;
  /** The read as source code, such as `props.sent` or `sent`. */
  text: string;
  /** The object as source code, unless it was destructured. */
  owner?: string;
  /** Source code for another prop of the object, if a check on that would narrow this one. */
  sibling(key: string): string | undefined;
  hasDefault(key: string): boolean;
}

function accessRead(
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  checker: ts.TypeChecker,
): Read | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  if (!isReference(node) || !(ts.isMemberName(name) || ts.isLiteralExpression(name)))
    return undefined;
  const owner = node.expression.getText();
  return {
    key: name.text,
    from: checker.getTypeAtLocation(node.expression),
    text: node.getText(),
    owner,
    sibling: (key) => accessText(owner, key, ts.isOptionalChain(node)),
    hasDefault: () => false,
  };
}

/** Destructured names narrow each other only as constants, or as parameters that nothing assigns. */
function narrowsTogether({ parent: holder, elements }: ts.ObjectBindingPattern): boolean {
  if (ts.isVariableDeclaration(holder))
    return (ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) !== 0;
  if (!ts.isParameter(holder)) return false;
  const names = elements.map(({ name }) => name.getText());
  return !findNodes(holder.parent, isAssignment).some(({ left }) => names.includes(left.getText()));
}

function bindingRead(node: ts.Identifier, checker: ts.TypeChecker): Read | undefined {
  const element = symbolOf(node, checker)?.valueDeclaration;
  if (!element || !ts.isBindingElement(element) || element.initializer) return undefined;
  const [key, pattern] = [boundKey(element), element.parent];
  if (key === undefined || !ts.isObjectBindingPattern(pattern)) return undefined;
  const elementFor = (name: string): ts.BindingElement | undefined =>
    pattern.elements.find((each) => boundKey(each) === name);
  return {
    key,
    from: checker.getTypeAtLocation(pattern),
    text: node.text,
    sibling(name) {
      const other = elementFor(name);
      return other && !other.initializer && ts.isIdentifier(other.name) && narrowsTogether(pattern)
        ? other.name.text
        : undefined;
    },
    hasDefault: (name) => elementFor(name)?.initializer !== undefined,
  };
}

export function readAt(node: ts.Node, checker: ts.TypeChecker): Read | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return accessRead(node, checker);
  if (!ts.isIdentifier(node)) return undefined;
  const { parent } = node;
  return ts.isPropertyAccessExpression(parent) && parent.name === node
    ? accessRead(parent, checker)
    : bindingRead(node, checker);
}

/** Where a value lives. `props.mode`, a destructured `mode` and an alias of either share an id. */
export interface Place {
  id: string;
  /** The expression that names it, or the pattern that takes it apart. */
  node: ts.Expression | ts.ObjectBindingPattern;
  read?: { owner: Place; key: string; binding?: ts.BindingElement };
  /** For the `...rest` of a pattern, the keys that were taken out. */
  omit?: string[];
}

function within(
  owner: Place,
  key: string,
  node: Place["node"],
  binding?: ts.BindingElement,
): Place {
  return { id: `${owner.id}.${key}`, node, read: { owner, key, binding } };
}

function placeOfPattern(pattern: ts.ObjectBindingPattern, checker: ts.TypeChecker): Place {
  const holder = pattern.parent;
  const source = ts.isBindingElement(holder)
    ? placeOfBinding(holder, pattern, checker)
    : ts.isVariableDeclaration(holder) && holder.initializer
      ? placeOf(holder.initializer, checker)
      : undefined;
  return { id: `${pattern.pos}`, ...source, node: pattern };
}

function placeOfBinding(
  element: ts.BindingElement,
  node: Place["node"],
  checker: ts.TypeChecker,
): Place | undefined {
  const pattern = element.parent;
  if (!ts.isObjectBindingPattern(pattern)) return undefined;
  const [owner, key] = [placeOfPattern(pattern, checker), boundKey(element)];
  if (key !== undefined) return within(owner, key, node, element);
  const omit = [...(owner.omit ?? []), ...pattern.elements.flatMap((each) => boundKey(each) ?? [])];
  return element.dotDotDotToken && { ...owner, omit };
}

export function placeOf(expression: ts.Expression, checker: ts.TypeChecker): Place | undefined {
  const node = bare(expression);
  if (ts.isPropertyAccessExpression(node)) {
    const owner = placeOf(node.expression, checker);
    return owner && within(owner, node.name.text, node);
  }
  if (ts.isCallExpression(node) || ts.isAwaitExpression(node) || ts.isElementAccessExpression(node))
    return { id: `(${node.getText()})`, node };
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { id: "this", node };
  const declaration = ts.isIdentifier(node) ? symbolOf(node, checker)?.valueDeclaration : undefined;
  if (!declaration) return undefined;
  // Only what was declared earlier, so that a name which stands for itself ends the search.
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const holder = ts.walkUpBindingElementsAndPatterns(declaration);
    return holder.end <= node.pos ? placeOfBinding(declaration, node, checker) : undefined;
  }
  const store = storeOf(node, checker);
  const alias = store?.type ? undefined : store?.initializer;
  return alias && isReference(alias) ? placeOf(alias, checker) : { id: `${declaration.pos}`, node };
}

/** A place and the objects around it, innermost first. */
export function outwards(place: Place | undefined): Place[] {
  return place ? [place, ...outwards(place.read?.owner)] : [];
}

export const typeOfPlace = ({ node }: Place, checker: ts.TypeChecker): ts.Type =>
  typeOf(node, checker);

/** Its type as declared. At a use, the checker narrows it, and puts constraints in place of generic types. */
export function declaredType({ node, read }: Place, checker: ts.TypeChecker): ts.Type {
  const symbol = read
    ? declaredType(read.owner, checker).getProperty(read.key)
    : ts.isIdentifier(node)
      ? symbolOf(node, checker)
      : undefined;
  return symbol ? checker.getTypeOfSymbol(symbol) : typeOf(node, checker);
}

/** The object as source code. A parameter that is destructured at once has none. */
export function textOfPlace({ node }: Place): string | undefined {
  if (!ts.isObjectBindingPattern(node)) return node.getText();
  const source = ts.isVariableDeclaration(node.parent) ? node.parent.initializer : undefined;
  return source && isReference(source) ? source.getText() : undefined;
}

/** A check on a union, or on something inside it. */
export interface Check extends Fact {
  place: Place;
  text: string;
  /** Where the union is used afterwards. */
  use: ts.Node;
  /** What the checked value may be in one member. */
  typesIn(member: ts.Type): ts.Type[];
}

/** A union that some expressions are, or are read from. */
export interface Origin {
  object: Place;
  uses: { node: ts.Expression; place: Place }[];
  members: ts.Type[];
  /** As against a union such as `string | undefined`. */
  isProps: boolean;
  /** The checks on the way here. */
  tests: Check[];
  /** Those that rule some member out. */
  checks: Check[];
  /** The members that they leave, as a person would see it. */
  left: ts.Type[];
  /** With `isRead`, an optional prop may be `undefined`, whatever the compiler's options say about passing it. */
  supposing(member: ts.Type, isRead?: boolean): Supposition;
}

/** What a place holds when the object around it is this member. */
function typesIn(
  member: ts.Type,
  object: Place,
  place: Place,
  checker: ts.TypeChecker,
  isRead = false,
): ts.Type[] {
  if (place.id === object.id || !place.read) return [member];
  const { owner, key, binding } = place.read;
  return typesIn(member, object, owner, checker, isRead)
    .flatMap(partsOf)
    .flatMap((outer) => {
      const slot = slotOf(outer, key, place.node, checker);
      const type = slot?.type ?? checker.getUndefinedType();
      const isMissing = isRead && slot?.need !== "required" && !partsOf(type).some(isUndefined);
      const fallback = (isMissing || partsOf(type).some(isUndefined)) && binding?.initializer;
      if (!fallback) return isMissing ? [type, checker.getUndefinedType()] : [type];
      const [defined, value] = [type.getNonNullableType(), typeOf(fallback, checker)];
      if (checker.isTypeAssignableTo(value, defined)) return [defined];
      return definedPartsOf(type).length > 0 ? [defined, value] : [value];
    });
}

function originOf(
  object: Place,
  nodes: ts.Expression[],
  at: ts.Node,
  checker: ts.TypeChecker,
  isAnyUnion: boolean,
): Origin[] {
  const type = typeOfPlace(object, checker);
  const props = unionMembers(type, checker);
  const empties = isAnyUnion ? partsOf(type).filter(isNullish) : [];
  const members = props.length > 0 ? [...props, ...empties] : isAnyUnion ? partsOf(type) : [];
  if (members.length < 2 || members.length > MAX_MEMBERS) return [];
  const inside = (node: ts.Expression): { node: ts.Expression; place: Place }[] => {
    const place = placeOf(node, checker);
    return place && outwards(place).some(({ id }) => id === object.id) ? [{ node, place }] : [];
  };
  // A check says nothing about a value that has been assigned since.
  const names = outwards(object).map(({ node }) => node.getText());
  const facts = factsAt(at, checker);
  const scope = ts.findAncestor(facts.at(-1)?.subject, ts.isBlock);
  const assignments = [
    ...assignmentsTo(outwards(object).at(-1)?.node ?? at, checker),
    ...(scope ? findNodes(scope, isAssignment) : []).filter(({ left }) =>
      names.includes(left.getText()),
    ),
  ];
  const tests = facts
    .filter(
      ({ subject }) => !assignments.some(({ pos, end }) => subject.end <= pos && end <= at.pos),
    )
    .flatMap((fact) =>
      inside(fact.subject).map(({ place }): Check => ({
        ...fact,
        place,
        text: fact.subject.getText(),
        use: at,
        typesIn: (member) => typesIn(member, object, place, checker, true).flatMap(partsOf),
      })),
    );
  const passes = ({ typesIn, admits }: Check, member: ts.Type): boolean =>
    typesIn(member).some(admits);
  const supposing =
    (member: ts.Type, isRead = false): Supposition =>
    (node) => {
      const place = inside(node)[0]?.place;
      if (!place || place.id === object.id) return place && { types: [member], omit: place.omit };
      // The value may have been narrowed by itself, which stays true in any member.
      const known = typeOf(node, checker);
      const types = typesIn(
        member,
        object,
        place,
        checker,
        isRead && hasStrictNulls(checker),
      ).flatMap((type) => {
        if (checker.isTypeAssignableTo(type, known)) return [type];
        if (checker.isTypeAssignableTo(known, type)) return [known];
        return partsOf(type).filter((part) => checker.isTypeAssignableTo(part, known));
      });
      return { types };
    };
  const left = members.filter((member) => tests.every((test) => passes(test, member)));
  const checks = tests.filter((test) => !members.every((member) => passes(test, member)));
  const [uses, isProps] = [nodes.flatMap(inside), props.length > 0];
  return left.length > 0
    ? [{ object, uses, members, isProps, tests, checks, left, supposing }]
    : [];
}

export function originsOf(
  nodes: ts.Expression[],
  at: ts.Node,
  checker: ts.TypeChecker,
  isAnyUnion = false,
): Origin[] {
  const objects = nodes.flatMap((node) => outwards(placeOf(node, checker)));
  return groupBy(objects, ({ id }) => id).flatMap(([object]) =>
    originOf(object, nodes, at, checker, isAnyUnion),
  );
}
