// What `explain/` found out about an error, with one kind for each sentence of `messages/causes.ts`.
// Every string is source code: a name, a type, a condition, or a prop as it is written (`mode="edit"`).

/** A prop with its value, such as `"edit"` or `true`. */
export interface Setting {
  key: string;
  value: string;
}

export interface PropsChange {
  /** Props to pass, with any defined value of their type. */
  add: string[];
  /** Props to leave out, wherever they come from. */
  remove: string[];
  set: Setting[];
  /** Props to pass with a value of another type. */
  retype: { key: string; type: string }[];
}

/** A variable or a spread that brings props. It has no name if it is a longer expression. */
export interface Source {
  name?: string;
  isSpread?: boolean;
}

/** Sets of props, of which a call needs one. */
export interface OneOf {
  sides: string[][];
  /** Passing several is allowed too. */
  isInclusive: boolean;
}

/** A rule that a call breaks, among the members that the props in `when` select. */
// prettier-ignore
export type BrokenRule = { when?: string[]; without?: string } & (
  | { kind: "either"; sides: string[][] }
  | { kind: "conflict"; props: string[]; changes: PropsChange[] }
  | { kind: "one-of"; oneOf: OneOf; neededBy: string[] }
  | ({ kind: "selected"; oneOf?: OneOf } & Omit<PropsChange, "set">)
  | { kind: "together" | "requires"; props: string[]; add: string[]; isByType?: boolean; orRetype?: PropsChange["retype"] }
  // These apply in every member. `isExtra` if another rule is broken too.
  | { kind: "required" | "forbidden"; props: string[]; isExtra: boolean }
);

/** About props that the reader cannot see in the call, or would not think of as passed. */
export type Note = { props: string[] } & (
  | { kind: "comes-from" | "may-come-from" | "may-be-missing"; source: Source }
  | { kind: "may-be-undefined" | "may-be-set" }
  | { kind: "counts"; value: string }
);

/** The values of a discriminant that select some members. */
export interface DiscriminantTest {
  discriminant: string;
  values: string[];
  /** They are all its values but `undefined`. */
  isPresence?: boolean;
}

/** A constant to declare. */
export interface Copy {
  name: string;
  value: string;
}

/** What the reader would write once for each case. */
export type Whole = "element" | "call" | "object";

// prettier-ignore
export type Reason =
  // The call breaks a rule.
  | { kind: "broken-rules"; rules: BrokenRule[]; notes: Note[] }
  | { kind: "wrong-element"; key: string; current?: string; isPassed: boolean; extra: string[]; better: string }
  // The types of the values do not prove that it is valid. With no `rules`, each value has its own overload.
  | { kind: "run-time-value"; key: string; values: string[]; rules: BrokenRule[]; notes: Note[] }
  | { kind: "maybe-null"; key: string; rules: BrokenRule[] }
  | { kind: "maybe-undefined"; keys: string[]; empties: string[]; thenRequired?: string[]; isOverloaded?: boolean; condition?: string; wrapper?: { name: string; key: string } }
  | { kind: "maybe-both"; keys: string[]; mayBeNone: boolean }
  | { kind: "maybe-missing"; key: string; source: Source; isOverloaded: boolean; condition: string }
  | { kind: "empty-spread"; name: string; empties: string[]; condition: string; together?: { keys: string[]; whole: Whole } }
  | { kind: "optional-keys"; source: Source; keys: string[]; mayBeAll: boolean; mayBeNone: boolean }
  | { kind: "partial"; source: Source; keys: string[] }
  | { kind: "widened"; holder?: string; keys: string[]; types: string[]; fixed?: string; rules: BrokenRule[] }
  | { kind: "wide-type"; key: string; type: string; values: string[]; name?: string }
  | { kind: "separated"; keys: string[]; rest?: string; owner?: string; isDestructured: boolean; canSpread: boolean; whole: Whole }
  | { kind: "conditional"; inside: string[]; outside: string[]; spreads: number; whole: Whole }
  | { kind: "forwarded"; source: Source; marks: string[]; isRest: boolean; conflicts: string[]; condition?: string; presets: string[]; wrapper?: string }
  | { kind: "union-to-overloads"; name: string; condition: string }
  | { kind: "implicit-any"; key: string; name?: string; annotated: string; discriminant?: string }
  | { kind: "type-arguments"; written: string[]; others: string[]; defaults?: string[]; inferred?: string[] }
  // A component's body uses a prop that no check has narrowed.
  | { kind: "unshared"; key: string; test?: DiscriminantTest; alternatives?: string[]; condition: string; isDestructured?: boolean; hasDefault?: boolean; mayBeUndefined?: boolean }
  | { kind: "unchecked"; key: string; type?: string; isCalled: boolean; test: DiscriminantTest; condition?: string }
  | { kind: "separated-call"; callee: string; argument: string; discriminant: string }
  | { kind: "union-of-functions"; callee: string; isProp: boolean; discriminant?: string; check?: string }
  | { kind: "union-of-components"; callee: string }
  | { kind: "unrelated-keys"; checked: string; key: string; condition: string }
  // It has a check, which does not narrow.
  | { kind: "nested-check"; checked: string; inner: string; outer?: string; condition?: string }
  | { kind: "rest-check"; checked: string; rest: string; better: string }
  | { kind: "default-check"; checked: string; name: string; others: string[]; better: string }
  | { kind: "other-check"; checked: string; others: string[]; condition: string }
  | { kind: "no-discriminant"; checked: string; others: string[]; why: "wide" | "generic" | "instanceof"; condition?: string; overlapping?: string }
  | { kind: "falsy-check"; checked: string[]; values: string[]; better: string[] }
  | { kind: "in-check"; key: string; checked: string; better: string }
  | { kind: "loose-nulls"; checked: string; better?: string; condition?: string }
  | { kind: "let-check"; checked: string; assigned?: string; isParameter: boolean }
  | { kind: "stored-check"; name: string; why: "let" | "annotation" | "mutable"; value: string; check: string }
  | { kind: "changing-value"; copies: Copy[]; why: "property" | "variable" | "call" | "index" }
  | { kind: "early-read"; checked: string; names: string[]; better: string[] }
  | { kind: "call-check"; call: string; value: string; condition: string }
  | { kind: "hoisted-check"; name: string; condition: string }
  | { kind: "generic-check"; checked: string; key: string; parameter: string; hasDefault: boolean }
  // A type is at fault.
  | { kind: "looser-wrapper"; wrapper: string; inner: string; keys: string[]; passing: "spread" | "separate" | "renamed" }
  | { kind: "true-only"; key: string; isEnough: boolean }
  | { kind: "several-members"; key: string; values: string[]; required: string; whole: Whole }
  | { kind: "never-intersection"; key: string; values: string[] }
  | { kind: "too-complex"; unions: number; count: number; limit: number }
  | { kind: "flattened"; helper?: string; source: Source; lost: string[]; tied: string[]; also: { spread: boolean; partial: boolean; check: boolean; alias?: string } }
  | { kind: "dropped-keys"; helper?: string; keys: string[]; fitsNoMember?: boolean }
  | { kind: "generic-rest"; parameter: string; rest: string }
  | { kind: "required-never"; keys: string[]; type: string; written?: string[] }
  | { kind: "last-overload"; helper: string; name: string; isWrapped: boolean }
  | { kind: "interface-extends"; name: string; alias: string }
  | { kind: "class-implements"; union?: string; member?: string }
  | { kind: "too-many-values"; keys: string[]; count: number; limit: number };
