// Why a call fails: the cause of a compiler error, and how to fix it. It compiles nothing again.
export { checkSnippet, reportOn, toProblem, type Report } from "./problems";
