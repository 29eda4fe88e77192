// Writes a type in each pattern from rules, reads rules from a pasted type, and checks the result.
export { build, type Build, type CodeOutput, type Output } from "./build";
export { enforce } from "./enforce";
export type { Pasted } from "./paste/carry-over";
export { asDeclarations, listChoices, withMissingImports } from "./paste/pasted-source";
export { readPaste } from "./paste/read-paste";
export { verifySteps } from "./verify";
