import ts from "typescript";
import type { Compilation, Compiler } from "../../compiler/compiler";
import { isAny } from "./members";
import type { Named } from "./subject";
import { isErrorType } from "./unresolved";
import { message } from "../table/message";
import { importsFrom, type Scope } from "./scope";
import { propsTypeOf, signaturesOf } from "../table/signatures";
import { findSubjectError } from "./subject-errors";
import { explainTypeError, invalidSubject } from "../table/subject-messages";
import { readSubjectText, type SubjectText } from "../table/subject-text";
import type { TableMessage } from "../model/table";

export interface Located extends Named {
  written: SubjectText;
  isElement: boolean;
}

export const SUBJECT_PATH = "/subject.tsx";

/** One alias for each question, in the order in which `locateSubject` reads the answers. */
function questions({ text, isName }: SubjectText, { prefix }: Scope): string {
  const isElement = (type: string): string =>
    `[${type}] extends [import("react").JSX.ElementType] ? true : false`;
  const types = [text, isName ? `typeof ${text}` : "unknown"];
  return [...types, ...types.map(isElement)]
    .map((type, index) => `type ${prefix}${index} = ${type};\n`)
    .join("");
}

export function aliasedTypes(nodes: readonly ts.Node[], { checker }: Compilation): ts.Type[] {
  return nodes
    .filter(ts.isTypeAliasDeclaration)
    .map(({ type }) => checker.getTypeFromTypeNode(type));
}

export function compileBeside(compiler: Compiler, scope: Scope, code: string): Compilation {
  const files = { [scope.path]: scope.text, [SUBJECT_PATH]: importsFrom(scope) + code };
  return compiler.compile(files, scope.options);
}

/** Finds what the subject's text means in the scope: a type, or a value that takes props. */
export function locateSubject(
  compiler: Compiler,
  scope: Scope,
  subject: string,
): Located | TableMessage {
  const written = readSubjectText(subject);
  if (!written) return invalidSubject(subject);
  const first = compileBeside(compiler, scope, questions(written, scope));
  const { program, checker } = first;
  const file = first.file(SUBJECT_PATH);
  if (program.getSyntacticDiagnostics(file).length > 0) return invalidSubject(subject);
  const blocked = findSubjectError(first, scope, written, false);
  if (blocked) return blocked;

  const name = `\`${written.text}\``;
  // Without this, a deleted `Option` or `Notification` would quietly mean the DOM's.
  if (written.isName && !written.text.includes(".") && !scope.declarations.has(written.text)) {
    return message("missing", `There is no type or component named ${name} in this code.`);
  }
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  const [typeError, valueError] = aliases.map(({ pos, end }) =>
    program.getSemanticDiagnostics(file).find(({ start = 0 }) => pos <= start && start < end),
  );
  const [asType, asValue, typeIsElement, valueIsElement] = aliasedTypes(aliases, first);
  const isTrue = (type?: ts.Type): boolean => !!type && checker.typeToString(type) === "true";
  const isFunction = !valueError && !!asValue && signaturesOf(asValue).length > 0;
  // A name that is both a type and a function means the function only if that is a component.
  const isValue = typeError
    ? isFunction || (!valueError && !!asValue && isAny(asValue))
    : isFunction && isTrue(valueIsElement);
  if (typeError && !isValue) return explainTypeError(typeError, written, checker);
  const type = (isValue ? asValue : asType) ?? checker.getAnyType();

  // A missing import matters only if nothing is left of the subject without it.
  const isLost = [type, ...signaturesOf(type).flatMap((each) => propsTypeOf(each) ?? [])].some(
    isErrorType,
  );
  const missing = isLost && findSubjectError(first, scope, written, true);
  if (missing) return missing;
  const source = first.file(scope.path);
  return {
    name: written.text,
    written,
    type,
    isValue,
    checker,
    file,
    source,
    isElement: isTrue(isValue ? valueIsElement : typeIsElement),
    hiddenLines: source.getLineAndCharacterOfPosition(scope.offset).line,
    scope: () => scope,
  };
}
