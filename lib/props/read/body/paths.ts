// Where the interpreter is in a function, and which props decided that it got there.
import type ts from "typescript";
import {
  either,
  NO_PROPS,
  union,
  type Closure,
  type Frame,
  type PropNames,
  type Value,
} from "./values";

/** One function call in progress. */
interface Call {
  frame: Frame;
  /** The props that decide whether the call happens. */
  guards: PropNames;
  returns: { value: Value; guards: PropNames }[];
}

/** A way through a function, up to some statement. */
export interface Path {
  call: Call;
  variables: ReadonlyMap<ts.Symbol, Value>;
  /** The props that decide whether the function gets here. */
  guards: PropNames;
  isCertain: boolean;
  /** The paths that leave the nearest `switch`. */
  breaks?: Path[];
  isInLoop?: boolean;
}

/** The top of a file, where no props are in sight. */
export const MODULE: Frame = { constants: new Map(), stack: [], hasInstance: false };

export const start = (frame: Frame, guards = NO_PROPS, isCertain = false): Path => ({
  call: { frame, guards, returns: [] },
  variables: new Map(),
  guards: NO_PROPS,
  isCertain,
});

export const guarded = (path: Path, reads: PropNames): Path => ({
  ...path,
  guards: union(path.guards, reads),
  isCertain: false,
});

export const guardsOf = (path: Path): PropNames => union(path.call.guards, path.guards);

export const closure = (node: ts.FunctionLikeDeclaration, { call, variables }: Path): Closure => ({
  kind: "function",
  node,
  frame: call.frame,
  variables,
  reads: NO_PROPS,
});

/** Joins the paths that meet again. After an early exit, the checks that led here still count. */
export function join(
  paths: (Path | undefined)[],
  before: Path,
  hasExited: boolean,
): Path | undefined {
  const open = paths.filter((path) => path !== undefined);
  const [first] = open;
  if (!first) return undefined;
  const guards = union(...open.map((path) => path.guards));
  let { variables } = first;
  if (open.some((path) => path.variables !== variables)) {
    const symbols = new Set(open.flatMap((path) => [...path.variables.keys()]));
    const valuesOf = (symbol: ts.Symbol): Value[] =>
      open.flatMap((path) => path.variables.get(symbol) ?? []);
    variables = new Map([...symbols].map((each) => [each, either(valuesOf(each), guards)]));
  }
  const isCertain = open.length === 1 && first.isCertain;
  return hasExited ? { ...before, variables, guards, isCertain } : { ...before, variables };
}
