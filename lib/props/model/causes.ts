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

  "unnarrowed-read": [BODY, "property-does-not-exist", "A prop is read too early", "Only some members have the prop, and no check has narrowed the union."],
  "default-on-tag": [BODY, "default-on-tag", "A default stops narrowing", "A destructured prop has a default value."],
  "nested-tag": [BODY, "nested-tag", "A nested discriminant", "The discriminant is inside another prop."],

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
