// From a finding to an edit of the real declaration. Only types change, and each edit is compiled
// before it is offered. It writes no file.
export { inFile } from "./changes";
export { isUnreadable, type FixStep, type Stall } from "./cost";
export { fixAll } from "./fix-all";
export { fixSnippet } from "./fix-snippet";
export { writeTypeTests } from "./type-tests";
export { routeOf, type Target, type Version, type Workspace } from "./workspace";
