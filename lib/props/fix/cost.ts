// Keeps one costly edit from stopping the others. An edit that makes a union too large is refused
// before it is compiled. One that stalls the compiler anyway is left out of the next run.
import type { Blocker } from "../model";
import { possiblePartsOf, propsTypeIn, receiverOf, signaturesOf } from "../read";
import { keyOfTarget, typeOf, type Target, type Version } from "./workspace";

/**
 * To pass props on, the compiler may compare each member with every other, prop by prop. This allows
 * about 35 members with an element's attributes, or 200 with ten props.
 */
const MAX_COMPARISONS = 400_000;

function sizeOf(target: Target, version: Version): { members: number; props: number } {
  const checker = version.program.getTypeChecker();
  const type = typeOf(target, version);
  const receiver = type && receiverOf({ name: target.name, type, checker, isValue: false });
  if (!type || !receiver) return { members: 0, props: 0 };
  const types =
    receiver.kind === "type"
      ? [type]
      : signaturesOf(type).flatMap((each) => propsTypeIn(each, receiver, checker) ?? []);
  const [largest = []] = types
    .map((each) => possiblePartsOf(each, checker))
    .sort((a, b) => b.length - a.length);
  return { members: largest.length, props: largest[0]?.getProperties().length ?? 0 };
}

/** Refuses a type that has grown past the limit. It checks no file, so it is quick either way. */
export function checkGrowth(target: Target, before: Version, after: Version): Blocker | undefined {
  const { members, props } = sizeOf(target, after);
  return members ** 2 * props > MAX_COMPARISONS && members > sizeOf(target, before).members
    ? { kind: "too-large", component: target.name, members, props }
    : undefined;
}

/** What the work turns to next. Components are given by `keyOfTarget`. */
export interface FixStep {
  path: string;
  /** The edits that could make this step slow, each as the components that it fixes. */
  edits: string[][];
  /** The component whose findings are being read. */
  reading?: Pick<Target, "name" | "path">;
}

/** A step at which an earlier run had to be stopped. */
export interface Stall extends FixStep {
  reason: string;
}

/** Why this component's edit is given up, if it stalled the compiler with no other edit to blame. */
export function stallOf(target: Target, stalls: Stall[]): Blocker | undefined {
  const stall = stalls.find(
    ({ edits: [only, other] }) => !other && only?.includes(keyOfTarget(target)),
  );
  return stall && { kind: "stalled", reason: stall.reason };
}

/** Whether its edit was one of several in a stall. Compiling it alone shows whether it is the cause. */
export const isSuspected = (target: Target, stalls: Stall[]): boolean =>
  stalls.some(({ edits }) => edits.flat().includes(keyOfTarget(target)));

export const isUnreadable = (target: Target, stalls: Stall[]): boolean =>
  stalls.some(({ reading }) => reading && keyOfTarget(reading) === keyOfTarget(target));
