// The sentences about a failed case. Each says what the learner's type does, then why, then what to
// change in it. None gives the code of the answer, and none advises changing the case's call.
import { allOf, anyOf, code, fewOf } from "../../../props/messages";
import type { Conflict, MemberName } from "./members";

/** A type, as code. A literal type is shown as the value. */
interface Value {
  text: string;
  isLiteral: boolean;
}

interface AboutProp {
  name: string;
  member: MemberName;
  /** The prop as that member has it, such as `size?: number`. */
  declaration?: string;
}

type ConflictDetail = Conflict & { value?: Value; declaration?: string };
type Limited = { name: string; type: string; limit: string };

const MAX_VALUES = 2;
const INDEX_SIGNATURE = "has an index signature, which allows any prop name";

function subject(member: MemberName): string {
  if (!member) return "it";
  const { noun, features, isUnique } = member;
  if (features.length === 0) return `one of its ${noun}s`;
  return `${isUnique ? "the" : noun === "member" ? "a" : "an"} ${noun} with ${allOf(features.map(code))}`;
}

const there = (member: MemberName): string => (member ? ` in that ${member.noun}` : "");
const names = (all: string[]): string[] => fewOf(all.map(code));
const valueText = ({ text, isLiteral }: Value): string =>
  isLiteral ? code(text) : `a value of type ${code(text)}`;

const has = ({ member, declaration = "" }: AboutProp): string =>
  `${subject(member)} has ${code(declaration)}`;

function describeConflicts(conflicts: ConflictDetail[]): string {
  const named = (kind: Conflict["kind"], verb: string, join = allOf): string[] => {
    const found = conflicts.filter((each) => each.kind === kind).map(({ name }) => name);
    return found.length > 0 ? [`${verb} ${join(names(found))}`] : [];
  };
  const values = conflicts.flatMap(({ kind, name, value, declaration = name }) =>
    kind === "value" && value
      ? `has ${code(declaration)} (the call passes ${valueText(value)})`
      : [],
  );
  const parts = [
    ...values.slice(0, MAX_VALUES),
    ...named("required", "requires"),
    ...named("forbidden", "forbids"),
    ...named("unknown", "has no prop named", anyOf),
  ];
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")}, and ${parts.at(-1)}` : parts.join();
}

function adviseOn([first, second]: ConflictDetail[], member: MemberName): string {
  if (!first || second) return `Compare these props${there(member)} with the task.`;
  const name = code(first.name);
  const where = there(member) || " where the task allows it";
  if (first.kind === "required") return `Make ${name} optional${where}.`;
  if (first.kind === "value") return `Compare the type of ${name}${there(member)} with the task.`;
  return `${first.kind === "unknown" ? "Add" : "Allow"} ${name}${where}.`;
}

export const FEEDBACK_REASONS = {
  "not-mentioned": ({ name, member, route }: AboutProp & { route?: "spread" | "variable" }) =>
    `Your type lets ${code(name)} through${route ? ` in a ${route}` : ""}, because ${subject(member)} does not mention ${code(name)}. Forbid it${there(member)}.`,
  "not-forbidden": (about: AboutProp) =>
    about.declaration
      ? `Your type accepts ${code(about.name)} in this call, because ${has(about)}. The task does not allow ${code(about.name)} here, so ${about.member ? `forbid it${there(about.member)}` : "remove or forbid it in your type"}.`
      : `Your type accepts ${code(about.name)}, because ${subject(about.member)} ${INDEX_SIGNATURE}. List the allowed props instead.`,
  "not-required": (about: AboutProp) =>
    `Your type accepts this call without ${code(about.name)}, because ${about.declaration ? has(about) : `${subject(about.member)} does not mention ${code(about.name)}`}. Require it${there(about.member)}.`,
  "value-accepted": (
    about: AboutProp & { value: Value; hasIndexSignature: boolean; isValidElsewhere?: boolean },
  ) => {
    const { name, member, value, declaration, hasIndexSignature } = about;
    const why = declaration
      ? has(about)
      : `${subject(member)} ${hasIndexSignature ? INDEX_SIGNATURE : `does not mention ${code(name)}`}`;
    const advice =
      about.isValidElsewhere && !member
        ? `The task allows this value only in some calls, so give ${code(name)} its own type in each member.`
        : declaration
          ? `Compare the type of ${code(name)}${there(member)} with the task.`
          : `Declare ${code(name)}${there(member)}, so that its value is checked.`;
    return `Your type accepts ${valueText(value)} for ${code(name)} in this call, because ${why}. ${advice}`;
  },
  "independent-props": (
    about: { member: MemberName } & Record<"extra" | "missing" | "values", string[]>,
  ) => {
    const { member, extra, missing, values } = about;
    const passed =
      extra.length > 1 && missing.length === 0
        ? `${allOf(names(extra))} together`
        : allOf(names(extra));
    const what =
      values.length > 0
        ? `${values.length > 1 ? "these values" : "this value"} for ${allOf(names(values))} in this call`
        : missing.length > 0
          ? `${passed || "this call"} without ${anyOf(names(missing))}`
          : passed + (extra.length > 1 ? "" : " in this call");
    return member
      ? `Your type accepts ${what}, because ${subject(member)} checks each prop separately. Split that ${member.noun}, so that each part allows only valid combinations.`
      : `Your type accepts ${what}, because it is a single object type, which checks each prop separately. Split it into alternatives, such as the members of a union, that each allow only valid combinations.`;
  },
  "includes-type": ({ type, isWhole }: { type: string; isWhole: boolean }) =>
    isWhole
      ? `Your type accepts this value, because here it resolves to ${code(type)}. Make it resolve to the object types that the task describes.`
      : `Your type accepts this value, because here it resolves to a union that includes ${code(type)}. Find where that member comes from, and remove it.`,

  "no-member-fits": (about: {
    member: MemberName;
    conflicts: ConflictDetail[];
    needsMember: boolean;
    isUnion: boolean;
  }) => {
    const { member, conflicts, needsMember, isUnion } = about;
    const why = describeConflicts(conflicts);
    const lack = !isUnion
      ? "your type needs to be a union"
      : member?.noun === "overload"
        ? "an overload is missing"
        : "a member is missing";
    const advice = needsMember
      ? `Changing only that would let an invalid call compile, so check whether ${lack}.`
      : adviseOn(conflicts, member);
    if (!member) return `Your type rejects this valid call, because it ${why}. ${advice}`;
    const closest =
      member.features.length > 0 ? `The closest is ${subject(member)}. It` : "The closest one";
    return `No ${member.noun} of your type accepts this valid call. ${closest} ${why}. ${advice}`;
  },
  "required-never": ({ name, member }: AboutProp) =>
    `Your type rejects this valid call, because ${subject(member)} requires ${code(name)} and gives it the type \`never\`. No value has that type. A prop that you want to forbid must also be optional.`,
  "declared-twice": ({ name, declaration }: { name: string; declaration: string }) =>
    `Your type declares ${code(name)} on both sides of an \`&\`, so a value must match both declarations. The value in this valid call does not match ${code(declaration)}. Remove or omit that declaration.`,
  "argument-type": ({ name, type, limit }: Limited) =>
    `In this valid call, your type makes the parameter ${code(limit)}. That does not accept ${code(name)}, which has the type ${code(type)}. Compare the parameter and its constraints with the task.`,
  "unusable-value": ({ name, type, key }: { name: string; type: string; key: string }) =>
    `With your type, ${code(name)} has the type ${code(type)} here, so reading ${code(key)} from it is an error. The task needs a more specific type at this point.`,
  "never-type": () =>
    "In this call your type resolves to `never`, which accepts no value. Look for an intersection of types that conflict, or a conditional or mapped type that leaves no member.",
  "untyped-parameter": ({ name }: { name: string }) =>
    `With your type, TypeScript cannot infer the type of the parameter ${code(name)}. The props of this call must select one function type for it.`,
  "parameter-type": ({ name, type }: { name: string; type: string }) =>
    `Your type gives the parameter ${code(name)} the type ${code(type)}, so this valid function does not compile. Find where that type comes from, and compare it with the task.`,
  "unmet-constraint": ({ name, type }: { name: string; type: string }) =>
    `${code(name)} does not accept ${code(type)} as a type argument, because it does not meet your constraint. Loosen what you wrote after \`extends\`.`,
  "missing-keys": (about: { names: string[] }) =>
    `Your type does not have ${anyOf(names(about.names))} in every member. The task allows ${about.names.length > 1 ? "these props" : "this prop"} in every call.`,
  "not-always-required": ({ name }: { name: string }) =>
    `Your type does not always require ${code(name)}, but the task does. Require it in every member.`,
  "too-wide": ({ name, type, limit }: Limited) =>
    `Your type lets ${code(name)} be ${code(type)}, but the task allows only ${code(limit)}.`,
  "result-type": ({ name, type, limit }: Limited) =>
    `With your types, ${code(name)} has the type ${code(type)}, but the task needs ${code(limit)}.`,
} satisfies Record<string, (about: never) => string>;
