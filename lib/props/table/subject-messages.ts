import ts from "typescript";
import { messageOf } from "../../compiler/diagnostics";
import { nodeAt } from "../../compiler/syntax";
import { message } from "./message";
import type { SubjectText } from "./subject-text";
import type { TableMessage } from "../model/table";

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
