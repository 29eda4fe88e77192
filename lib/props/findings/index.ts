// What is wrong with a type that compiles. Each finding is confirmed by an example call.
export { analyze, computeRules, mayHaveRules } from "./analyze";
export { confirmFindings, type Confirmed } from "./find";
export { findInFile, findInSnippet } from "./find-in-file";
export { ignoreCommentsIn } from "./silencing";
export { originsOf } from "./origins";
