import path from "node:path";
import ts from "typescript";
import { DEFAULT_OPTIONS, isLibraryFile } from "../compiler";
import { bindSourceFile } from "../internals";
import { readOptionComments } from "../option-comments";
import { readFile } from "./disk";
import { checkOptions, findUninstalled, type Uninstalled } from "./health";
import { createHost } from "./host";
import { extensionOf, isInstalled, isJavaScript, shown } from "./paths";
import type { Unit } from "./plan";
import { readConfig, type Config } from "./read-config";
import type { Resolver } from "./resolver";

export interface OpenRequest extends Unit {
  /** Files that broke the compiler. They are read as empty. */
  skip?: string[];
  /** Roots that are not on disk, by absolute path. */
  virtual?: Record<string, string>;
}

export interface Project {
  program: ts.Program;
  host: ts.CompilerHost;
  resolver: Resolver;
  /** Missing outside a project. */
  config?: Config;
  /** What `tsc` reports about the config, where that does not keep us from reading the project. */
  configErrors: ts.Diagnostic[];
  skipped: ReadonlySet<string>;
  notes: string[];
  uninstalled: Uninstalled[];
}

const OWN_ROOT = "/exactly-one.react.d.ts";

type Step = (file?: string) => void;

/** The nearest that TypeScript 5 has to the course's libraries. */
const LIBRARIES_BEFORE_6 = ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"];

/** Outside a project, a file has the course's options, and those that its comments set. */
function looseOptions([file, ...others]: string[], step: Step): ts.CompilerOptions {
  step(file);
  const source = file && others.length === 0 ? readFile(file) : undefined;
  return {
    ...DEFAULT_OPTIONS,
    ...(parseInt(ts.version) >= 6 ? { ignoreDeprecations: "6.0" } : { lib: LIBRARIES_BEFORE_6 }),
    allowJs: true,
    checkJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: false,
    ...readOptionComments(source ?? "").options,
  };
}

function notesOn(config: Config, strays: string[], { hasReact }: Resolver): string[] {
  const [name, stray] = [shown(config.path), strays[0]];
  const more = strays.length > 1 ? ` and ${strays.length - 1} more` : "";
  const hasJsx = config.options.jsx !== undefined;
  return [
    ...(stray
      ? [`${name} does not include ${shown(stray)}${more}. Its options are used anyway.`]
      : []),
    ...config.notes,
    ...(hasJsx && !hasReact ? ["@types/react is not installed, so the bundled copy is used."] : []),
  ];
}

/** Probes use React's types, though no file may. They declare DOM names, so only beside the DOM's. */
function reactImports({ lib, jsx }: ts.CompilerOptions): string {
  const hasDom = lib?.includes("lib.dom.d.ts") ?? true;
  return hasDom || jsx ? `import "react";\nimport "react/jsx-runtime";\n` : "export {};";
}

/** One program for all of a unit's files. `step` hears of each file before it is parsed or bound. */
export function openProject(request: OpenRequest, step: Step = () => {}): Project {
  const { files, skip = [], virtual = {} } = request;
  const config = request.config === undefined ? undefined : readConfig(request.config);
  const listed = new Set(config?.fileNames);
  const strays = files.filter((file) => !listed.has(file));
  const folder = path.posix.dirname(config?.path ?? files[0] ?? Object.keys(virtual)[0] ?? "/");
  const readable = files.filter((file) => !skip.includes(file));
  const options = Object.assign(config?.options ?? looseOptions(readable, step), {
    noEmit: true,
    noCheck: false,
    ...(strays.some(isJavaScript) && { allowJs: true }),
  });

  const ownRoot = folder + OWN_ROOT;
  const roots = { ...virtual, [ownRoot]: reactImports(options) };
  const emptied = skip.map((file) => [file, extensionOf(file) ? "export {};" : "{}"] as const);
  const texts = new Map([...Object.entries(roots), ...emptied]);
  const announce = (file: string): void => step(isLibraryFile(file) ? undefined : file);
  const { host, resolver } = createHost({
    folder,
    options,
    libraries: config?.libraries,
    texts,
    onParse: announce,
  });
  step();
  const program = ts.createProgram({
    rootNames: [...listed, ...strays, ...Object.keys(roots)],
    projectReferences: config?.projectReferences,
    options,
    host,
  });
  // The checker would bind them all in one go, and a failure could then be laid at no file's door.
  for (const file of program.getSourceFiles()) {
    announce(file.fileName);
    bindSourceFile(file, options);
  }
  step();

  const project = { program, host, resolver, skipped: new Set(skip) };
  if (!config) return { ...project, configErrors: [], notes: [], uninstalled: [] };
  const configErrors = checkOptions(config, program);
  return {
    ...project,
    config,
    // A file that we added may be what breaks `rootDir`.
    configErrors: strays.length > 0 ? [] : configErrors,
    notes: notesOn(config, strays, resolver),
    uninstalled: findUninstalled(config, resolver),
  };
}

/** The project as it would be with these texts, and these files added. Other files are not parsed again. */
export function reviseProject(
  project: Project,
  texts: ReadonlyMap<string, string>,
  added: string[] = [],
): Project {
  const { program: old, host: base, config } = project;
  const host: ts.CompilerHost = {
    ...base,
    getSourceFile(file, how) {
      const text = texts.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, how);
      const known = old.getSourceFile(file);
      // For a second copy of a package, the program holds a stand-in that names the first.
      return known?.fileName === file && !isInstalled(file) ? known : base.getSourceFile(file, how);
    },
  };
  const rootNames = [...old.getRootFileNames(), ...added];
  const program = ts.createProgram({
    rootNames,
    projectReferences: config?.projectReferences,
    options: old.getCompilerOptions(),
    host,
  });
  return { ...project, program };
}
