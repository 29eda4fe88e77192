import ts from "typescript";
import type { Compilation, Compiler } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import { isErrorType } from "../../compiler/internals";
import { findComments, nodeAt, parse } from "../../compiler/syntax";
import { message } from "../messages";
import type { TableMessage } from "../model";
import { referencesIn } from "./declarations";
import { isAny } from "./members";
import { propsTypeOf, signaturesOf } from "./receiver";
import { importsFrom, type Scope } from "./scope";
import type { Subject } from "./subject";
import { findSubjectError } from "./subject-errors";

export interface Located extends Subject {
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

export interface SubjectText {
  text: string;
  /** `Button` or `Menu.Item`, which may name a value as well as a type. */
  isName: boolean;
  references: string[];
  node: ts.TypeNode;
}

/** The subject is user text bound for generated code, so it must be one type and nothing more. */
export function readSubjectText(subject: string): SubjectText | undefined {
  const text = subject.trim();
  const file = parse(`type TableSubject = ${text}\n;`);
  const [alias, ...others] = file.statements;
  if (!text || !alias || others.length > 0 || !ts.isTypeAliasDeclaration(alias)) return undefined;
  const node = alias.type;
  if (node.getText() !== text || findComments(file).length > 0) return undefined;
  const isName = ts.isTypeReferenceNode(node) && !node.typeArguments;
  return { text, isName, references: referencesIn(node), node };
}

const NEEDS_ARGUMENTS = [2314, 2707];
const IS_VALUE = 2749;
const NOT_FOUND = [2304, 2339, 2503, 2552, 2694, 2702, 2713, 2724];

export function invalidSubject(subject: string): TableMessage {
  const opening = subject.trim() ? "That is not one name or one type." : "Nothing is chosen.";
  const advice = 'Name a type or a component, or write a type such as `Omit<Props, "id">`.';
  return message("invalid-subject", `${opening} ${advice}`);
}

function requiredParameters({ file, start = 0 }: ts.Diagnostic, checker: ts.TypeChecker): string {
  const reference = file && ts.findAncestor(nodeAt(file, start), ts.isTypeReferenceNode);
  const named = reference && checker.getSymbolAtLocation(reference.typeName);
  const symbol =
    named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const declaration = symbol?.declarations?.find(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
  const required = declaration?.typeParameters?.filter((parameter) => !parameter.default);
  return required?.map(({ name }) => name.text).join(", ") ?? "…";
}

/** For an error in the subject as written, rather than in the code that declares it. */
export function explainTypeError(
  error: ts.Diagnostic,
  { text, isName }: SubjectText,
  checker: ts.TypeChecker,
): TableMessage {
  if (isName && NEEDS_ARGUMENTS.includes(error.code)) {
    const example = `${text}<${requiredParameters(error, checker)}>`;
    const advice = `Write \`${example}\`, with your own types between the angle brackets.`;
    return message("needs-arguments", `\`${text}\` is generic. ${advice}`);
  }
  if (isName && error.code === IS_VALUE) {
    const advice = `For its type, write \`typeof ${text}\`.`;
    return message("not-object", `\`${text}\` is a value, not a type or a component. ${advice}`);
  }
  const reason = NOT_FOUND.includes(error.code) ? "missing" : "in-error";
  return message(reason, `\`${text}\` has an error: ${messageOf(error).split("\n")[0]}`);
}
