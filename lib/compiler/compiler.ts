import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";
import type { Options } from "./options";
import type { TypePack } from "./type-packs";
import { DEFAULT_VERSION, VERSIONS, type VersionId } from "./versions";

const libFilesOf = (version: VersionId): string[] =>
  VERSIONS[version].libs.map((name) => `lib.${name}.d.ts`);

export const DEFAULT_OPTIONS: ts.CompilerOptions = {
  strict: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  lib: libFilesOf(DEFAULT_VERSION),
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  skipLibCheck: true,
};

export interface Compilation {
  /** Stays valid after later calls to `compile`, as does the checker. */
  program: ts.Program;
  checker: ts.TypeChecker;
  /** Answers about this compilation only until the next call to `compile`. */
  service: ts.LanguageService;
  file(path: string): ts.SourceFile;
}

/** The project on disk that a snippet belongs to. */
export interface ProjectFiles {
  files: readonly ts.SourceFile[];
  /** From the working folder. The copy that stands in for a file has that file's name. */
  nameOf(file: ts.SourceFile): string;
}

export interface Compiler {
  project?: ProjectFiles;
  /** Adds files, or replaces those of the same path. */
  addTypes(pack: TypePack): void;
  /** Compiles these files and no others, so nothing that was compiled before can be seen. */
  compile(files: Record<string, string>, options?: Options): Compilation;
}

const PLATFORM_ON_DISK =
  /\/lib\/lib\.([\w.]+\.)?d\.ts$|\/node_modules\/(typescript\/lib|@typescript|@types\/(react|react-dom|node)|csstype|ts-xor|type-fest|tagged-tag|zod)\//;

/** The platform and type helpers. An installed design system is not one: its props are worth reading. */
export function isLibraryFile(path: string): boolean {
  return (
    path.startsWith("/lib.") || path.startsWith("/node_modules/") || PLATFORM_ON_DISK.test(path)
  );
}

const IMPORTED = ts;
type TypeScript = typeof IMPORTED;

/** No option that a snippet can set changes how declarations parse, so each is parsed once. */
function createSharedRegistry(ts: TypeScript): ts.DocumentRegistry {
  const registry = ts.createDocumentRegistry(true, "/");
  const key = registry.getKeyForCompilationSettings(DEFAULT_OPTIONS);
  return {
    ...registry,
    getKeyForCompilationSettings: () => key,
    releaseDocumentWithKey(path, _key, kind?: ts.ScriptKind, format?: ts.ResolutionMode) {
      if (isLibraryFile(path)) return;
      registry.releaseDocumentWithKey(path, key, kind ?? ts.ScriptKind.TSX, format);
    },
  };
}

/**
 * `ts` must be of that version, and so must the type packs that are added. Keep the parameter's
 * name: the browser's compiler has only what is used as `ts.name`.
 */
export function createCompiler(
  typescript: VersionId = DEFAULT_VERSION,
  ts: TypeScript = IMPORTED,
): Compiler {
  const defaults = { ...DEFAULT_OPTIONS, lib: libFilesOf(typescript) };
  const disk = new Map<string, string>();
  const libraryVersions = new Map<string, number>();
  let roots: string[] = [];
  let settings: ts.CompilerOptions = defaults;
  let version = 0;
  let lastInput = "";

  const vfs = createVirtualLanguageServiceHost(createSystem(disk), [], defaults, ts);
  const service = ts.createLanguageService(
    {
      ...vfs.languageServiceHost,
      getProjectVersion: () => String(version),
      getCompilationSettings: () => settings,
      getScriptFileNames: () => roots,
      getScriptVersion: (path) => String(libraryVersions.get(path) ?? version),
      // vfs takes an empty file for a missing one.
      getScriptSnapshot(path) {
        const text = disk.get(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    },
    createSharedRegistry(ts),
  );

  return {
    addTypes(pack) {
      for (const [path, text] of Object.entries(pack)) {
        if (disk.get(path) === text) continue;
        disk.set(path, text);
        libraryVersions.set(path, (libraryVersions.get(path) ?? 0) + 1);
      }
      lastInput = "";
      // Forget imports that failed to resolve before these files arrived.
      service.cleanupSemanticCache();
    },

    compile(files, options = {}) {
      const input = JSON.stringify([files, options]);
      if (input !== lastInput) {
        for (const path of roots) disk.delete(path);
        for (const [path, text] of Object.entries(files)) disk.set(path, text);
        roots = Object.keys(files);
        settings = { ...defaults, ...options };
        lastInput = input;
        version += 1;
      }
      const program = service.getProgram();
      if (!program) throw new Error("The compiler did not start.");
      return {
        program,
        service,
        checker: program.getTypeChecker(),
        file(path) {
          const file = program.getSourceFile(path);
          if (!file) throw new Error(`${path} is not part of this compilation.`);
          return file;
        },
      };
    },
  };
}
