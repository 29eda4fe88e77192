// Why a call fails: the cause of a compiler error, and how to fix it. It compiles nothing again.
export { checkSnippet, reportOn, toProblem, type Report } from "./problems";
// What a call passes and what it must fit, which feedback on exercises reads too.
export { propTypeText } from "./expressions";
export { givenBy, type Given } from "./given-props";
export { targetsOf } from "./targets";
