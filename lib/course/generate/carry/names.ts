import ts from "typescript";
import { IMPORTABLE_MODULES } from "../../../compiler/type-packs";
import { createNamer } from "../../../props/probe";
import { groupBy, unique } from "../../../support/lists";

const BUILT_IN = /\/lib\.[\w.]*d\.ts$/;
const PACKAGE = /\/node_modules\/(?:@types\/)?(react|ts-xor|type-fest|zod|csstype)\//;

/** The names that declarations from many files get in one. */
export interface Names {
  /** Nothing for a name that needs no carrying, such as a parameter's. */
  of(symbol: ts.Symbol): string | undefined;
  /** Keeps an import from a library that every answer has, as it was written. */
  keepImport(alias: ts.Symbol): string | undefined;
  fromReact(name: string): string;
  /** Grows while it is read. */
  carried: Map<ts.Symbol, string>;
  imports(): string[];
}

function standsAlone(node: ts.Node): boolean {
  if (ts.isJSDocTypedefTag(node)) return true;
  const { parent } = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const isHolder = ts.isSourceFile(node) || ts.isModuleDeclaration(node);
  return !isHolder && (ts.isSourceFile(parent) || ts.isModuleBlock(parent));
}

function namespacesAround(node: ts.Node): string[] {
  const space = ts.findAncestor(node.parent, ts.isModuleDeclaration);
  return space ? [...namespacesAround(space), space.name.text] : [];
}

/** `roots` keep the names that they are given. Nothing else gets one of those, or one that is `taken`. */
export function createNames(roots: Map<ts.Symbol, string>, taken: string[] = []): Names {
  const fresh = createNamer([...roots.values(), ...taken]);
  const carried = new Map(roots);
  const imported = new Map<string, { from: string; name: string; local: string }>();

  function importName(from: string, name: string, wanted = name): string {
    const known = imported.get(`${from} ${name}`) ?? { from, name, local: fresh(wanted) };
    imported.set(`${from} ${name}`, known);
    return known.local;
  }

  return {
    carried,
    fromReact: (name) => importName("react", name),
    keepImport({ declarations: [node] = [], name }) {
      const specifier = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
      const from = IMPORTABLE_MODULES.find((each) => each === specifier?.getText().slice(1, -1));
      if (!node || !from) return undefined;
      const source = ts.isImportSpecifier(node) ? (node.propertyName ?? node.name).text : "*";
      return importName(from, source, name);
    },
    of(symbol) {
      const nodes = symbol.declarations?.filter(standsAlone) ?? [];
      const [node] = nodes;
      if (!node) return undefined;
      const files = nodes.map((each) => each.getSourceFile().fileName);
      const name = ts.getNameOfDeclaration(node)?.getText() ?? "Default";
      const spaces = namespacesAround(node).filter((space) => !/^(React|global)$/.test(space));
      const [head = name, ...rest] = [...spaces, name];
      if (roots.has(symbol)) return roots.get(symbol);
      if (files.some((file) => BUILT_IN.test(file))) return [head, ...rest].join(".");
      const from = PACKAGE.exec(files[0] ?? "")?.[1];
      if (from) return [importName(from, head), ...rest].join(".");
      if (!carried.has(symbol)) carried.set(symbol, fresh(name));
      return carried.get(symbol);
    },
    imports: () =>
      [...imported.values()].map(({ from, name, local }) => {
        const named = name === local ? name : `${name} as ${local}`;
        return `import ${name === "*" ? named : `{ ${named} }`} from "${from}";`;
      }),
  };
}

const NAMED = /^import \{ (.+) \} from (".+");$/;

/** Joins lines that each import one name. */
export function mergeImports(lines: string[]): string {
  return groupBy(unique(lines), (line) => NAMED.exec(line)?.[2] ?? line)
    .map((alike) => {
      const names = alike.flatMap((line) => NAMED.exec(line)?.[1] ?? []).sort();
      return alike[0].replace(
        NAMED,
        (_, __, from) => `import { ${names.join(", ")} } from ${from};`,
      );
    })
    .join("\n");
}
