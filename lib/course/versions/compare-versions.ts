import { createRequire } from "node:module";
import type ts from "typescript";
import { createCompiler, type Compiler } from "../../compiler/compiler";
import { readTypePack } from "../../compiler/read-type-pack";
import { LIBRARY_PACKS, packsNeededBy, type PackName } from "../../compiler/type-packs";
import { DEFAULT_VERSION, VERSION_IDS, VERSIONS, type VersionId } from "../../compiler/versions";
import { groupBy } from "../../support/lists";
import { differencesBetween, type Answer, type Outcome } from "./answer";
import type { Inquiry, Question } from "./inquiries";

export const OLDER_VERSIONS = VERSION_IDS.filter((version) => version !== DEFAULT_VERSION);

/** By their makers' word, type-fest 5 needs TypeScript 5.9, and zod 4 needs 5.5. */
const UNSUPPORTED_PACKAGES: Partial<Record<VersionId, PackName[]>> = {
  "5.4": ["type-fest", "zod"],
};

const loaded = new Map<VersionId, Compiler>();

function olderCompiler(version: VersionId): Compiler {
  let compiler = loaded.get(version);
  if (!compiler) {
    const api = createRequire(import.meta.url)(VERSIONS[version].packageName) as typeof ts;
    compiler = createCompiler(version, api);
    for (const name of ["core", ...LIBRARY_PACKS] as const)
      compiler.addTypes(readTypePack(name, version));
    loaded.set(version, compiler);
  }
  return compiler;
}

/** Such a file changes what other files in its program mean. */
const REACHES_OTHER_FILES = /\bdeclare\s+(global|module)\b|\/\/\/\s*<reference/;

const textOf = ({ files }: Question): string => Object.values(files).join("\n");

/** Inquiries with the same options share a program, each in a folder of its own. */
function askAll(compiler: Compiler, inquiries: Inquiry[]): Answer[][] {
  const answers: Answer[][] = [];
  let waiting = inquiries.map((inquiry, index) => {
    const run = inquiry();
    return { index, run, step: run.next() };
  });
  while (waiting.length > 0) {
    const asking = waiting.flatMap(({ index, run, step }) => {
      if (!step.done) return [{ index, run, question: step.value }];
      answers[index] = step.value;
      return [];
    });
    waiting = groupBy(asking, ({ index, question }) =>
      REACHES_OTHER_FILES.test(textOf(question)) ? index : JSON.stringify(question.options ?? {}),
    ).flatMap((group) => {
      const files = group.flatMap(({ index, question }) =>
        Object.entries(question.files).map(([path, text]) => [`/${index}${path}`, text]),
      );
      const shared = compiler.compile(Object.fromEntries(files), group[0].question.options);
      return group.map(({ index, run }) => ({
        index,
        run,
        step: run.next({ ...shared, file: (path) => shared.file(`/${index}${path}`) }),
      }));
    });
  }
  return answers;
}

/** What the inquiry's code is set up with, and the version does not have. */
function lackOf(version: VersionId, inquiry: Inquiry): Outcome["lacks"] {
  const { done, value: question } = inquiry().next();
  if (done) return undefined;
  const imported = packsNeededBy(textOf(question));
  const name = UNSUPPORTED_PACKAGES[version]?.find((pack) => imported.includes(pack));
  if (name) return { kind: "package", name };
  const option = VERSIONS[version].lacks.find((each) => question.options?.[each]);
  return option && { kind: "option", name: option };
}

/** For each inquiry, the older versions that answer it differently from `compiler`. */
export function compareVersions(compiler: Compiler, inquiries: Inquiry[]): Outcome[][] {
  const usual = askAll(compiler, inquiries);
  const older = OLDER_VERSIONS.map((version) => ({
    version,
    answers: askAll(olderCompiler(version), inquiries),
  }));
  return inquiries.map((inquiry, index) =>
    older.flatMap(({ version, answers }): Outcome[] => {
      if (differencesBetween(usual[index] ?? [], answers[index] ?? []).length === 0) return [];
      // What is reported comes from the code alone, as in the playground. Its neighbors in a
      // program can change the order of a union, and with it a message.
      const alone = (one: Compiler): Answer[] => askAll(one, [inquiry]).flat();
      const differences = differencesBetween(alone(compiler), alone(olderCompiler(version)));
      if (differences.length === 0) return [];
      const lacks = lackOf(version, inquiry);
      return [lacks ? { version, lacks } : { version, differences }];
    }),
  );
}
