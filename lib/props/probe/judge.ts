import type ts from "typescript";
import { errorsIn } from "../../compiler/diagnostics";
import { groupBy, unique } from "../../support/lists";
import { importsFrom, namesUsedIn, reveal, type Reading, type Task } from "../read";
import { endsOpen, writeTrials, type Trial } from "./write-trial";

export interface TrialVerdict {
  compiles: boolean;
  /** Statements that can be added to the end of the reader's file. */
  code: string;
}

// Checking a file takes more than linear time in its calls.
const TRIALS_PER_FILE = 32;
let filesMade = 0;

/** Asks the compiler about each trial. There is no verdict on one whose values cannot be written. */
export function* judge(
  reading: Reading,
  trials: Trial[],
  unnameable: ReadonlySet<string> = new Set(),
): Task<(TrialVerdict | undefined)[]> {
  if (trials.length === 0) return [];
  const scope = reading.scope();
  const written = writeTrials(reading, trials, unnameable);
  // Two trials can come to the same text, and refusing a call is the slowest thing that is done here.
  const asked = groupBy(written, ({ statements }) => statements).map(([first]) => first);
  const files = Array.from({ length: Math.ceil(asked.length / TRIALS_PER_FILE) }, (_, index) => {
    const own = asked.slice(index * TRIALS_PER_FILE, (index + 1) * TRIALS_PER_FILE);
    const declarations = unique(own.flatMap((each) => each.declarations));
    const code = [...declarations, ...own.map(({ statements }) => `{ ${statements} }`)].join("\n");
    filesMade += 1;
    return {
      path: `/trials-${filesMade}.tsx`,
      text: importsFrom(scope, namesUsedIn(code, scope)) + code,
      own,
      declarations,
    };
  });
  const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  const compiled = yield { files: { [scope.path]: scope.text, ...texts }, options: scope.options };

  const failed = new Set<string>();
  const guard = endsOpen(reading.source) ? ";" : "";
  const verdicts = files.flatMap(({ path, own, declarations }) => {
    const file = compiled.file(path);
    const errors = errorsIn(compiled.program, file);
    const isClean = (node?: ts.Node): boolean =>
      !!node && !errors.some(({ start = 0 }) => node.pos <= start && start < node.end);
    const [imports, ...rest] = file.statements;
    const isSound = isClean(imports) && rest.length === declarations.length + own.length;
    declarations.forEach((declaration, at) => isClean(rest[at]) || failed.add(declaration));
    return own.map(({ declarations: needed, statements }, at): TrialVerdict | undefined => {
      // A constant of an unknown type is `any`, and would pass everywhere.
      if (!isSound || needed.some((each) => failed.has(each))) return undefined;
      const code = reveal([...needed, statements].join("\n")).replace(/^</, `${guard}<`);
      return { compiles: isClean(rest[declarations.length + at]), code };
    });
  });
  if (failed.size > 0 && unnameable.size === 0) return yield* judge(reading, trials, failed);
  const byText = new Map(asked.map(({ statements }, at) => [statements, verdicts[at]]));
  return written.map(({ statements }) => byText.get(statements));
}
