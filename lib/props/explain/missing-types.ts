// Which errors of a pasted file are real, where some of its types cannot be had.
import ts from "typescript";
import { isMismatch } from "../../compiler/diagnostics";
import { isErrorType } from "../../compiler/internals";
import { findModuleSpecifiers, nodeAt } from "../../compiler/syntax";
import { unresolvedIn, unresolvedSpecifiers } from "../read";

/** The module that the error is about, if the error is that it cannot be found. */
export function unresolvedImportAt(
  { file, start }: ts.Diagnostic,
  checker: ts.TypeChecker,
): string | undefined {
  if (!file || start === undefined) return undefined;
  const node = nodeAt(file, start);
  if (!ts.isStringLiteralLike(node) || !findModuleSpecifiers(file).includes(node)) return undefined;
  return checker.getSymbolAtLocation(node) ? undefined : node.text;
}

/** A parameter, a rest parameter or a destructured name has no type to take from its context. */
const IMPLICIT_ANY = [7006, 7019, 7031];
const UNUSED_EXPECTATION = 2578;

function receiverOf(node: ts.Node): ts.Node | undefined {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.expression;
  if (ts.isTaggedTemplateExpression(node)) return node.tag;
  return ts.isJsxElement(node)
    ? node.openingElement.tagName
    : ts.isJsxOpeningLikeElement(node)
      ? node.tagName
      : undefined;
}

/** An unresolved import is `any`, so a function that is given to it gets no types for its parameters. */
export function isKnockOn(
  { file, start = 0, code }: ts.Diagnostic,
  checker: ts.TypeChecker,
): boolean {
  if (!file || ![...IMPLICIT_ANY, UNUSED_EXPECTATION].includes(code)) return false;
  if (unresolvedSpecifiers(file, checker).length === 0) return false;
  // The error that the comment expects may well need the missing types.
  if (code === UNUSED_EXPECTATION) return true;
  const callback = ts.findAncestor(nodeAt(file, start), ts.isFunctionLike);
  const cause = ts.findAncestor(callback, (node) => {
    if (ts.isBlock(node) && !ts.findAncestor(callback, ts.isReturnStatement)) return "quit";
    const receiver = receiverOf(node);
    const hasContext = ts.isExpression(node) || ts.isJsxAttributes(node);
    const types = [
      receiver && checker.getTypeAtLocation(receiver),
      hasContext && checker.getContextualType(node),
    ];
    return types.some((type) => type && isErrorType(type));
  });
  return cause !== undefined;
}

const CANNOT_FIND = [2304, 2503, 2552, 2580, 2591];
const NO_SUCH_PROPERTY = 2339;
/** What Node or a bundler declares. */
const ENVIRONMENT = /^(process|NodeJS|require|module|global|Buffer|__(dirname|filename|DEV__))$/;

/** Such as `process` or `import.meta.env`, if the error is that it is not declared. */
export function missingGlobalAt({ file, start = 0, code }: ts.Diagnostic): string | undefined {
  const node = file && nodeAt(file, start);
  if (!node || !ts.isIdentifier(node)) return undefined;
  if (CANNOT_FIND.includes(code)) return ENVIRONMENT.test(node.text) ? node.text : undefined;
  const isOfMeta =
    ts.isPropertyAccessExpression(node.parent) && ts.isMetaProperty(node.parent.expression);
  return code === NO_SUCH_PROPERTY && isOfMeta ? `import.meta.${node.text}` : undefined;
}

/** The props that an error is about, where they are written out. */
function writtenPropsAt(node: ts.Node): ts.JsxAttributes | ts.ObjectLiteralExpression | undefined {
  const holder = ts.findAncestor(node, (each) =>
    ts.isFunctionLike(each) || ts.isStatement(each)
      ? "quit"
      : ts.isJsxOpeningLikeElement(each) ||
        ts.isObjectLiteralExpression(each) ||
        ts.isVariableDeclaration(each),
  );
  if (holder && ts.isJsxOpeningLikeElement(holder)) return holder.attributes;
  const value = holder && ts.isVariableDeclaration(holder) ? holder.initializer : holder;
  return value && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** In code rewritten by `withOpenBases`: a rejected call none of whose values came from an opaque type. */
export function isRejectedAnyway(error: ts.Diagnostic, checker: ts.TypeChecker): boolean {
  const props =
    error.file && isMismatch(error) && writtenPropsAt(nodeAt(error.file, error.start ?? 0));
  if (!props) return false;
  const isFromOpaque = (node: ts.Node): boolean | undefined => {
    if (!ts.isIdentifier(node) || ts.isJsxAttribute(node.parent))
      return node.forEachChild(isFromOpaque);
    if (ts.isPropertyAssignment(node.parent) && node.parent.name === node) return false;
    const type = checker.getTypeAtLocation(node);
    const hasOpaqueProp = type
      .getProperties()
      .some(({ escapedName }) => String(escapedName).startsWith("__@species"));
    return (
      (type.flags & ts.TypeFlags.Unknown) !== 0 ||
      hasOpaqueProp ||
      (unresolvedIn(type, checker).length > 0 && !isErrorType(type))
    );
  };
  return !props.forEachChild(isFromOpaque);
}
