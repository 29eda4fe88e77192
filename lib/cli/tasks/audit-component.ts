import path from "node:path";
import ts from "typescript";
import { isErrorType } from "../../compiler/internals";
import { isInstalled } from "../../compiler/project/paths";
import { lineAt } from "../../compiler/syntax";
import type { AuditedComponent } from "../../props/audit";
import { computeRules, mayHaveRules } from "../../props/findings";
import { capitalize } from "../../props/messages";
import {
  bodyRules,
  propsTypeIn,
  signaturesOf,
  topLevelDeclarations,
  type RulesRequest,
} from "../../props/read";
import type { Task } from "../workers/tasks";
import { withEnforcement } from "./enforcement";
import { findErrorBehind } from "./hidden-errors";
import type { Component } from "./list-components";
import { componentsOf, describeError, isOwn, type Exporter } from "./list-exported";
import { currentProject, hasUnresolvedTypes, snippetOf, sourceFileAt } from "./state";

export type Analyzed = Pick<
  AuditedComponent,
  "rules" | "findings" | "silenced" | "unconfirmed" | "failure"
>;

/** In its own file, findings have their lines, and a witness can use the names that are there. */
function inOwnFile({ name, exported }: Component, exporter: Exporter): RulesRequest | undefined {
  if (exporter.package !== undefined) return undefined;
  const file = sourceFileAt(exporter.path);
  const checker = currentProject().program.getTypeChecker();
  const [head = ""] = name.split(".");
  const local =
    topLevelDeclarations(file).has(head) &&
    checker.resolveName(head, file, ts.SymbolFlags.Value, true);
  const module = checker.getSymbolAtLocation(file);
  const given = module && checker.tryGetMemberInModuleExports(exported, module);
  if (!local || !given || checker.getTypeOfSymbol(local) !== checker.getTypeOfSymbol(given))
    return undefined;
  return { snippet: snippetOf(exporter).snippet, subject: name };
}

function asImported({ name, exported }: Component, exporter: Exporter): RulesRequest {
  const from = JSON.stringify(exporter.package ?? exporter.path);
  // JSX would take `unstable_Grid` for an HTML element.
  const subject = capitalize(name);
  const source = `import { ${exported} as ${subject.split(".")[0]} } from ${from};\n`;
  return { snippet: { source }, subject };
}

function propsTypesOf(component: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  return signaturesOf(component).flatMap(
    (signature) => propsTypeIn(signature, { kind: "component", notation: "jsx" }, checker) ?? [],
  );
}

/** Why some of a component's props are unknown, if they are. */
function whyUnreadable({ symbol, type }: Component): Analyzed["failure"] {
  const { program } = currentProject();
  const isUnknown = propsTypesOf(type, program.getTypeChecker()).some(isErrorType);
  const error = findErrorBehind(symbol, { program, isOwn, countsUnreported: isUnknown });
  if (!error && !isUnknown) return undefined;
  const message = error
    ? `its props depend on code with an ${describeError(error)}`
    : "its props type depends on a type that a package does not declare, or cannot import";
  return { cause: "in-error", message };
}

export const auditComponent: Task<Exporter & { name: string }, Analyzed> = async (
  request,
  step,
) => {
  const { program, compilerAt } = currentProject();
  const component = componentsOf(request).find(({ name }) => name === request.name);
  step("");
  const failure = component && whyUnreadable(component);
  const nothing = { rules: [], findings: [], unconfirmed: [], failure };
  if (!component) return nothing;
  const file = component.declaration.getSourceFile();
  const isUnsure = file.fileName === request.path && hasUnresolvedTypes(file);
  const checker = program.getTypeChecker();
  const { project } = compilerAt(request.path);
  const hasBodyRules = (): boolean =>
    bodyRules(component.symbol, { checker, source: file, hiddenLines: 0 }, project).length > 0;
  if (!isUnsure && !mayHaveRules(component.type, checker) && !hasBodyRules()) return nothing;

  const own = inOwnFile(component, request);
  const place = own ? request.path : `${path.posix.dirname(request.path)}/audit.tsx`;
  const result = computeRules(compilerAt(place), {
    ...(own ?? asImported(component, request)),
    isSound: !failure,
  });
  if (result.status === "message") {
    const { reason: cause, message } = result;
    const isUnread = cause === "in-error" || cause === "missing";
    return isUnread ? { ...nothing, failure: failure ?? { cause, message } } : nothing;
  }
  const hasLines = own && file.fileName === request.path && !isInstalled(file.fileName);
  const line = lineAt(file, component.declaration.getStart());
  const findings = (await withEnforcement(result.findings)).map((finding) => ({
    ...finding,
    line: hasLines ? finding.line : line,
  }));
  const { rules, silenced, unconfirmed } = result;
  return { rules, findings, silenced, unconfirmed, failure };
};
