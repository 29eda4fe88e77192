import ts from "typescript";
import type { Finding } from "../model";
import { isRuled, propGroups, propsOf, type Group, type Key, type Trial } from "../probe";
import type { Reading } from "../read";

export interface Prediction extends Trial {
  compiles: boolean;
}

/** A finding as structure suggests it. It stands only if the compiler does all that is predicted. */
export interface Suspicion extends Pick<
  Finding,
  "detail" | "props" | "isNote" | "documented" | "clause" | "evidence" | "lesson"
> {
  /** The call that shows it. */
  example: Prediction;
  /** Calls that rule out another reason for the example's result. */
  controls?: Prediction[];
  /** Where the fix goes, if that is in the reader's file. */
  at: ts.Node[];
}

/** Props that give a control its accessible name. */
export const isLabel = (name: string): boolean => /label|^(alt|title)$/i.test(name);

export const ruledGroups = (reading: Reading): Group[] => propGroups(reading).filter(isRuled);

export function declarationsOf({ keys }: Group): ts.Node[] {
  return keys.flatMap(({ slots }) => slots.flatMap((slot) => slot?.declaration ?? []));
}

const MAX_UNGUARDED = 12;

/** Members with no discriminant and no `?: never` that differ this much are whole sets of props, and no choice. */
export function areWholeSets(group: Group): boolean {
  const isGuard = ({ slots, states }: Key): boolean =>
    slots.some((slot) => slot?.need === "forbidden") ||
    (slots.every(Boolean) && states.slice(1).every(({ literals }) => literals.length > 0));
  return propsOf(group).length > MAX_UNGUARDED && !group.keys.some(isGuard);
}

/** The installed package that this code is in. */
export function packageOf(node: ts.Node): string | undefined {
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(node.getSourceFile().fileName)?.[1];
}

/** The subject itself comes from a package, as when one is audited. */
export function isInstalledSubject({ source, name, checker }: Reading): boolean {
  if (packageOf(source)) return true;
  const [head = ""] = name.split(/\W/);
  const imported = checker.resolveName(head, source, ts.SymbolFlags.Alias, true);
  if (!imported || !(imported.flags & ts.SymbolFlags.Alias)) return false;
  return checker.getAliasedSymbol(imported).declarations?.some(packageOf) ?? false;
}
