// The one prober: which combinations of props to try, a sample value for each prop, how a call is
// written, and whether the compiler accepts it.
export { compileCalls, newPath } from "./batch";
export {
  baseCall,
  completeCall,
  describeArgument,
  describePoint,
  describeState,
  simplestCall,
  toCall,
  type Call,
  type CallRequest,
} from "./calls";
export {
  anchorsOf,
  casesOf,
  distinct,
  isAdmitted,
  isDiscriminant,
  leastOf,
  misfits,
  sizeOf,
  toPassed,
  withState,
  type Case,
  type Point,
} from "./cases";
export { isRuled, propGroups, propsOf, readGroups, type Group, type Key } from "./groups";
export { compileTrials, judge, judgeEveryForm, type Judged } from "./judge";
export { createNamer, isIdentifier } from "./names";
export {
  anySample,
  exactSample,
  inWrittenOrder,
  labelOf,
  literalSample,
  TEXT_CODE,
  TEXT_VALUE,
  type Sample,
  type SampleContext,
  type Value,
} from "./samples";
export { ABSENT } from "./states";
export { declareConstant, element, entriesOf, objectLiteral, type Trial } from "./write-call";
