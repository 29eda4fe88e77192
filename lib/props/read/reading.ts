import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { message } from "../messages";
import { isMessage, type TableMessage, type TableRequest } from "../model";
import { readGroups, type Group } from "../probe";
import { instantiate, isPolymorphic, isTagProp, type Instance } from "./generics";
import { locateSubject, type Located } from "./locate";
import { isOptional, membersIn, type Member } from "./members";
import { withOpaqueImports } from "./opaque-imports";
import { propsTypeIn, receiverOf, signaturesOf, type Receiver } from "./receiver";
import { openScope, type Scope } from "./scope";
import type { Subject } from "./subject";
import { runTask, type Task } from "./task";

/** A subject's props as structure shows them. Nothing here is confirmed yet. */
export interface Reading extends Subject {
  receiver: Receiver;
  members: Member[];
  groups: Group[];
  /** Props that decide type arguments, and that were read as left out. */
  assumed: string[];
  /** The prop that names the element to render, if the component is generic in it. */
  elementProp?: string;
}

/** `undefined` if the subject takes no object of props. Only a generic one needs a program. */
export function* readProps(subject: Subject): Task<Reading | undefined> {
  const firstReceiver = receiverOf(subject);
  if (!firstReceiver) return undefined;
  const signatures = signaturesOf(subject.type);
  const { named, instances, assumed } = signatures.some(({ typeParameters }) => typeParameters)
    ? yield* instantiate(subject, signatures, (each) =>
        propsTypeIn(each, firstReceiver, subject.checker),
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
          const props = propsTypeIn(signature, receiver, checker);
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

export type RulesRequest = Pick<TableRequest, "snippet" | "subject">;

/** `Props<string>` for `Props<T>`: which props go together seldom depends on `T`. */
function withStockArguments(name: string, { declarations }: Scope): string {
  const declared = declarations
    .get(name)
    ?.find((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node));
  const open = declared?.typeParameters?.filter((parameter) => !parameter.default) ?? [];
  return `${name}<${open.map(({ constraint }) => constraint?.getText() ?? "string").join(", ")}>`;
}

export function locate(
  compiler: Compiler,
  { snippet, subject }: RulesRequest,
): Located | TableMessage {
  const scope = openScope(withOpaqueImports(compiler, snippet));
  const located = locateSubject(compiler, scope, subject);
  if (!isMessage(located) || located.reason !== "needs-arguments") return located;
  const instance = locateSubject(compiler, scope, withStockArguments(subject.trim(), scope));
  return isMessage(instance) ? located : instance;
}

/** A subject's props as structure shows them, for callers with calls of their own to try. */
export function readSubject(compiler: Compiler, request: RulesRequest): Reading | TableMessage {
  const located = locate(compiler, request);
  if (isMessage(located)) return located;
  const none = message("not-object", `\`${located.name}\` takes no object of props.`);
  return runTask(compiler, readProps(located)) ?? none;
}
