// Functions and names whose meaning is taken on trust, because their code cannot be read.
import ts from "typescript";
import { lastName } from "./names";

export type KnownCall =
  /** Calls its first argument and returns the result. */
  | "memo"
  /** Returns its first argument. */
  | "callback"
  /** Calls its first argument after every first render. */
  | "effect"
  | "imperative-handle"
  | "state"
  | "boolean"
  /** Joins class names, and skips what is falsy. */
  | "classes"
  /** Has no side effect. */
  | "pure"
  /** Returns the props that it is given, with a theme's defaults. */
  | "themed-props"
  | "warning"
  /** Throws if its first argument is falsy. */
  | "assertion";

const BY_TEXT: [RegExp, KnownCall][] = [
  [/^(React\.)?useMemo$/, "memo"],
  [/^(React\.)?(useCallback|useEffectEvent)$/, "callback"],
  [/^(React\.)?use(Layout|Insertion|Isomorphic(Layout)?|Enhanced)?Effect$/, "effect"],
  [/^(React\.)?useImperativeHandle$/, "imperative-handle"],
  [/^(React\.)?use(State|Reducer|Ref)$|^useControll(ed|able)\w*$|^useUncontrolled$/, "state"],
  [/^Boolean$/, "boolean"],
  [/^(clsx|cn|cx|class[nN]ames|twMerge|twJoin)$/, "classes"],
  [/^(String|Number|parseInt|parseFloat|isNaN|encodeURIComponent|(Math|Number)\.\w+)$/, "pure"],
  [/^(Array\.isArray|Object\.(keys|values|entries)|JSON\.stringify)$/, "pure"],
  [/^(React\.)?(isValidElement|cloneElement|createElement|Children\.\w+)$/, "pure"],
  [/^use(Default|Theme)?Props$/, "themed-props"],
  [/^console\.(warn|error)$|^(warn|warnOnce|devWarn)$/, "warning"],
  [/^(invariant|assert)$/, "assertion"],
];

/** `function useThemed<P>(name: string, props: P): P` can only give back what it was given. */
function isIdentityHook(declaration: ts.Declaration): boolean {
  if (!ts.isFunctionDeclaration(declaration) || declaration.body) return false;
  const { name, typeParameters = [], parameters, type } = declaration;
  const result = type?.getText();
  return (
    /^use[A-Z]/.test(name?.text ?? "") &&
    [...typeParameters].some((each) => each.name.text === result) &&
    parameters.filter((each) => each.type?.getText() === result).length === 1
  );
}

export function knownCall(callee: ts.Expression, symbol?: ts.Symbol): KnownCall | undefined {
  if (!lastName(callee)) return undefined;
  const text = callee.getText();
  const known = BY_TEXT.find(([pattern]) => pattern.test(text))?.[1];
  return known ?? (symbol?.declarations?.some(isIdentityHook) ? "themed-props" : undefined);
}

/** Methods of strings, numbers and arrays that change nothing. */
export const PURE_METHOD =
  /^(at|charAt|concat|endsWith|every|filter|find(Last)?(Index)?|flat|flatMap|forEach|includes|indexOf|join|map|pad(Start|End)|repeat|replace(All)?|slice|some|split|startsWith|substring|to(Fixed|LowerCase|UpperCase|String|LocaleString|Sorted|Reversed)|trim(Start|End)?)$/;

/** What a name such as `process.env.NODE_ENV` or `__DEV__` is in a development build. */
export function inDevelopment(node: ts.Expression): string | true | undefined {
  const name = lastName(node);
  if (name === "NODE_ENV") return "development";
  return /^(DEV|__DEV__|IS_DEV|isDev(elopment)?)$/.test(name) ? true : undefined;
}

/** Attributes that report what an element is doing now. */
export const STATE_ATTRIBUTE =
  /^(aria-(busy|checked|current|disabled|expanded|invalid|pressed|selected)|checked|disabled|open|readOnly|selected)$/;

/** A class's helpers, by convention. Any other public method may be called through a ref. */
export const INTERNAL_MEMBER = /^(_|#|(render|handle|on|get|is|has|should)[A-Z](?!omponent))/;

/** A module's objects and arrays are trusted not to change only if they are named as constants. */
export const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$|^default|Defaults$|DefaultProps$/;
