import { createRequire } from "node:module";
import { afterAll, describe, expect, test, vi } from "vitest";

const require = createRequire(import.meta.url);
afterAll(() => {
  vi.doUnmock("typescript");
  vi.resetModules();
});

describe.each(["typescript", "typescript-5.9", "typescript-5.4"])("%s", async (name) => {
  const ts = require(name);
  vi.resetModules();
  vi.doMock("typescript", () => ({ default: ts }));
  const internals = await import("./internals");
  vi.doUnmock("typescript");
  vi.resetModules();

  const OPTIONS = { strict: true, noLib: true, types: [] };
  const parse = (text, file = "/a.ts") =>
    ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true);
  function compile(files, { host, ...settings } = {}) {
    const program = ts.createProgram({
      rootNames: ["/a.ts"],
      options: OPTIONS,
      host: {
        ...ts.createCompilerHost(OPTIONS),
        directoryExists: () => true,
        fileExists: (file) => file in files,
        readFile: (file) => files[file],
        getSourceFile: (file) => (file in files ? parse(files[file], file) : undefined),
        ...host,
      },
      ...settings,
    });
    const [checker, file] = [program.getTypeChecker(), program.getSourceFile("/a.ts")];
    const typeAt = (at) => checker.getTypeFromTypeNode(file.statements[at].type);
    return { program, checker, file, typeAt };
  }

  test("a mapped type gives the type that it maps", () => {
    const { typeAt } = compile({
      "/a.ts": `type U = { a: 1; k: 1 } | { b: 1; k: 2 };
        type Take<T, K extends keyof T> = { [P in K]: T[P] };
        type M = Take<U, "k">;`,
    });
    expect(internals.modifiersTypeOf(typeAt(2))).toBe(typeAt(0));
  });

  test("a misspelt name gets the compiler's suggestion", () => {
    const names = new Set(["document", "window"]);
    expect(internals.spellingSuggestion("documnet", names)).toBe("document");
    expect(internals.spellingSuggestion("button", names)).toBeUndefined();
  });

  test("an unknown name is an error type, and a written any is not", () => {
    const { typeAt } = compile({ "/a.ts": "type A = Gone; type B = typeof gone; type C = any;" });
    expect([0, 1, 2].map(typeAt).map(internals.isErrorType)).toEqual([true, true, false]);
  });

  test("a file can export another's own symbols, unless a name means two of them", () => {
    const { program, checker, file } = compile(
      {
        "/a.ts":
          "type Own = 1; export default function Main() {} type Two = 1; export const Two = 2;",
        "/b.ts": "export { Own as x, Main as y };",
        "/c.ts": "export { Own as x, Two as y };",
      },
      { rootNames: ["/a.ts", "/b.ts", "/c.ts"] },
    );
    const [b, c] = ["/b.ts", "/c.ts"].map((name) => program.getSourceFile(name));
    expect(internals.forwardExports(c, file, checker)).toBe(false);
    expect(internals.forwardExports(b, file, checker)).toBe(true);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(b));
    expect(exported.map(({ declarations }) => file.statements.indexOf(declarations[0]))).toEqual([
      0, 1,
    ]);
  });

  test("a printed name keeps its symbol", () => {
    const { checker, typeAt } = compile({ "/a.ts": "type A = Item; interface Item { a: 1 }" });
    const { typeName } = checker.typeToTypeNode(typeAt(0), undefined, undefined);
    expect(internals.symbolOfPrinted(typeName)).toBe(typeAt(0).symbol);
  });

  test("a parsed file has its errors, directives and pragmas", () => {
    expect(internals.firstSyntaxError(parse("let a = ;")).start).toBe(8);
    const file = parse("// @ts-nocheck\n/** @jsx h */\n// @ts-ignore\nlet a;");
    expect(internals.firstSyntaxError(file)).toBeUndefined();
    expect(file.checkJsDirective).toMatchObject({ enabled: false, pos: 0 });
    expect(file.pragmas.get("jsx").range.pos).toBe(15);
    expect(file.commentDirectives).toMatchObject([{ range: { pos: 29 } }]);
  });

  test("an alias is reported when it is resolved, and not before", () => {
    const { program, checker, typeAt } = compile({
      "/a.ts": '/// <reference path="b.d.ts" />\ntype A = Whole; type B = Whole["inside"];',
      "/b.d.ts": "type Watched = 1; interface Whole { inside: Watched }",
    });
    const listener = vi.fn();
    internals.onAliasResolved(program.getSourceFile("/b.d.ts").statements[0], listener);
    checker.typeToString(typeAt(0));
    expect(listener).not.toHaveBeenCalled();
    typeAt(1);
    expect(listener).toHaveBeenCalled();
  });

  test("a program checks a file that is bound and added later", () => {
    const { program } = compile({ "/a.ts": "export const one = 1;" });
    const late = parse('import { one } from "x"; const two: 2 = one;', "/late.ts");
    ts.createProgram(
      ["/late.ts"],
      { ...OPTIONS, noResolve: true },
      { ...ts.createCompilerHost(OPTIONS), getSourceFile: () => late },
    );
    internals.bindSourceFile(late, OPTIONS);
    internals.extendProgram(program, {
      files: new Map([["/late.ts", late]]),
      resolve: () => ({ resolvedModule: { resolvedFileName: "/a.ts", extension: ".ts" } }),
    });
    expect(program.getSemanticDiagnostics(late).map(({ code }) => code)).toEqual([2322]);
  });

  test("a referenced project is read from its source", () => {
    const files = {
      "/a.ts": 'import { one } from "./kit/b"; const two: 2 = one;',
      "/kit/b.ts": "export const one = 1;",
      "/kit/tsconfig.json": '{ "compilerOptions": { "composite": true }, "files": ["b.ts"] }',
    };
    const { program, file } = compile(files, {
      projectReferences: [{ path: "/kit/tsconfig.json" }],
      host: {
        ...internals.READS_REFERENCED_SOURCES,
        getSourceFile: (each) =>
          each.endsWith(".json")
            ? ts.parseJsonText(each, files[each])
            : each in files
              ? parse(files[each], each)
              : undefined,
      },
    });
    expect(program.getSemanticDiagnostics(file).map(({ code }) => code)).toEqual([2322]);
  });

  test("a registered library can be named", () => {
    internals.registerLibrary("es2999", "lib.es2999.d.ts");
    const { options, errors } = ts.convertCompilerOptionsFromJson({ lib: ["es2999"] }, "/");
    expect([options.lib, errors]).toEqual([["lib.es2999.d.ts"], []]);
  });

  test("projects that differ only in their folder share parsed files", () => {
    const keyAt = (folder, target = "es2022") => {
      const config = { compilerOptions: { target, paths: { "@/*": ["./*"] } }, files: ["a.ts"] };
      return internals.parsingKey(ts.parseJsonConfigFileContent(config, ts.sys, folder).options);
    };
    expect(keyAt("/one")).toBe(keyAt("/two"));
    expect(keyAt("/one")).not.toBe(keyAt("/one", "es2015"));
  });
});
