// What is wrong with a type that compiles. Each finding is confirmed by an example call.
export { analyze, computeRules, mayHaveRules } from "./analyze";
export { findInFile, findInSnippet } from "./find-in-file";
export { ignoreCommentsIn } from "./silencing";
