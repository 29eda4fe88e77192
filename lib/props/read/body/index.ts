// What a component's body does with its props: which it ignores, warns about or throws on, and when.
// The code is read, never run.
import ts from "typescript";
import type { ProjectFiles } from "../../../compiler/compiler";
import { lineAt } from "../../../compiler/syntax";
import type { Evidence } from "../../model";
import type { Subject } from "../subject";
import { reveal } from "../unresolved";
import { callersAt, type Caller } from "./callers";
import { namesOf, readBody, type BodyRule } from "./read-body";
import { isReverse, isWorthSaying } from "./state-or-setting";

export { defaultOf } from "./defaults";
export { isOff, type PropState } from "./prop-states";
export type { BodyRule, Gate } from "./read-body";

type Place = Pick<Subject, "source" | "hiddenLines">;

const MAX_QUOTED_LINE = 160;

/** The line on which a node starts, as its author sees it. */
export function evidenceAt(node: ts.Node, place: Place, project?: ProjectFiles): Evidence {
  const file = node.getSourceFile();
  const line = lineAt(file, node.getStart());
  const starts = file.getLineStarts();
  const text = reveal(file.text.slice(starts[line - 1], starts[line])).trim();
  return {
    file: project?.nameOf(file),
    line: line - (file === place.source ? place.hiddenLines : 0),
    text: text.length > MAX_QUOTED_LINE ? `${text.slice(0, MAX_QUOTED_LINE - 1)}…` : text,
  };
}

/** The symbol of `Menu` or `Menu.Item` in the subject's file. */
export function symbolOfSubject({
  name,
  source,
  checker,
}: Pick<Subject, "name" | "source" | "checker">): ts.Symbol | undefined {
  const [head = "", ...rest] = name.replace(/<.*/s, "").split(".");
  return rest.reduce(
    (symbol, key) => symbol && checker.getTypeOfSymbol(symbol).getProperty(key),
    checker.resolveName(head, source, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true),
  );
}

/** Where a project renders a component, tests and stories apart. */
export function callersOf(
  component: ts.Symbol | undefined,
  context: Place & Pick<Subject, "checker">,
  project: ProjectFiles,
): Caller[] {
  const names = namesOf(context.checker);
  const code = names.implementationOf(names.declarationOf(component))?.code;
  return code ? callersAt(evidenceAt(code, context, project), project, names) : [];
}

/** The rules in a component's body that are worth saying. In a project, its callers have a say. */
export function bodyRules(
  component: ts.Symbol | undefined,
  context: Place & Pick<Subject, "checker">,
  project?: ProjectFiles,
): BodyRule[] {
  const body = readBody(component, context.checker);
  if (!body?.rules.length) return [];
  const names = namesOf(context.checker);
  const callers = project ? callersOf(component, context, project) : [];
  const said = body.rules.filter((rule) => isWorthSaying(rule, body, callers, names));
  return said.filter((rule) => !isReverse(rule, body.rules, said));
}
