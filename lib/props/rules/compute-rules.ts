import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { locateSubject, type Located } from "../read/locate";
import { membersOf } from "../table/members-of";
import { isMessage, message } from "../table/message";
import { openScope, type Scope } from "../read/scope";
import { propsTypeOf, signaturesOf } from "../table/signatures";
import type { TableMessage, TableRequest } from "../model/table";
import { analyse } from "../findings/analyze";
import { runTask } from "../read/task";
import { isAny } from "../read/members";
import type { RulesResult } from "../model/rules";
import { mayHaveRules, readProps, type Reading } from "../read/reading";
import { withOpaqueImports } from "../read/opaque-imports";
import { unresolvedBehind } from "../read/unresolved";

export type RulesRequest = Pick<TableRequest, "snippet" | "subject">;

/** `Props<string>` for `Props<T>`: which props go together seldom depends on `T`. */
function withStockArguments(name: string, { declarations }: Scope): string {
  const declared = declarations
    .get(name)
    ?.find((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node));
  const open = declared?.typeParameters?.filter((parameter) => !parameter.default) ?? [];
  return `${name}<${open.map(({ constraint }) => constraint?.getText() ?? "string").join(", ")}>`;
}

function locate(compiler: Compiler, { snippet, subject }: RulesRequest): Located | TableMessage {
  const scope = openScope(withOpaqueImports(compiler, snippet));
  const located = locateSubject(compiler, scope, subject);
  if (!isMessage(located) || located.reason !== "needs-arguments") return located;
  const instance = locateSubject(compiler, scope, withStockArguments(subject.trim(), scope));
  return isMessage(instance) ? located : instance;
}

/** A subject's props as structure shows them, for callers with calls of their own to try. */
export function readSubject(compiler: Compiler, request: RulesRequest): Reading | TableMessage {
  const located = locate(compiler, request);
  if (isMessage(located)) return located;
  const none = message("not-object", `\`${located.name}\` takes no object of props.`);
  return runTask(compiler, readProps(located)) ?? none;
}

export function computeRules(compiler: Compiler, request: RulesRequest): RulesResult {
  const located = locate(compiler, request);
  if (isMessage(located)) return located;
  const { name, type, checker } = located;
  const reading = mayHaveRules(type, checker, name) && runTask(compiler, readProps(located));
  // Where there is nothing to read, the table's message says why.
  const untyped = type
    .getCallSignatures()
    .flatMap((each) => propsTypeOf(each) ?? [])
    .filter(isAny);
  const isCalled = signaturesOf(type).length > 0;
  if (!reading && (!isCalled || untyped.length > 0)) {
    const members = isCalled
      ? membersOf(untyped, checker, `The props type of \`${name}\``)
      : membersOf([type], checker, `\`${name}\``);
    if (isMessage(members)) return members;
  }
  const analysis = reading
    ? runTask(compiler, analyse(reading))
    : { name, rules: [], findings: [], unconfirmed: [] };
  return {
    status: "rules",
    ...analysis,
    unresolved: unresolvedBehind(located.written.references, located.scope().declarations),
  };
}
