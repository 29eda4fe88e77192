import ts from "typescript";
import { findModuleSpecifiers, lineAt } from "../../compiler/syntax";
import { listComponents, type Component } from "../../props/audit";
import { UsageError } from "../usage-error";
import type { Task } from "../workers/tasks";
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

export const listExported: Task<Exporter, Listed[]> = (exporter, step) => {
  step("");
  return componentsOf(exporter).map(({ name, symbol, declaration }) => {
    const [file, start] = [declaration.getSourceFile(), declaration.getStart()];
    // A member of a type may be shared by components that have nothing else in common.
    const id = `${file.fileName}:${start}:${ts.isPropertySignature(declaration) ? name : ""}`;
    return { name, id, declaredAs: symbol.name, file: file.fileName, line: lineAt(file, start) };
  });
};
