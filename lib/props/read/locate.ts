import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import { isErrorType } from "../../compiler/internals";
import { NAMES_PATH } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { findComments, nodeAt, parse } from "../../compiler/syntax";
import { unique } from "../../support/lists";
import { remember } from "../../support/remember";
import { describeObstacle } from "../messages";
import { isMessage, type Obstacle, type TableMessage, type TableRequest } from "../model";
import { referencesIn } from "./declarations";
import { isAny, membersIn } from "./members";
import { withOpaqueImports } from "./opaque-imports";
import { propsTypeOf, receiverOf, signaturesOf } from "./receiver";
import { hiddenLinesIn, importsFrom, openScope, type Scope } from "./scope";
import type { Subject } from "./subject";
import { findSubjectError } from "./subject-errors";

export type RulesRequest = Pick<TableRequest, "snippet" | "subject"> & {
  /** The caller has looked for errors in the subject, which saves a check of the whole file. */
  isSound?: boolean;
};

export interface Located extends Subject {
  written: SubjectText;
}

const SUBJECT_PATH = "/subject.tsx";

/** Finds what the subject's text means in the scope: a type, or a value that takes props. */
function locateIn(
  compiler: Compiler,
  scope: Scope,
  subject: string,
  isSound = false,
): Located | TableMessage {
  const written = readSubjectText(subject);
  if (!written) return describeObstacle({ kind: "not-a-subject", text: subject });
  const name = written.text;
  const meanings = [name, written.isName ? `typeof ${name}` : "unknown"];
  const code = meanings.map((type, at) => `type ${scope.prefix}${at} = ${type};\n`).join("");
  const files = {
    [scope.path]: scope.text,
    [NAMES_PATH]: importsFrom(scope),
    [SUBJECT_PATH]:
      importsFrom(
        scope,
        unique(written.references).filter((each) => scope.declarations.has(each)),
      ) + code,
  };
  const first = compiler.compile(files, scope.options);
  const { program, checker } = first;
  const file = first.file(SUBJECT_PATH);
  if (program.getSyntacticDiagnostics(file).length > 0)
    return describeObstacle({ kind: "not-a-subject", text: subject });
  const blocked = !isSound && findSubjectError(first, scope, written, false);
  if (blocked) return blocked;

  // Without this, a deleted `Option` or `Notification` would quietly mean the DOM's.
  if (written.isName && !written.text.includes(".") && !scope.declarations.has(written.text)) {
    return describeObstacle({ kind: "undeclared", name });
  }
  const aliases = file.statements.filter(ts.isTypeAliasDeclaration);
  const [typeError, valueError] = aliases.map(({ pos, end }) =>
    program.getSemanticDiagnostics(file).find(({ start = 0 }) => pos <= start && start < end),
  );
  const [asType, asValue] = aliases.map(({ type }) => checker.getTypeFromTypeNode(type));
  const isFunction = !valueError && !!asValue && signaturesOf(asValue).length > 0;
  // A name that is both a type and a function means the function only if that is a component.
  const isValue = typeError
    ? isFunction || (!valueError && !!asValue && isAny(asValue))
    : isFunction &&
      receiverOf({ name, type: asValue, isValue: true, checker })?.kind === "component";
  if (typeError && !isValue) return describeObstacle(obstacleIn(typeError, written, checker));
  const type = (isValue ? asValue : asType) ?? checker.getAnyType();

  // A missing import matters only if nothing is left of the subject without it.
  const isLost = [type, ...signaturesOf(type).flatMap((each) => propsTypeOf(each) ?? [])].some(
    isErrorType,
  );
  const missing = isLost && findSubjectError(first, scope, written, true);
  if (missing) return missing;
  const source = first.file(scope.path);
  return {
    name,
    written,
    type,
    isValue,
    checker,
    file: first.file(NAMES_PATH),
    source,
    hiddenLines: hiddenLinesIn(source, scope),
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
function readSubjectText(subject: string): SubjectText | undefined {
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

function requiredParameters({ file, start = 0 }: ts.Diagnostic, checker: ts.TypeChecker): string[] {
  const reference = file && ts.findAncestor(nodeAt(file, start), ts.isTypeReferenceNode);
  const named = reference && checker.getSymbolAtLocation(reference.typeName);
  const symbol =
    named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const declaration = symbol?.declarations?.find(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
  const required = declaration?.typeParameters?.filter((parameter) => !parameter.default);
  return required?.map(({ name }) => name.text) ?? [];
}

/** For an error in the subject as written, rather than in the code that declares it. */
function obstacleIn(
  error: ts.Diagnostic,
  { text: name, isName }: SubjectText,
  checker: ts.TypeChecker,
): Obstacle {
  if (isName && NEEDS_ARGUMENTS.includes(error.code))
    return { kind: "needs-arguments", name, parameters: requiredParameters(error, checker) };
  if (isName && error.code === IS_VALUE) return { kind: "value", name };
  const [summary = ""] = messageOf(error).split("\n");
  return { kind: "error-in-name", name, error: summary, isMissing: NOT_FOUND.includes(error.code) };
}

/** `Props<string>` for `Props<T>`: which props go together seldom depends on `T`. */
function withStockArguments(name: string, { declarations }: Scope): string {
  const declared = declarations
    .get(name)
    ?.find((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node));
  const open = declared?.typeParameters?.filter((parameter) => !parameter.default) ?? [];
  return `${name}<${open.map(({ constraint }) => constraint?.getText() ?? "string").join(", ")}>`;
}

/** An audit asks about every component of a file, which must not cost a parse of the file each. */
const scopesFor = remember((compiler: Compiler) =>
  remember((snippet: Snippet) => openScope(withOpaqueImports(compiler, snippet))),
);

/** Finds the subject in a snippet. `fileName` keeps two snippets apart in one program. */
export function locate(
  compiler: Compiler,
  { snippet, subject, isSound }: RulesRequest,
  fileName?: string,
): Located | TableMessage {
  const scope =
    fileName === undefined
      ? scopesFor(compiler)(snippet)
      : openScope(withOpaqueImports(compiler, snippet), fileName);
  const located = locateIn(compiler, scope, subject, isSound);
  if (!isMessage(located) || located.reason !== "needs-arguments") return located;
  const instance = locateIn(compiler, scope, withStockArguments(subject.trim(), scope));
  if (isMessage(instance)) return located;
  // In `Xor<A, B>` the arguments are the props, so no stock type can stand for them.
  const { type, checker } = instance;
  return signaturesOf(type).length + membersIn(type, checker).length > 0 ? instance : located;
}
