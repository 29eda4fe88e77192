import ts from "typescript";
import { documentedRules } from "../findings/documented/documented-rules";
import { signaturesOf } from "../table/signatures";
import { unique } from "../../support/lists";
import type { Group, Member } from "../probe/groups";
import type { Task } from "./task";
import { instantiate, type Instance } from "./generics";
import { readGroups } from "../rules/layout";
import { flatteningsIn } from "./mapped";
import {
  definedPartsOf,
  isObjectType,
  isOptional,
  partsOf,
  possiblePartsOf,
  propertiesOf,
} from "./members";
import type { Named } from "./subject";
import { propsIn, receiverOf, type Receiver } from "./receiver";
import { isPolymorphic, isTagProp } from "../rules/type-arguments";

/** A subject's props as structure shows them. Nothing here is confirmed yet. */
export interface Reading extends Named {
  receiver: Receiver;
  members: Member[];
  groups: Group[];
  /** Props that decide type arguments, and that were read as left out. */
  assumed: string[];
  /** The prop that names the element to render, if the component is generic in it. */
  elementProp?: string;
}

function hasImpossibleProp(type: ts.Type, checker: ts.TypeChecker): boolean {
  const isImpossible = (prop: ts.Symbol): boolean =>
    !isOptional(prop) && partsOf(checker.getTypeOfSymbol(prop)).length === 0;
  return propertiesOf(type, checker).some(isImpossible);
}

function isWorthReading(props: ts.Type, checker: ts.TypeChecker): boolean {
  const [first, second] = definedPartsOf(props);
  if (second || !first) return second !== undefined;
  const parts = first.isIntersection() ? first.types : [first];
  if (parts.some(({ flags }) => flags & ts.TypeFlags.Conditional)) return true;
  if (!isObjectType(first, checker)) return false;
  return (
    flatteningsIn(first, checker).length > 0 ||
    hasImpossibleProp(first, checker) ||
    documentedRules([first], checker).length > 0
  );
}

/** Such as `Multiple extends boolean`, whose value may decide the other props. */
function isChoice(parameter: ts.Type): boolean {
  const parts = definedPartsOf(parameter.getConstraint() ?? parameter);
  return parts.length > 1 && parts.every(({ flags }) => flags & ts.TypeFlags.Literal);
}

type Subject = Pick<Named, "name" | "type" | "checker">;

/** False where there is surely no finding. It compiles nothing. */
export function mayHaveFindings({ name, type, checker }: Subject): boolean {
  const receiver = receiverOf({ name, type, checker, isValue: false });
  if (!receiver || receiver.kind === "type") return !!receiver && isWorthReading(type, checker);
  const types = unique(
    signaturesOf(type).flatMap((each) => propsIn(each, receiver, checker) ?? []),
  );
  return types.length > 1 || types.some((props) => isWorthReading(props, checker));
}

/** False where there is surely no rule and no finding. It compiles nothing. */
export function mayHaveRules(type: ts.Type, checker: ts.TypeChecker, name = "Component"): boolean {
  const isGenericInChoice = (signature: ts.Signature): boolean =>
    isPolymorphic(signature, checker) || !!signature.typeParameters?.some(isChoice);
  return signaturesOf(type).some(isGenericInChoice) || mayHaveFindings({ name, type, checker });
}

export function membersIn(
  type: ts.Type,
  checker: ts.TypeChecker,
  overload = 0,
  pinned: string[] = [],
): Member[] {
  return possiblePartsOf(type, checker)
    .filter((part) => isObjectType(part, checker) && part.getCallSignatures().length === 0)
    .map((part) => ({ type: part, overload, pinned }));
}

/** `undefined` if the subject takes no object of props. Only a generic one needs a program. */
export function* readProps(subject: Named): Task<Reading | undefined> {
  const firstReceiver = receiverOf(subject);
  if (!firstReceiver) return undefined;
  const signatures = signaturesOf(subject.type);
  const { named, instances, assumed } = signatures.some(({ typeParameters }) => typeParameters)
    ? yield* instantiate(subject, signatures, (each) =>
        propsIn(each, firstReceiver, subject.checker),
      )
    : {
        named: subject,
        assumed: [],
        instances: signatures.map((signature): Instance => ({ signature, pinned: [] })),
      };
  const { checker } = named;
  const first = instances[0]?.signature;
  const receiver: Receiver =
    firstReceiver.kind === "function" && first && named !== subject
      ? {
          ...firstReceiver,
          others: firstReceiver.others.map((_, at) => first.getTypeParameterAtPosition(at)),
        }
      : firstReceiver;

  const seen = new Set<ts.Type>();
  let members =
    receiver.kind === "type"
      ? membersIn(subject.type, checker)
      : instances.flatMap(({ signature, pinned }, overload) => {
          const props = propsIn(signature, receiver, checker);
          if (!props || seen.has(props)) return [];
          seen.add(props);
          return membersIn(props, checker, overload, pinned);
        });

  const isGenericInTag = signatures.some((each) => isPolymorphic(each, subject.checker));
  const elementProp = isGenericInTag
    ? members.flatMap(({ type }) => type.getProperties()).find(({ name }) => isTagProp(name))?.name
    : undefined;
  // An overload that exists only to take the tag says nothing about the other props.
  const untagged = members.filter(({ type }) => {
    const tag = elementProp && type.getProperty(elementProp);
    return !tag || isOptional(tag);
  });
  if (untagged.length > 0) members = untagged;
  if (members.length === 0) return undefined;
  return {
    ...named,
    receiver,
    members,
    elementProp,
    assumed,
    groups: readGroups(members, named, elementProp),
  };
}
