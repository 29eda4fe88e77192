import ts from "typescript";
import { messageOf } from "../../compiler/diagnostics";
import { isInstalled, shown } from "../../compiler/project/paths";
import { findModuleSpecifiers, lineAt } from "../../compiler/syntax";
import { UsageError } from "../usage-error";
import type { Task } from "../workers/tasks";
import { findUnknownExports } from "./hidden-errors";
import { listComponents, type Component } from "./list-components";
import { currentProject, sourceFileAt } from "./state";

export interface Exporter {
  path: string;
  /** If set, `path` is a file that only imports this package. */
  package?: string;
}

export interface Listed {
  name: string;
  /** The same for every name of one component. */
  id: string;
  declaredAs: string;
  file: string;
  line: number;
}

const listings = new WeakMap<ts.SourceFile, Component[]>();

export function componentsOf(exporter: Exporter): Component[] {
  const file = sourceFileAt(exporter.path);
  const checker = currentProject().program.getTypeChecker();
  const [imported] = exporter.package === undefined ? [file] : findModuleSpecifiers(file);
  const module = imported && checker.getSymbolAtLocation(imported);
  if (!module && exporter.package !== undefined) {
    throw new UsageError(
      `Cannot find the types of ${exporter.package}. If they are in an @types package, install that. If it has only subpaths, name one, as in ${exporter.package}/button.`,
    );
  }
  const components = listings.get(file) ?? (module ? listComponents(module, checker) : []);
  listings.set(file, components);
  return components;
}

export const isOwn = ({ fileName }: ts.SourceFile): boolean => !isInstalled(fileName);

/** Such as "error at src/Card.tsx:2: Cannot find name 'Bse'". */
export function describeError(error: ts.Diagnostic): string {
  const { file, start = 0 } = error;
  const [summary = ""] = messageOf(error).split("\n");
  const place = file ? ` at ${shown(file.fileName)}:${lineAt(file, start)}` : "";
  return `error${place}: ${summary.replace(/\.$/, "")}`;
}

interface Listing {
  listed: Listed[];
  /** Why the file may export components that are not listed. */
  failure?: { cause: string; message: string };
}

function whyIncomplete(file: ts.SourceFile): Listing["failure"] {
  const unknown = findUnknownExports(file, { program: currentProject().program, isOwn });
  const names = unknown.map(({ name }) => (name === undefined ? "`export *`" : `\`${name}\``));
  return (
    unknown[0] && {
      cause: "in-error",
      message: `the type of ${[...new Set(names)].join(", ")} is unknown, because of an ${describeError(unknown[0].error)}`,
    }
  );
}

export const listExported: Task<Exporter, Listing> = (exporter, step) => {
  step("");
  const source = sourceFileAt(exporter.path);
  // An unclosed quote or brace swallows the declarations after it.
  const [error] = currentProject().program.getSyntacticDiagnostics(source);
  if (error) {
    const message = `there is a syntax ${describeError(error)}`;
    return { listed: [], failure: { cause: "syntax-error", message } };
  }
  const listed = componentsOf(exporter).map(({ name, symbol, declaration }) => {
    const [file, start] = [declaration.getSourceFile(), declaration.getStart()];
    // A member of a type may be shared by components that have nothing else in common.
    const id = `${file.fileName}:${start}:${ts.isPropertySignature(declaration) ? name : ""}`;
    return { name, id, declaredAs: symbol.name, file: file.fileName, line: lineAt(file, start) };
  });
  return { listed, failure: whyIncomplete(source) };
};
