import ts from "typescript";
import { parsingKey, READS_REFERENCED_SOURCES } from "../internals";
import { readFile } from "./disk";
import { isInstalled } from "./paths";
import { readConfig } from "./read-config";
import { createResolver, type Resolver } from "./resolver";

/** Installed declarations outlive a program, so that the next need not parse the DOM again. */
const installedFiles = new Map<string, ts.SourceFile>();

export interface HostSettings {
  folder: string;
  options: ts.CompilerOptions;
  /** The folder of the `lib.*.d.ts` files, if not the running compiler's own. */
  libraries?: string;
  /** Texts that stand in for what is, or is not, on disk. */
  texts: ReadonlyMap<string, string>;
  onParse(file: string): void;
}

/** Reads from disk, and cannot write to it. */
export function createHost({ folder, options, libraries, texts, onParse }: HostSettings): {
  host: ts.CompilerHost;
  resolver: Resolver;
} {
  const base = ts.createCompilerHost(options);
  const settingsKey = parsingKey(options);
  const host: ts.CompilerHost = {
    ...base,
    ...READS_REFERENCED_SOURCES,
    ...(libraries && {
      getDefaultLibLocation: () => libraries,
      getDefaultLibFileName: (settings) => `${libraries}/${ts.getDefaultLibFileName(settings)}`,
    }),
    getParsedCommandLine: readConfig,
    getCurrentDirectory: () => folder,
    writeFile: () => {},
    readFile: (file) =>
      texts.get(file) ?? (isInstalled(file) ? ts.sys.readFile(file) : readFile(file)),
    fileExists: (file) => texts.has(file) || base.fileExists(file),
    getModuleResolutionCache: () => resolver.cache,
    resolveModuleNameLiterals: (literals, from, reference, settings, file) =>
      literals.map((literal) => {
        const governing = reference?.commandLine.options ?? settings;
        const mode = ts.getModeForUsageLocation(file, literal, governing);
        return resolver.resolve(literal.text, from, mode, reference);
      }),

    getSourceFile(file, version) {
      const text = host.readFile(file);
      if (text === undefined) return undefined;
      const how = typeof version === "object" ? version : { languageVersion: version };
      const key = `${settingsKey}|${how.impliedNodeFormat}|${file}`;
      const known = installedFiles.get(key);
      if (known?.text === text) return known;
      onParse(file);
      if (!isInstalled(file)) return ts.createSourceFile(file, text, how);
      const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
      const parsed = ts.createSourceFile(file, text, { ...how, jsDocParsingMode });
      installedFiles.set(key, parsed);
      return parsed;
    },
  };
  const resolver = createResolver(folder, options, host);
  return { host, resolver };
}
