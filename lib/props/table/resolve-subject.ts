import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import {
  aliasedTypes,
  compileBeside,
  locateSubject,
  SUBJECT_PATH,
  type Located,
} from "../read/locate";
import { membersOf, type Member } from "./members-of";
import { isMessage } from "./message";
import type { Scope } from "../read/scope";
import { instanceBlocks, propsTypeOf, signaturesOf } from "./signatures";
import type { SubjectText } from "./subject-text";
import { targetForFunction, targetForType, type Target } from "./target";
import type { TypeContext } from "../read/type-text";
import type { TableMessage } from "../model/table";

export interface Subject extends TypeContext {
  written: SubjectText;
  scope: Scope;
  /** The reader's code, as `checker` knows it. */
  source: ts.SourceFile;
  members: Member[];
  target: Target;
  located: Located;
}

/** With `triesTags`, a component that is generic in its element is read with several concrete ones. */
export function resolveSubject(
  compiler: Compiler,
  scope: Scope,
  subject: string,
  triesTags = false,
): Subject | TableMessage {
  const located = locateSubject(compiler, scope, subject);
  if (isMessage(located)) return located;
  const { written, type, isValue, isElement } = located;
  const name = `\`${written.text}\``;
  const signatures = signaturesOf(type);
  const finish = (
    { checker, file, source }: Pick<Subject, "checker" | "file" | "source">,
    types: (ts.Type | undefined)[],
  ): Subject | TableMessage => {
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
