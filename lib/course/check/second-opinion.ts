import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import type { Options } from "../../compiler/options";
import { lineAt } from "../../compiler/syntax";
import { packageDirectory, projectRoot } from "../../support/files/project-root";
import type { Fault } from "../content/fault";
import type { Sample } from "./samples";

const TSCONFIG = {
  strict: true,
  jsx: "react-jsx",
  target: "es2022",
  lib: ["es2025", "dom"],
  module: "esnext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

/** The failing lines, as `INDEX/NAME:LINE`, of samples that share their options. */
function runTypeScript7(samples: Sample[], options: Options): Set<string> {
  // Inside the project, so that imports resolve.
  const parent = path.join(projectRoot(), "generated");
  mkdirSync(parent, { recursive: true });
  const directory = mkdtempSync(path.join(parent, "typescript-7-"));
  try {
    samples.forEach(({ files }, index) => {
      mkdirSync(path.join(directory, String(index)));
      for (const { name, text } of files)
        writeFileSync(path.join(directory, `${index}/${name}`), text);
    });
    const config = { compilerOptions: { ...TSCONFIG, ...options } };
    writeFileSync(path.join(directory, "tsconfig.json"), JSON.stringify(config));
    // Both versions install a `tsc`, so call this one by its path.
    const tsc = path.join(packageDirectory("typescript-7"), "bin/tsc");
    const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
      cwd: directory,
      encoding: "utf8",
    });
    const errors = [...run.stdout.matchAll(/^(\d+\/\S+?)\((\d+),\d+\): error/gm)];
    if (run.status !== 0 && errors.length === 0) {
      throw new Error(`TypeScript 7 did not run.\n${run.stdout}${run.stderr}`);
    }
    return new Set(errors.map(([, file, line]) => `${file}:${line}`));
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** Readers install TypeScript 7, so the lines that fail in the course must fail for them too. */
export function compareWithTypeScript7(compiler: Compiler, samples: Sample[]): Fault[] {
  const optionSets = new Set(samples.map(({ options }) => JSON.stringify(options)));
  return [...optionSets].flatMap((key) => {
    const group = samples.filter(({ options }) => JSON.stringify(options) === key);
    const failsIn7 = runTypeScript7(group, JSON.parse(key) as Options);
    return group.flatMap(({ files, options }, index) => {
      const texts = Object.fromEntries(files.map(({ name, text }) => [`/${name}`, text]));
      const compilation = compiler.compile(texts, options);
      return files.flatMap(({ name, text, origin, lineOffset }) => {
        const file = compilation.file(`/${name}`);
        const failsIn6 = errorsIn(compilation.program, file).map(({ start = 0 }) =>
          lineAt(file, start),
        );
        return text.split("\n").flatMap((_, row) => {
          const in6 = failsIn6.includes(row + 1);
          if (in6 === failsIn7.has(`${index}/${name}:${row + 1}`)) return [];
          const message = `This line fails in TypeScript ${in6 ? "6 but not in 7" : "7 but not in 6"}.`;
          return { file: origin, line: lineOffset + row + 1, message };
        });
      });
    });
  });
}
