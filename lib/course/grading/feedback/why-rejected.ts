// Why the learner's type rejects a valid call.
import ts from "typescript";
import { isMismatch } from "../../../compiler/diagnostics";
import { findNodes, nodeAt } from "../../../compiler/syntax";
import { propTypeText, targetsOf, type Given } from "../../../props/explain";
import { definedPartsOf, isUnit, possiblePartsOf, type Member } from "../../../props/read";
import type { Failure } from "../failures";
import { usesAnswer, type CaseCall } from "./calls";
import {
  accepts,
  conflictsOf,
  declarationIn,
  nameMember,
  shorten,
  slotIn,
  writtenDirectly,
  type Conflict,
} from "./members";

const IMPLICIT_ANY = [7006, 7031];
const WRONG_ARGUMENT = 2345;
/** "Does not satisfy", with which a case tests the type of a parameter. */
const UNSATISFIED = 1360;

/** An error inside a function that the call passes comes from the type that its parameter was given. */
function whyCallbackFails({ checker, value }: CaseCall, error: ts.Diagnostic): Failure | undefined {
  const callback = ts.findAncestor(
    nodeAt(value.getSourceFile(), error.start ?? 0),
    ts.isArrowFunction,
  );
  const [parameter, other] = callback?.parameters ?? [];
  if (!parameter || other || (isMismatch(error) && error.code !== UNSATISFIED)) return undefined;
  const name = parameter.name.getText();
  if (IMPLICIT_ANY.includes(error.code)) return { kind: "untyped-parameter", name };
  const type = shorten(checker.typeToString(checker.getTypeAtLocation(parameter)));
  return { kind: "parameter-type", name, type };
}

/** With each prop that the member lacks: in a rejected call, no other member has let it through. */
function allConflicts(given: Given, member: Member, call: CaseCall): Conflict[] {
  const found = conflictsOf(given, member, call);
  const unknown = writtenDirectly(given, call)
    .filter((name) => !slotIn(member, name, call) && !found.some((each) => each.name === name))
    .map((name): Conflict => ({ kind: "unknown", name }));
  return [...found, ...unknown];
}

/** Whether the member would accept an invalid call, once it was changed to accept this one. */
function wouldAcceptInvalid(
  member: Member,
  conflicts: Conflict[],
  given: Given,
  call: CaseCall,
): boolean {
  const { checker } = call;
  // A member that no valid call needs yet is free to require the props that it gains.
  const isInUse = call.others("compile").some((valid) => accepts(member, valid, call));
  const gained = conflicts.filter(({ kind }) => kind === "unknown" || kind === "forbidden");
  return call.others("reject").some((invalid) => {
    if (!isInUse && !gained.every(({ name }) => invalid.has(name))) return false;
    const theirs = allConflicts(invalid, member, call);
    const isRemoved = ({ kind, name }: Conflict): boolean => {
      if (!conflicts.some((each) => each.kind === kind && each.name === name)) return false;
      const [from, to] = [invalid.get(name)?.type, given.get(name)?.type];
      return !from || (!!to && checker.isTypeAssignableTo(from, to));
    };
    return theirs.length > 0 && theirs.every(isRemoved);
  });
}

/** `A & B` gives a prop that both declare the intersection of its two types. */
function declaredTwice(
  { name }: Conflict,
  member: Member,
  given: Given,
  call: CaseCall,
): Failure | undefined {
  const value = given.get(name)?.type;
  if (!value || !member.type.isIntersection()) return undefined;
  const parts = member.type.types
    .map((type) => ({ ...member, type }))
    .filter(
      (part) => declarationIn(part, name, call) && slotIn(part, name, call)?.need !== "forbidden",
    );
  const fits = (part: Member): boolean =>
    !conflictsOf(given, part, call).some((each) => each.name === name);
  const refusing = parts.find((part) => !fits(part));
  const declaration = refusing && declarationIn(refusing, name, call);
  return declaration && parts.some(fits)
    ? { kind: "declared-twice", name, declaration }
    : undefined;
}

export function whyRejected(call: CaseCall, error: ts.Diagnostic): Failure | undefined {
  const { given, members, targets, checker } = call;
  if (targets.every((type) => possiblePartsOf(type, checker).length === 0)) {
    return { kind: "never-type" };
  }
  const inCallback = whyCallbackFails(call, error);
  if (inCallback || !given || !isMismatch(error)) return inCallback;

  const tried = members.map((member) => {
    const conflicts = allConflicts(given, member, call);
    // A member with another discriminant was not meant for this call.
    const isOtherMember = ({ kind, name }: Conflict): boolean => {
      const parts = definedPartsOf(slotIn(member, name, call)?.type ?? checker.getNeverType());
      const value = given.get(name)?.type;
      return kind === "value" && parts.every(isUnit) && !!value && isUnit(value);
    };
    const counted = conflicts.filter(({ kind }) => kind !== "required-never");
    return {
      member,
      conflicts,
      distance: counted.length + 2 * counted.filter(isOtherMember).length,
    };
  });
  // If a member seems to fit, the cause is one that we do not model.
  if (tried.some(({ conflicts }) => conflicts.length === 0)) return undefined;
  const least = Math.min(...tried.map(({ distance }) => distance));
  const nearest = tried.filter(({ distance }) => distance === least);
  const fixable = nearest.find(
    ({ member, conflicts }) => !wouldAcceptInvalid(member, conflicts, given, call),
  );
  const chosen = fixable ?? nearest[0];
  if (!chosen) return undefined;

  const { member } = chosen;
  const isNowhere = (name: string): boolean => !members.some((each) => slotIn(each, name, call));
  // A hyphen or a spread hides a prop from the excess property check, but the type still lacks it.
  const lacking = [...given]
    .filter(([name, { isOptional }]) => !isOptional && isNowhere(name))
    .filter(([name]) => !chosen.conflicts.some((each) => each.name === name))
    .map(([name]): Conflict => ({ kind: "unknown", name }));
  const conflicts = [...chosen.conflicts, ...lacking];
  const impossible = conflicts.find(({ kind }) => kind === "required-never");
  if (impossible)
    return {
      kind: "required-never",
      name: impossible.name,
      member: nameMember(member, [impossible.name], call),
    };
  const twice = conflicts[0] && declaredTwice(conflicts[0], member, given, call);
  return (
    twice ?? {
      kind: "no-member-fits",
      member: nameMember(
        member,
        conflicts.map(({ name }) => name),
        call,
      ),
      isUnion: members.length > 1,
      conflicts: conflicts.map(({ kind, name }) => {
        const type = given.get(name)?.type;
        const value = type && {
          text: shorten(checker.typeToString(type)),
          isLiteral: isUnit(type),
        };
        return { kind, name, value, declaration: declarationIn(member, name, call) };
      }),
      // A prop that no member has must be added first, whatever else is wrong.
      needsMember:
        !fixable && lacking.length === 0 && !conflicts.every(({ name }) => isNowhere(name)),
    }
  );
}

/** For an error at an argument of the learner's function, or at a key of a value that they typed. */
export function whyMisused(
  probe: ts.ExpressionStatement,
  error: ts.Diagnostic,
  checker: ts.TypeChecker,
): Failure | undefined {
  const { start = 0, length = 0 } = error;
  const text = (type: ts.Type): string => shorten(checker.typeToString(type));
  const call = ts.isCallExpression(probe.expression) ? probe.expression : undefined;
  const argument = call?.arguments.find(
    (each) => each.getStart() === start && each.end === start + length,
  );
  if (call && argument && error.code === WRONG_ARGUMENT) {
    const [target, other] = usesAnswer(call.expression) ? targetsOf(argument, checker) : [];
    const value = checker.getTypeAtLocation(argument);
    if (!target || other || checker.isTypeAssignableTo(value, target.type)) return undefined;
    return {
      kind: "argument-type",
      name: shorten(argument.getText()),
      type: text(value),
      limit: text(target.type),
    };
  }
  const access = findNodes(probe, ts.isPropertyAccessExpression).find(({ name, expression }) =>
    [name, expression].some((each) => each.getStart() === start && each.end === start + length),
  );
  if (!access || isMismatch(error) || !usesAnswer(access.expression)) return undefined;
  const type = text(checker.getTypeAtLocation(access.expression));
  return {
    kind: "unusable-value",
    name: shorten(access.expression.getText()),
    type,
    key: access.name.text,
  };
}

/** For a line such as `value satisfies Type`, where the value's type comes from the answer. */
export function whyUnsatisfied(
  { expression, type }: ts.SatisfiesExpression,
  checker: ts.TypeChecker,
): Failure | undefined {
  const [actual, wanted] = [
    checker.getTypeAtLocation(expression),
    checker.getTypeFromTypeNode(type),
  ];
  const text = (each: ts.Type): string => shorten(checker.typeToString(each));
  if (checker.isTypeAssignableTo(actual, wanted)) return undefined;
  if (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.KeyOfKeyword) {
    const names = definedPartsOf(actual).flatMap((key) =>
      key.isStringLiteral() && !checker.isTypeAssignableTo(key, wanted) ? key.value : [],
    );
    return names.length > 0 ? { kind: "missing-keys", names } : undefined;
  }
  // A generated case asks for the type of one prop: `yourTypeFor("size") satisfies number`.
  const [key] = ts.isCallExpression(expression) ? expression.arguments : [];
  if (key && ts.isStringLiteral(key) && /^yourTypeFor\d*\(/.test(expression.getText())) {
    return { kind: "too-wide", name: key.text, type: text(actual), limit: text(wanted) };
  }
  if (!ts.isIdentifier(expression) || !ts.isTypeLiteralNode(type)) {
    return {
      kind: "result-type",
      name: shorten(expression.getText()),
      type: text(actual),
      limit: text(wanted),
    };
  }
  for (const limit of wanted.getProperties()) {
    const { name, flags } = limit;
    const allowed = checker.getTypeOfSymbol(limit);
    for (const member of possiblePartsOf(actual, checker)) {
      const prop = member.getProperty(name);
      const isRequired = !(flags & ts.SymbolFlags.Optional);
      if (isRequired && (!prop || prop.flags & ts.SymbolFlags.Optional))
        return { kind: "not-always-required", name };
      const held = prop && checker.getTypeOfSymbol(prop);
      if (held && !checker.isTypeAssignableTo(held, allowed)) {
        const show = (each: ts.Type): string =>
          isRequired ? text(each) : shorten(propTypeText(each, checker));
        return { kind: "too-wide", name, type: show(held), limit: show(allowed) };
      }
    }
  }
  return undefined;
}
