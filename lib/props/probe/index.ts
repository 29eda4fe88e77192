// The one prober: which combinations of props to try, a sample value for each prop, how a call is
// written, and whether the compiler accepts it.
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
export { isRuled, propsOf, readGroups, type Group, type Key } from "./groups";
export { judge } from "./judge";
export { createNamer, isIdentifier } from "./names";
export {
  anySample,
  labelOf,
  literalSample,
  SAMPLE_TEXT,
  TEXT_CODE,
  type Sample,
  type SampleContext,
} from "./samples";
export { ABSENT } from "./states";
export { element, needsStandIn, objectLiteral, writeCall, type Entry } from "./write-call";
export type { Trial } from "./write-trial";
