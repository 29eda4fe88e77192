import {
  FINDING_KINDS,
  FINDINGS,
  type Finding,
  type FindingDetail,
  type IgnoreComment,
  type Presence,
  type Unguarded,
} from "../model";
import { describeIgnoredProp } from "./ignored-prop";
import { describeClause } from "./rules";
import { allOf, anyOf, code, fewOf, forbidding, isOrAre } from "./words";

type Detail<Kind> = Extract<FindingDetail, { kind: Kind }>;

const MAX_FORBIDDEN = 12;

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

const describePresence = ({ has, props }: Presence): string =>
  `${has ? "with" : "without"} ${list(props)}`;

/** Such as "`b?: never` to the member with `a`, and `a?: never` to the member with `b`". */
function describeGuards(unguarded: Unguarded[], noun = "member"): string {
  const parts = unguarded.map(({ member, props }) => {
    const guards = props.map((name) => code(forbidding(name)));
    const shown = guards.length > MAX_FORBIDDEN ? fewOf(guards) : guards;
    return `${allOf(shown)} to the ${noun} ${describePresence(member)}`;
  });
  return parts.length > 1
    ? `${parts.slice(0, -1).join(", ")}, and ${parts.at(-1)}`
    : parts.join("");
}

function unsatisfiable({ variant, props, isEveryMember }: Detail<"unsatisfiable">): string {
  const effect = isEveryMember ? "no call compiles" : "no call can use that member of the union";
  const fix =
    variant === "conflicting-declarations"
      ? "The prop is declared twice with types that conflict. Remove one declaration, or make the types overlap"
      : `To forbid a prop, write ${code(forbidding(props[0] ?? ""))}, with the question mark`;
  return `${list(props)} ${isOrAre(props)} required and ${props.length === 1 ? "has" : "have"} the type \`never\`. No value has that type, so ${effect}. ${fix}.`;
}

function flattened({ variant, utility, isInWrapper, lost, accepted }: Detail<"flattened">): string {
  const gone = `${list(lost)} can no longer be passed`;
  const effects = [
    ...(lost.length > 0 ? [gone] : []),
    ...(accepted && "together" in accepted
      ? [`${list(accepted.together)} now compile together`]
      : []),
    ...(accepted && "broken" in accepted
      ? [`a call can now break this rule: ${describeClause(accepted.broken, accepted)}`]
      : []),
  ].join(", and ");
  if (variant === "partial") {
    return `\`Partial\` made the props of every member optional, so ${effects}. Apply \`Partial\` only to the shared props, and intersect the result with the unchanged union.`;
  }
  const what = `${utility ? code(utility) : "A mapped type"}${isInWrapper ? " in the wrapper's type" : ""}`;
  const kept = variant === "dropped" ? " and kept only the props that all members have" : "";
  const distributive = code(
    `T extends unknown ? ${utility ? `${utility}<T, K>` : "Mapped<T>"} : never`,
  );
  const fix = isInWrapper
    ? `Give the result the props type of the inner component, or make the wrapper use a distributive conditional type: ${distributive}`
    : `Apply ${utility ? code(utility) : "the mapped type"} to each member separately, with a distributive conditional type: ${distributive}`;
  return `${what} merged the union into one object type${kept}, so ${effects}. ${fix}.`;
}

function forbidsNothing(detail: Detail<"forbids-nothing">): string {
  if (detail.variant === "repeated") {
    const [first, second] = detail.props;
    const guards = describeGuards([
      { member: { has: true, props: [first] }, props: [second] },
      { member: { has: true, props: [second] }, props: [first] },
    ]);
    return `${code(second)} compiles with ${code(first)}, although they are in different members of a union. Neither member forbids the other member's prop. Add ${guards}.`;
  }
  if (detail.variant === "swallowed") {
    const { prop, conflicting, props } = detail;
    return `${code(prop)} compiles with ${code(conflicting)}. One member of the union forbids that, but another member accepts ${list(props)} in any combination. Change that other member so that it rejects ${code(conflicting)}.`;
  }
  const because = {
    "empty-member": "A member that mentions none of these props, such as `{}`, accepts any of them",
    hyphenated: "JSX never reports an unknown attribute that has a hyphen in its name",
    "omitted-discriminant":
      "When the discriminant is omitted, TypeScript allows props from every member of the union",
    "all-optional": "A union accepts the props of all its members, unless a member forbids them",
    "plain-union": "A union accepts the props of all its members, unless a member forbids them",
  }[detail.variant];
  return `${code(detail.prop)} compiles ${describePresence(detail.call)}. ${because}. Add ${describeGuards(detail.unguarded)}.`;
}

function leak({ variant, prop, call, unguarded }: Detail<"leak">): string {
  const fact = `${code(prop)} ${describePresence(call)} is rejected when it is written directly, but not in a spread or a variable.`;
  const guards = describeGuards(unguarded, variant === "overloads" ? "overload" : "member");
  return variant === "discriminated"
    ? `${fact} That is usual in a discriminated union, and often harmless. If it matters here, add ${guards}.`
    : `${fact} Add ${guards}.`;
}

/** What happens, why, and what to change. */
export function describeFinding(detail: FindingDetail): string {
  switch (detail.kind) {
    case "unsatisfiable":
      return unsatisfiable(detail);
    case "flattened":
      return flattened(detail);
    case "forbids-nothing":
      return forbidsNothing(detail);
    case "empty-content": {
      const { prop, type, empty, labels } = detail;
      return `${code(type)} includes ${code(empty)}, so a call can pass an empty ${code(prop)} and omit ${anyOf(labels.map(code))}. Remove the empty values from the type of ${code(prop)}: ${code(`Exclude<${type}, boolean | null | undefined>`)}.`;
    }
    case "documented-only":
      return `The comment on ${code(detail.prop)} says “${detail.comment}”, but a call that breaks this rule compiles. Make the type enforce it: ${describeClause(detail.clause, detail)}.`;
    case "ignored-prop":
      return describeIgnoredProp(detail);
    case "leak":
      return leak(detail);
  }
}

/** What a reader should know before acting on a finding in a project. Each sentence starts with a space. */
export function describeSurroundings({
  package: owner,
  calls = [],
}: Pick<Finding, "package" | "calls">): string {
  const places = allOf(fewOf(calls.map(({ file, line }) => `${file}:${line}`)));
  return [
    owner &&
      ` The type at fault belongs to the package ${code(owner)}, so report it there, or give your wrapper a stricter type.`,
    places &&
      ` Your project already makes such a call, at ${places}. Check whether that is intended before you change the type.`,
  ]
    .filter(Boolean)
    .join("");
}

/** Nothing if the comment is well formed and each of its kinds silences a finding. */
export function describeUnusedIgnore(
  { kinds, hasReason }: IgnoreComment,
  unused: string[],
): string | undefined {
  const opening = "This `exactly-one-ignore` comment";
  const unknown = kinds.filter((kind) => !Object.hasOwn(FINDINGS, kind));
  if (kinds.length === 0 || !hasReason)
    return `${opening} silences nothing, because it needs a kind and a reason: \`// exactly-one-ignore leak: the reason\`.`;
  if (unknown.length > 0)
    return `${opening} names ${list(unknown)}, but the kinds of finding are ${allOf(FINDING_KINDS.map(code))}.`;
  if (unused.length === 0) return undefined;
  return `${opening} silences no ${anyOf(unused.map(code))} finding. Remove it, or move it above the component, type or prop at fault.`;
}
