import ts from "typescript";
import { findComments, parse } from "../../compiler/syntax";
import { referencesIn } from "../read/declarations";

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
  const file = parse(`type Subject = ${text}\n;`);
  const [alias, ...others] = file.statements;
  if (!text || !alias || others.length > 0 || !ts.isTypeAliasDeclaration(alias)) return undefined;
  const node = alias.type;
  if (node.getText() !== text || findComments(file).length > 0) return undefined;
  const isName = ts.isTypeReferenceNode(node) && !node.typeArguments;
  return { text, isName, references: referencesIn(node), node };
}
