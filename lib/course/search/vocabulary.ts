/** Words that say nothing about which page is wanted. `never`, `not`, `one` and `both` do. */
export const STOP_WORDS = new Set(
  `a about after also am an and are as at be been being but by can could d did do does for from get
  gets getting give gives got had has have having here how i if in into is it its just ll m make makes
  me my of on or our please possible re react s should so some than that the their them then there
  these they this those to ts tsx typescript us use used using ve want was way we were what when where
  which while who why will with would you your`.split(/\s+/),
);

/**
 * Each line is one idea, in the words and phrases that people use for it. A text that holds one
 * matches a query that holds another. Endings and punctuation do not matter.
 */
export const SYNONYMS: string[][] = [
  // Rules
  "mutually exclusive, mutual exclusion, exclusive, either or, either, one or the other, not both, xor, exclude each other, exactly one, only one, just one, one of, oneof",
  "both, at once, rival, at the same time, together, simultaneously, mix, combine, conflicting",
  "conditional props, conditional properties, conditionally required, dependent, depends on, required if, required when, only if, only when, unless, unlocks, requires another, based on another",
  "tagged union, discriminated union, discriminating union, disjoint union, sum type, algebraic data type, discriminant, discriminator, tag",
  "all or none, all or nothing, both or neither, both or none, go together, come together, or neither, not at all",
  "at least one, one or more, any of, anyof, non empty",
  "at most one, zero or one, one or none, no more than one",
  "fix, mend, cure, workaround",
  "forbid, disallow, prevent, prohibit, ban, not allowed",
  "controlled, uncontrolled, default value and value",
  // Symptoms
  "compiles, no error, not error, not complain, not caught, not catch, not enforced, accepts, allows, gets through, leaks, silently, should fail, should error, should be an error",
  "lose, lost, drop, flatten, collapse, disappear, vanish, strip, erase, not survive, not preserve, merged",
  "stopped working, not work, broke, broken, break",
  "left out, leave out, omitted, not passed, not provided, not given, not set, not specified, absent",
  "slow, performance, lag, hang, freeze, compile time cost, too complex",
  "confusing, misleading, cryptic, unreadable, unhelpful",
  "widen, widened, as const, inferred as string",
  // Things
  "prop, property, attribute, field, key, option",
  "narrow, type guard, type predicate, refine the type",
  "handler, callback, listener, on change, on click",
  "type assertion, cast",
  "distributive omit, distributed omit, omit each",
  "submission, submit, hand ins",
  "parameter, argument, param, arg",
  "run time, runtime, dynamic",
  "variable, const, stored",
  "wrapper, wrap, hoc, higher order component",
  "forward, pass on, pass through, pass down, passthrough",
  "link, anchor, href",
  "polymorphic, as prop, component prop, as child",
  "in operator, in check, in keyword, breaks in",
  "exhaustive, assert never, every case, all cases, unreachable",
  "falsy, truthy, truthiness, zero, empty string",
  "flag, boolean, bool",
  "nested, deep, inner",
  "hyphen, dash, kebab case",
  "autocomplete, intellisense, suggestion, completion",
  "multiple, multi, multiselect, is multi",
  "migrate, deprecate, breaking change, backwards compatible, semver, codemod",
  "type test, expect error, tsd, expect type of, dtslint",
  "accessible, accessibility, a11y, aria label, screen reader",
  "excess, extra, unknown property, known properties, exact type",
  // Libraries
  "styled, emotion, stitches, linaria, goober, css in js",
  "schema, zod, yup, valibot, joi, arktype, superstruct, io ts, typebox, ajv",
  "storybook, story, csf",
  "react query, tanstack, use query, swr, apollo, urql",
  "library, third party, design system, mui, material ui, mantine, chakra, radix, shadcn, antd, ant design, polaris, fluent ui, primer, headless ui, react aria",
  "other frameworks, vue, svelte, solid, solidjs, angular, preact",
  "jsdoc, typedef, plain javascript, checkjs",
  "prop types, proptypes, console warning, invariant, run time check, runtime check",
].map((line) => line.split(", "));

/** People state a rule in their own nouns. The words around those say which rule it is. */
export const SENTENCE_SHAPES: { shape: RegExp; means: string }[] = [
  { shape: /\beither\b.* or /i, means: "mutually exclusive" },
  {
    shape:
      /\b(?:must|needs?|requires?|should|have|takes?|accepts?|pass|provide|contains?)\b.* or /i,
    means: "either, at least one",
  },
  {
    shape:
      /\b(?:prevent|stop|forbid|disallow|not|never)\b.*\b(?:together|same time|both|at once)\b/i,
    means: "mutually exclusive, forbid",
  },
  {
    shape:
      /\b(?:required?|mandatory|needed|optional|only|must)\b.*\b(?:if|when|unless|depending)\b/i,
    means: "conditional props",
  },
  {
    shape: /\b(?:if|when)\b.*\b(?:required?|mandatory|needed|must)\b/i,
    means: "conditional props",
  },
];
