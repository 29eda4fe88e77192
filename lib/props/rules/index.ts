// What a type allows, as clauses. Structure proposes a rule, and real calls confirm it.
export { confirmRule } from "./confirm";
export { confirmElementRule } from "./element";
export { findRules } from "./find-rules";
export { pointsToTry } from "./points";
export { proposeClauses } from "./propose/clauses";
