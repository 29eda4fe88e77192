import { pitfallPath } from "./pages";

/** Where the fault lies. Fix a lower rank first, since it can be behind the errors of a higher one. */
const TYPE = 1;
const BODY = 2;
const VALUE = 3;
const CALL = 4;

/** `page` is the name of a file in `content/pitfalls/`. In a description, code stands between backticks. */
type CauseRow = [rank: number, page: string, title: string, description: string];

// prettier-ignore
const ROWS = {
  "flattened-target": [TYPE, "omit-drops-props", "A prop was dropped", "`Omit` kept only the keys that every member has."],
  "flattened-source": [TYPE, "omit-flattens-union", "A union was flattened", "The props come from a type whose members `Omit` or `Pick` merged."],
  "required-never": [TYPE, "required-never", "A `never` prop is required", "A member has `b: never` without its `?`."],
  "last-overload": [TYPE, "last-overload", "Overloads were lost", "`memo` or `ComponentProps` kept only the last overload."],
  "interface-extends-union": [TYPE, "interface-extends-union", "An interface extends a union", "An interface cannot extend a union, and a class cannot implement one."],
  "too-many-tags": [TYPE, "too-many-tags", "Too many values", "The discriminants have more than the 25 values that TypeScript tries."],
  "never-intersection": [TYPE, "story-args-never", "An intersection is `never`", "Members with different discriminants were joined with `&`."],
  "union-too-complex": [TYPE, "union-too-complex", "Too many members", "Unions that are joined with `&` multiply to 100,000 members."],
  "true-only-flag": [TYPE, "true-only-flag", "A flag cannot be `false`", "A `boolean` is passed to a flag that is `true` or `?: never`."],
  "flag-with-two-rules": [TYPE, "flag-with-two-rules", "A flag meets two rules", "Each value compiles alone, but the call must match several members at once."],
  "looser-wrapper": [TYPE, "looser-wrapper", "A wrapper is too loose", "Its props allow combinations that the component inside it rejects."],
  "generic-flag": [TYPE, "generic-flag", "A generic flag", "A check does not narrow a type parameter, or a conditional type that uses it."],
  "overlapping-members": [TYPE, "at-least-one-fallback", "Members overlap", "No member forbids the checked prop, so it is not a discriminant."],

  "unnarrowed-read": [BODY, "property-does-not-exist", "A prop is read too early", "Only some members have the prop, and no check has narrowed the union."],
  "default-on-tag": [BODY, "default-on-tag", "A default stops narrowing", "A destructured prop has a default value."],
  "nested-tag": [BODY, "nested-tag", "A nested discriminant", "The discriminant is inside another prop."],
  "rest-not-narrowed": [BODY, "rest-not-narrowed", "A rest is not narrowed", "The discriminant was destructured out of the object that is used."],
  "falsy-value": [BODY, "falsy-value", "A falsy value", "A truthiness check treats `0`, `\"\"` or `false` as missing."],
  "in-check": [BODY, "in-check", "`in` meets `?: never`", "A key that is `undefined` passes an `in` check."],
  "check-is-lost": [BODY, "check-is-lost", "A check is lost", "A callback, a `let` or a stored condition stands between the check and the use."],
  "no-strict-null-checks": [BODY, "no-strict-null-checks", "`strictNullChecks` is off", "A falsy or `undefined` discriminant then rules out no member."],
  "union-of-functions": [BODY, "parameter-of-type-never", "A union of functions is called", "The argument must be valid for all of them."],
  "union-of-components": [BODY, "union-of-components", "A union of components is rendered", "The props must be valid for all of them."],

  "maybe-undefined": [VALUE, "maybe-undefined", "A value may be `undefined`", "The call is valid only if the value is present."],
  "open-tag": [VALUE, "tag-at-run-time", "A discriminant is chosen at run time", "The other props are not valid for each of its values."],
  "widened-tag": [VALUE, "widened-tag", "A literal was widened", "A discriminant has a wide type, such as `string`."],
  "parted-by-destructuring": [VALUE, "destructure-and-forward", "Props were separated", "The props of a union are passed on one by one."],
  "parted-by-spread": [VALUE, "conditional-spread", "A conditional spread", "A spread makes props that go together optional separately."],
  "optional-source": [VALUE, "optional-source", "A source with optional keys", "The props come from a type that does not enforce the rule."],
  "forwarded-union": [VALUE, "wrapper-sets-a-prop", "A union is passed on", "Only some of its members are accepted."],
  "union-to-overloads": [VALUE, "no-overload-matches", "A union meets overloads", "Each case has an overload, but no single overload accepts them all."],
  "implicit-any-handler": [VALUE, "implicit-any-handler", "A handler has no types", "The members give the handler different parameters."],
  "explicit-type-argument": [VALUE, "explicit-type-argument", "Inference was turned off", "The call has some type arguments, so the others are not inferred."],

  "rival-props": [CALL, "not-assignable-to-undefined", "Conflicting props", "The call has props of different members."],
  "spread-meets-padding": [CALL, "spread-meets-padding", "A spread of HTML attributes", "One of its optional attributes conflicts with a prop."],
  "missing-prop": [CALL, "missing-prop", "A prop is missing", "The props that are passed require another."],
  "forbidden-prop": [CALL, "prop-of-another-member", "A prop is not allowed", "The selected member does not accept the prop."],
  "tag-decides-type": [CALL, "tag-decides-type", "A discriminant decides a type", "The value has the type that another member needs."],
  "null-tag": [CALL, "null-tag", "`null` selects a member", "A value such as `null` or `false` acts as a discriminant."],
  "polymorphic-prop": [CALL, "as-prop", "An attribute of another element", "The element that `as` names does not have the attribute."],
} satisfies Record<string, CauseRow>;

/** Why an error arose. Pages and reports refer to these ids, so none is ever renamed. */
export type Cause = keyof typeof ROWS;

/** The one table of causes. */
export const CAUSES: Record<Cause, CauseRow> = ROWS;

/** The site path of the page about a cause. */
export const causePath = (cause: Cause): string => pitfallPath(CAUSES[cause][1]);
