/** The compiler options that a snippet may change. The rest are fixed: see `compiler.ts`. */
export const OPTION_NAMES = [
  "strict",
  "exactOptionalPropertyTypes",
  "noUncheckedIndexedAccess",
  "strictNullChecks",
  "strictFunctionTypes",
  "strictBindCallApply",
  "strictPropertyInitialization",
  "strictBuiltinIteratorReturn",
  "noImplicitAny",
  "noImplicitThis",
  "useUnknownInCatchVariables",
  "noImplicitReturns",
  "noImplicitOverride",
  "noFallthroughCasesInSwitch",
  "noPropertyAccessFromIndexSignature",
  "noUnusedLocals",
  "noUnusedParameters",
  "allowUnreachableCode",
  "allowUnusedLabels",
  "noErrorTruncation",
  "isolatedModules",
  "verbatimModuleSyntax",
  "erasableSyntaxOnly",
] as const;

export type OptionName = (typeof OPTION_NAMES)[number];
export type Options = Partial<Record<OptionName, boolean>>;

/** The official playground reads option names in any letter case, so we do too. */
export function findOptionName(name: string): OptionName | undefined {
  return OPTION_NAMES.find((known) => known.toLowerCase() === name.toLowerCase());
}
