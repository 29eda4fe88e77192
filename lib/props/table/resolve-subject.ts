import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { isMessage, type TableMessage } from "../model";
import {
  aliasedTypes,
  compileBeside,
  instanceBlocks,
  locateSubject,
  propsTypeOf,
  signaturesOf,
  SUBJECT_PATH,
  type Located,
  type Scope,
  type SubjectText,
  type TypeContext,
} from "../read";
import { membersOf, type MemberProps } from "./members-of";
import { targetForFunction, targetForType, type Target } from "./target";

export interface TableSubject extends TypeContext {
  written: SubjectText;
  scope: Scope;
  /** The reader's code, as `checker` knows it. */
  source: ts.SourceFile;
  members: MemberProps[];
  target: Target;
  located: Located;
}

/** With `triesTags`, a component that is generic in its element is read with several concrete ones. */
export function resolveSubject(
  compiler: Compiler,
  scope: Scope,
  subject: string,
  triesTags = false,
): TableSubject | TableMessage {
  const located = locateSubject(compiler, scope, subject);
  if (isMessage(located)) return located;
  const { written, type, isValue, isElement } = located;
  const name = `\`${written.text}\``;
  const signatures = signaturesOf(type);
  const finish = (
    { checker, file, source }: Pick<TableSubject, "checker" | "file" | "source">,
    types: (ts.Type | undefined)[],
  ): TableSubject | TableMessage => {
    const isCalled = signatures.length > 0;
    const members = membersOf(types, checker, isCalled ? `The props type of ${name}` : name);
    if (isMessage(members)) return members;
    const target = isCalled
      ? targetForFunction({ text: written.text, type, isValue, isElement }, located)
      : targetForType(written.text);
    return { written, scope, members, target, checker, file, source, located };
  };
  if (signatures.length === 0) return finish(located, [type]);
  if (!signatures.some(({ typeParameters }) => typeParameters)) {
    return finish(located, signatures.map(propsTypeOf));
  }
  const code = signatures.flatMap((each) => instanceBlocks(each, located, triesTags)).join("");
  const second = compileBeside(compiler, scope, code);
  const file = second.file(SUBJECT_PATH);
  const instances = file.statements
    .filter(ts.isBlock)
    .flatMap(({ statements }) => aliasedTypes(statements.slice(-1), second));
  const context = { checker: second.checker, file, source: second.file(scope.path) };
  return finish(context, signatures.every(propsTypeOf) ? instances : [...instances, undefined]);
}
