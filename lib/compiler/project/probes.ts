import path from "node:path";
import ts from "typescript";
import type { Compiler, ProjectFiles } from "../compiler";
import { bindSourceFile, extendProgram, forwardExports, hasCheckDirective } from "../internals";
import { NAMES_PATH, SNIPPET_PATH } from "../open-snippet";
import type { Project } from "./open-project";
import { extensionOf, isJavaScript, shown } from "./paths";
import type { Resolution } from "./resolver";

/** A project's rules on unused names, imports and JSX set-up have no say in whether a value fits. */
const STYLE_CODES: ReadonlySet<number> = new Set([
  1203, 1205, 1269, 1282, 1283, 1284, 1285, 1286, 1287, 1288, 1289, 1290, 1291, 1292, 1293, 1294,
  1295, 1448, 1479, 1484, 1485, 1541, 1542, 2686, 2748, 2865, 2874, 2879, 6133, 6138, 6142, 6192,
  6196, 6198, 6199, 6205, 7027, 17004,
]);

interface Surroundings {
  /** The real file that the snippet stands for. */
  place: string;
  /** The files of the same compilation, by the name that imports them. */
  siblings?: ReadonlyMap<string, ts.SourceFile>;
}

interface Stand {
  /** What generated files import, and the file that has the snippet's code. */
  module: ts.SourceFile;
  code: ts.SourceFile;
  names?: ts.SourceFile;
}

/** Nothing, or the one line that exports a snippet's names. */
const ONLY_EXPORTS = /^(export \{.*\};\n)?$/;

/** In a script, or a file that `tsc` may leave unchecked, a copy would not behave as the file does. */
const canStandForItself = (file: ts.SourceFile): boolean =>
  ts.isExternalModule(file) &&
  !file.isDeclarationFile &&
  !isJavaScript(file.fileName) &&
  !hasCheckDirective(file);

const importName = (file: string): string => `.${file.replace(/\.tsx?$/, "")}`;

/**
 * Gives compilers that check generated files with the project's own checker. A new program for each
 * would start cold, and cost time in proportion to the project, for every component in it.
 * A compiler's snippet is of the same kind as the file at `place`, and imports as that file would.
 */
export function createProbes({ program, resolver }: Project): (place: string) => Compiler {
  const options = program.getCompilerOptions();
  const added = new Map<string, ts.SourceFile>();
  const surroundings = new WeakMap<ts.SourceFile, Surroundings>();
  const project: ProjectFiles = {
    files: program.getSourceFiles(),
    nameOf: (file) => shown(surroundings.get(file)?.place ?? file.fileName),
  };

  function resolve(file: ts.SourceFile, name: string, mode: ts.ResolutionMode): Resolution {
    const { place = file.fileName, siblings } = surroundings.get(file) ?? {};
    const target = siblings?.get(name) ?? (path.isAbsolute(name) && program.getSourceFile(name));
    // In the generated `constants.tsx`, "./constants" can only mean a real file.
    if (target && target !== file) {
      return { resolvedModule: { resolvedFileName: target.fileName, extension: ts.Extension.Ts } };
    }
    const found = resolver.resolve(name, place, mode);
    // A printed import may lack the extension that Node's own resolution asks for.
    return found.resolvedModule ? found : resolver.resolve(name, place, undefined);
  }
  extendProgram(program, { files: added, resolve });

  // A program of one file, with nothing resolved, prepares that file as the checker expects.
  const alone = { ...options, noResolve: true, noLib: true, lib: undefined, types: [] };
  const base = ts.createCompilerHost(alone);
  function add(key: string, text: string, around: Surroundings): ts.SourceFile {
    const extension = (key === SNIPPET_PATH && extensionOf(around.place)) || ".tsx";
    // The checker keeps errors by file name, so no name may come twice.
    const name = `${path.posix.dirname(around.place)}/probe~${added.size}${extension}`;
    const host: ts.CompilerHost = {
      ...base,
      getModuleResolutionCache: () => resolver.cache,
      resolveModuleNameLiterals: (literals) => literals.map(() => ({ resolvedModule: undefined })),
      getSourceFile: (_, how) => ts.createSourceFile(name, text, how, true),
    };
    const file = ts.createProgram([name], alone, host).getSourceFile(name);
    if (!file) throw new Error(`${key} could not be compiled.`);
    file.moduleName = importName(key);
    bindSourceFile(file, options);
    added.set(name, file);
    surroundings.set(file, around);
    return file;
  }

  /** The real file where its code is unchanged, because in a copy every type is worked out again. */
  function standFor(source: string, place: string): Stand {
    const real = program.getSourceFile(place);
    const head =
      real && source.endsWith(real.text) ? source.slice(0, -real.text.length) : undefined;
    if (real && head !== undefined && ONLY_EXPORTS.test(head) && canStandForItself(real)) {
      if (head === "") return { module: real, code: real };
      const module = add(SNIPPET_PATH, head, { place });
      if (forwardExports(module, real, program.getTypeChecker())) return { module, code: real };
    }
    const copy = add(SNIPPET_PATH, source, { place });
    return { module: copy, code: copy };
  }

  function compilerAt(place: string): Compiler {
    // A snippet imports only real files, so one copy of a file serves all of its components.
    const snippets = new Map<string, Stand>();
    return {
      project,
      addTypes: () => {},
      compile({ [SNIPPET_PATH]: source, ...others }) {
        const siblings = new Map<string, ts.SourceFile>();
        if (source !== undefined && !snippets.has(source)) {
          snippets.set(source, standFor(source, place));
        }
        const shared = source === undefined ? undefined : snippets.get(source);
        if (shared) siblings.set(importName(SNIPPET_PATH), shared.module);
        for (const [key, text] of Object.entries(others)) {
          const create = (): ts.SourceFile => add(key, text, { place, siblings });
          const file = shared && key === NAMES_PATH ? (shared.names ??= create()) : create();
          siblings.set(importName(key), file);
        }
        const find = (key: string): ts.SourceFile | undefined =>
          (key === SNIPPET_PATH ? shared?.code : siblings.get(importName(key))) ??
          program.getSourceFile(key);
        return {
          checker: program.getTypeChecker(),
          program: {
            ...program,
            getSourceFile: find,
            getSemanticDiagnostics: (file) =>
              program.getSemanticDiagnostics(file).filter(({ code }) => !STYLE_CODES.has(code)),
          },
          // Only editors ask for it, and they have no project.
          service: undefined as never,
          file(key) {
            const file = find(key);
            if (!file) throw new Error(`${key} is not part of this compilation.`);
            return file;
          },
        };
      },
    };
  }

  const compilers = new Map<string, Compiler>();
  return (place) => {
    const compiler = compilers.get(place) ?? compilerAt(place);
    compilers.set(place, compiler);
    return compiler;
  };
}
