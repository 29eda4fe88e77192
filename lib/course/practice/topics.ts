import { lessonPath } from "../content/routes";
import type { Skill } from "./skills";

type Entry = [lesson: Skill, anchor: string, why: string];

// Wording and links may improve: no drill's question depends on them. A topic is shown for correct
// and flawed types alike, so its note says what a type needs. `flaws.ts` says what a flawed one does.
// prettier-ignore
const ENTRIES = {
  plain: ["impossible-states", "object-types-are-open", "A call compiles if it fits at least one member of the union. A member that does not mention a prop does not forbid it, so a combination of two members' props also compiles."],
  loose: ["impossible-states", "count-the-combinations", "Optional props are independent of each other, so every combination compiles. To allow only some combinations, write a union with one member for each."],
  flags: ["boolean-flags", "forbid-the-rival-flags", "Each member needs to require its own flag, as `true`, and its own prop. It also needs `?: never` for the other member's flag and prop, or a combination of the two still fits."],
  tag: ["discriminant", "a-tag-selects-a-member", "The discriminant's value selects one member, and the call is checked against that member. Each member needs to require the discriminant and its own prop, and to forbid the other members' props with `?: never`."],
  "tag-leak": ["discriminant", "where-a-tag-leaks", "The discriminant selects one member, whose props are required. Another member's prop is caught only by the excess property check, which looks at props written directly in JSX and not at a spread. Adding `?: never` catches both."],
  padding: ["never-padding", "forbid-the-key", "`?: never` means that a prop can only be absent or `undefined`, however it is passed. Every member needs it for every prop that the member forbids."],
  "required-never": ["never-padding", "keep-the-question-mark", "Without its `?`, a `never` prop is required and has no possible value, so no call can fit that member."],
  "optional-member": ["never-padding", "forbid-the-key", "`?: never` says what a member forbids. The member's own prop must still be required. If that prop has a `?`, a call that leaves it out also fits."],
  keys: ["type-tools", "exclude-and-extract", "`keyof` gives the union of a type's keys. `Exclude` drops members from a union, and a mapped type has one prop for each member that is left."],
  distribution: ["type-tools", "distribution", "`keyof` a union gives only the keys that all members share. A distributive conditional type runs once for each member, so it gives the keys of all of them."],
  xor: ["xor", "build-the-helper", "`XOR` needs to add `?: never` to each side, for the keys that only the other side has. With that on both sides, exactly one side can be passed."],
  overloads: ["overloads", "where-it-leaks", "A call must fit one signature. A prop that the signature lacks is rejected when it is written directly in JSX. A spread skips that check, so a combination in a spread compiles."],
  mapped: ["mapped-keys", "map-then-index", "The mapped type builds one member for each key, and indexing by `keyof T` collects those members in a union. To mean exactly one, each member needs to require its own key, and to forbid the other keys with `?: never`."],
  requires: ["dependent-props", "one-prop-requires-another", "One member needs to require the prop that the other depends on, and to allow the dependent prop. The second member needs to forbid both, so that the dependent prop can never be passed alone."],
  "narrow-tag": ["narrowing", "with-a-tag-compare-the-tag", "A prop can be read once every remaining member has it. Comparing the discriminant rules members out, but ruling out one of three still leaves two. The comparison narrows `props`, and not a `rest` object that was copied from it."],
  "narrow-in": ["narrowing", "with-no-tag-ask-for-a-key", "With no discriminant and no `?: never`, a prop that only one member has cannot be read, even to test it. `in` checks for the key without reading it, and narrows both branches."],
  "narrow-padded": ["narrowing", "with-padding-compare-with-undefined", "With `?: never`, every member has every key, so `in` no longer proves that a prop has a value. A comparison with `undefined` narrows both branches."],
  "all-or-none": ["counting-rules", "all-or-none", "One member needs to require all of the props, and the other to forbid them all with `?: never`. A call that passes only some of them then fits neither member."],
  "at-most-one": ["counting-rules", "at-most-one", "Each member needs to allow one of the props, and to forbid the rest with `?: never`. A call with none of them then compiles, and a call with two fits no member."],
  "at-least-one": ["counting-rules", "at-least-one", "Each member needs to require one of the props, and to leave the rest optional. Any combination then compiles, and only a call with none of them fits no member."],
  generic: ["generic-props", "a-type-that-each-caller-fills-in", "`T` is inferred again at each call, and every prop that mentions it must agree. `NoInfer` stops a prop from affecting what `T` is inferred as, so that prop is only checked."],
  omit: ["wrapping", "omit-and-pick-flatten-a-union", "The built-in `Omit` merges a union into one object type, in which the conflicting props are all optional. A distributive `Omit` is applied to each member separately, so it keeps the rule."],
  link: ["link-or-button", "one-member-for-each-element", "When `href` is passed, it selects a member: a string selects the link, and `undefined` the button. An attribute that only the other element has is then rejected, if it is written directly in JSX."],
  multiple: ["link-or-button", "a-select-with-multiple", "`multiple` is the discriminant. The member for a list needs to require `multiple: true`, the member for a single value needs `multiple?: false`, and both need to require the value."],
  "maybe-undefined": ["passing-values", "values-that-may-be-undefined", "TypeScript checks a variable's type, not the value that it will have. A value that may be `undefined` cannot be passed as a required prop. Check it first, or give it a fallback."],
  widening: ["passing-values", "tags-that-widen", "In a `let` variable, or in an object that could be changed later, a discriminant widens to `string`, which selects no member. `as const`, an annotation or `satisfies` keeps the literal type."],
  partial: ["libraries", "story-args", "`Partial` is applied to each member, and makes each of its props optional. `?: never` still rejects conflicting props, but nothing in the union is required any more."],
  outside: ["runtime-checks", "types-are-gone-at-run-time", "`any` and type assertions turn the check off, so they compile whatever the data contains. `unknown` is rejected until a type guard has checked its shape at run time."],
  deprecated: ["migrating", "what-counts-as-breaking", "`@deprecated` only warns in the editor, and breaks no caller. Tightening the type breaks each call that passes both props or neither, or that passes a value that may be `undefined`."],
  "type-tests": ["migrating", "tests-that-keep-the-rule", "`@ts-expect-error` reverses the result: the line compiles only if the call under it is rejected. So this kind of test fails as soon as the type stops enforcing the rule."],
  several: ["choosing", "several-rules-at-once", "Rules that share no prop each get their own union, joined by `&`. A call must fit one member of every union, so each union has to enforce its own rule. The other union cannot make up for a mistake in it."],
} satisfies Record<string, Entry>;

export type Topic = keyof typeof ENTRIES;

export const TOPICS = Object.keys(ENTRIES) as Topic[];

/** The idea in words, with code between backticks, and the section that teaches it. */
export function explainTopic(topic: Topic): { why: string; lesson: Skill; href: string } {
  const [lesson, anchor, why] = ENTRIES[topic];
  return { why, lesson, href: `${lessonPath(lesson)}#${anchor}` };
}
