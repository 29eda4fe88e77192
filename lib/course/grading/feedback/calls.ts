// Reads a line of `cases.tsx` as a call: the props that it passes, and the members that may take them.
import ts from "typescript";
import { givenBy, targetsOf, type Given } from "../../../props/explain";
import {
  dependenciesOf,
  isProps,
  isUndefined,
  membersIn,
  partsOf,
  referencesIn,
  topLevelDeclarations,
  type Member,
} from "../../../props/read";
import type { Case } from "../parse-cases";
import type { Expectation } from "../types";

/** A call, and what the learner's type is in it. */
export interface CaseCall {
  /** The JSX attributes, or the argument. */
  value: ts.Expression;
  checker: ts.TypeChecker;
  /** One for each overload. */
  targets: ts.Type[];
  members: Member[];
  /** Missing if the value is not one plain set of props. */
  given?: Given;
  /** The props of every call of this kind to the same function or component. */
  others(expectation: Expectation): Given[];
}

const declarations = new WeakMap<ts.SourceFile, ReturnType<typeof topLevelDeclarations>>();

/** Whether the code names something that the answer exports, directly or through the cases' helpers. */
export function usesAnswer(root: ts.Node): boolean {
  const file = root.getSourceFile();
  const declared = declarations.get(file) ?? topLevelDeclarations(file);
  declarations.set(file, declared);
  return [...dependenciesOf(referencesIn(root), declared)]
    .flatMap((name) => declared.get(name) ?? [])
    .map((node) => ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier)
    .some((from) => from && ts.isStringLiteral(from) && from.text === "./answer");
}

const withoutParentheses = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;

/** What receives the props, and the value that holds them. */
function partsOfCall(node: ts.Expression, checker: ts.TypeChecker): [ts.Node, ts.Expression] | [] {
  const opening = ts.isJsxElement(node) ? node.openingElement : node;
  if (ts.isJsxOpeningLikeElement(opening)) return [opening.tagName, opening.attributes];
  if (ts.isSatisfiesExpression(node)) {
    return usesAnswer(node.type)
      ? [node.type, withoutParentheses(node.expression)]
      : partsOfCall(node.expression, checker);
  }
  if (!ts.isCallExpression(node)) return [];
  const isObject = (argument: ts.Expression): boolean =>
    partsOf(checker.getTypeAtLocation(argument)).some((part) => isProps(part, checker));
  const [value, other] =
    node.arguments.length > 1 ? node.arguments.filter(isObject) : node.arguments;
  return value && !other ? [node.expression, value] : [];
}

/** A prop that is `undefined` counts as omitted when two calls are compared. */
export const withoutUndefined = (given: Given): Given =>
  new Map([...given].filter(([, { type }]) => !isUndefined(type)));

/** Gives nothing for a line that is not a call to something that the learner typed. */
export function createCallReader(
  cases: Case[],
  checker: ts.TypeChecker,
): (probe: ts.ExpressionStatement) => CaseCall | undefined {
  const known = new Map<string, Given[]>();
  function others(callee: string, expectation: Expectation): Given[] {
    const found =
      known.get(expectation + callee) ??
      cases
        .filter((each) => each.expectation === expectation)
        .flatMap(({ probes }) => probes)
        .flatMap(({ expression }) => {
          const [receiver, value] = partsOfCall(expression, checker);
          if (!value || receiver?.getText() !== callee) return [];
          // Only a list of children needs the targets, and finding them is slow.
          const hasChildren = ts.isJsxElement(expression) && expression.children.length > 1;
          return givenBy(value, hasChildren ? targetsOf(value, checker) : [], checker) ?? [];
        });
    known.set(expectation + callee, found);
    return found;
  }

  return ({ expression }) => {
    const [receiver, value] = partsOfCall(expression, checker);
    if (!receiver || !value || !usesAnswer(receiver)) return undefined;
    const targets = targetsOf(value, checker);
    // Until its type arguments are known, we cannot tell what an overload accepts.
    if (targets.length === 0 || targets.some(({ generics }) => generics?.length)) return undefined;
    const variants = givenBy(value, targets, checker);
    const callee = receiver.getText();
    return {
      value,
      checker,
      targets: targets.map(({ type }) => type),
      members: targets.flatMap(({ type }, overload) => membersIn(type, checker, overload)),
      given: variants?.length === 1 ? variants[0] : undefined,
      others: (expectation) => others(callee, expectation),
    };
  };
}
