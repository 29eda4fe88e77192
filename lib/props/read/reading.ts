import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { groupBy, unique } from "../../support/lists";
import { describeObstacle } from "../messages";
import { isMessage, type Obstacle, type TableMessage } from "../model";
import { instantiate, isPolymorphic, isTagProp, type Instance } from "./generics";
import { locate, type Located, type RulesRequest } from "./locate";
import { isAny, isOptional, membersIn, partsOf, possiblePartsOf, type Member } from "./members";
import { propsTypeIn, receiverOf, signatureHead, signaturesOf, type Receiver } from "./receiver";
import type { Subject } from "./subject";
import { runTask, type Task } from "./task";

/** A subject's props as structure shows them. Nothing here is confirmed yet. */
export interface Reading extends Subject {
  receiver: Receiver;
  members: Member[];
  /** Some overload takes no props at all, so none is required of every call. */
  hasBareOverload: boolean;
  /** Such as `<T>(props: Props<T>)` for each overload, to declare a function that takes the same props. */
  signatureHeads(): string[];
  /** Props that decide type arguments, and that were read as left out. */
  assumed: string[];
  /** The prop that names the element to render, if the component is generic in it. */
  elementProp?: string;
}

interface ReadOptions {
  /** Reads a component that is generic in its element with several elements, and not just its default. */
  triesElements?: boolean;
  fileName?: string;
}

/** Why these props types have no members. `any` is a reason even beside other overloads. */
function findObstacle(subject: Subject, types: ts.Type[], members: Member[]): Obstacle | undefined {
  const { name, type, checker } = subject;
  const isCalled = signaturesOf(type).length > 0;
  if (types.flatMap(partsOf).some(isAny)) return { kind: "any", name, isCalled };
  if (members.length > 0) return undefined;
  if (types.length === 0) return { kind: "no-props", name };
  const isNever = types.every((each) => possiblePartsOf(each, checker).length === 0);
  return { kind: isNever ? "never" : "not-object", name, isCalled };
}

/** A subject's members, or why it has none. Only a generic subject needs a program. */
export function* readProps(
  subject: Subject,
  { triesElements = false }: ReadOptions = {},
): Task<Reading | TableMessage> {
  const firstReceiver = receiverOf(subject);
  if (!firstReceiver) {
    const { name, type } = subject;
    return describeObstacle(
      isAny(type) ? { kind: "any", name, isCalled: false } : { kind: "no-props", name },
    );
  }
  const propsOf = (signature: ts.Signature): ts.Type | undefined =>
    propsTypeIn(signature, firstReceiver, subject.checker);
  const signatures = signaturesOf(subject.type);
  const { named, instances, assumed } = signatures.some(({ typeParameters }) => typeParameters)
    ? yield* instantiate(subject, signatures, propsOf, triesElements)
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

  const overloads =
    receiver.kind === "type"
      ? [{ props: subject.type, overload: 0, pinned: [] }]
      : instances.flatMap(({ signature, pinned }, overload) => {
          const props = propsTypeIn(signature, receiver, checker);
          return props ? [{ props, overload, pinned }] : [];
        });
  const members = groupBy(overloads, ({ props }) => props).flatMap(
    ([{ props, overload, pinned }]) => membersIn(props, checker, overload, pinned),
  );
  const obstacle = findObstacle(
    named,
    overloads.map(({ props }) => props),
    members,
  );
  if (obstacle) return describeObstacle(obstacle);

  const isGenericInTag = signatures.some((each) => isPolymorphic(each, subject.checker));
  const elementProp = isGenericInTag
    ? members.flatMap(({ type }) => type.getProperties()).find(({ name }) => isTagProp(name))?.name
    : undefined;
  // An overload that exists only to take the tag says nothing about the other props.
  const untagged = members.filter(({ type }) => {
    const tag = elementProp && type.getProperty(elementProp);
    return !tag || isOptional(tag);
  });
  return {
    ...named,
    receiver,
    members: untagged.length > 0 && !triesElements ? untagged : members,
    elementProp,
    assumed,
    hasBareOverload: !signatures.every(propsOf),
    signatureHeads: () =>
      unique(signatures.map((each) => signatureHead(each, propsOf(each), subject))),
  };
}

/** A reading of what a snippet names, with the text that named it. */
export type SnippetReading = Reading & Pick<Located, "written">;

/** The one way from a snippet and a name to its members. */
export function readSubject(
  compiler: Compiler,
  request: RulesRequest,
  options: ReadOptions = {},
): SnippetReading | TableMessage {
  const located = locate(compiler, request, options.fileName);
  if (isMessage(located)) return located;
  const reading = runTask(compiler, readProps(located, options));
  return isMessage(reading) ? reading : { ...reading, written: located.written };
}
