// From trials to verdicts: writes each call, declares what it needs, and asks the compiler.
import ts from "typescript";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { inChunks, unique } from "../../support/lists";
import { describeObstacle } from "../messages";
import { FORMS, type Progress, type TableMessage, type Verdicts } from "../model";
import {
  dependenciesOf,
  importLine,
  importsFrom,
  namesUsedIn,
  reveal,
  runTask,
  type ProbeHost,
  type Reading,
  type Scope,
  type Task,
} from "../read";
import { compileCalls, newPath, type Outcome } from "./batch";
import type { Call } from "./calls";
import type { Value } from "./samples";
import { createCallWriter, declareConstant, type Constant, type Trial } from "./write-call";

export interface Judged extends Outcome {
  /** What a reader would declare for the call, and the call itself. */
  declarations: string[];
  statements: string;
  checker: ts.TypeChecker;
}

/** A class or a brand that both files declare alike is two different types, so the receiver's is used. */
function isDeclaredAlike(name: string, from: Scope, to: Scope): boolean {
  const text = (scope: Scope, declared: string): string | undefined =>
    scope.declarations
      .get(declared)
      ?.map((node) => node.getText().replace(/^export\s+|\s+/g, ""))
      .join();
  return [...dependenciesOf([name], from.declarations)].every(
    (needed) => text(from, needed) === text(to, needed),
  );
}

/** One import for each scope, and then one statement for each constant. */
function writeConstants(constants: Constant[], from: Scope, to: Scope): string {
  const code = constants.map((each) => `export ${declareConstant(each)}\n`).join("");
  const used = namesUsedIn(constants.map(({ type }) => type).join("\n"), from);
  const alike = from === to ? used : used.filter((name) => isDeclaredAlike(name, from, to));
  const unlike = used.filter((name) => !alike.includes(name));
  return importsFrom(to, alike) + importsFrom(from, unlike) + code;
}

/**
 * Compiles the trials against `receiver`, and gives a function that judges each on demand.
 * Their values come from `origin`, which differs when one type is given the calls of another.
 */
export function* compileTrials(
  receiver: Reading,
  trials: Trial[],
  origin: Reading = receiver,
  unnameable: ReadonlySet<string> = new Set(),
): Task<(trial: Trial) => Judged> {
  const [from, to] = [origin.scope(), receiver.scope()];
  const write = createCallWriter(receiver, origin, unnameable);
  const written = new Map(trials.map((trial) => [trial, write(trial)]));
  const calls = [...written.values()];
  const constants = unique(calls.flatMap((call) => call.constants));
  const standIns = unique(calls.flatMap((call) => call.standIn ?? [])).join("\n");
  const path = newPath("constants");
  const { program, checker, file, outcomeOf } = yield* compileCalls({
    modules: {
      [from.path]: from.text,
      [to.path]: to.text,
      ...(constants.length > 0 && { [path]: writeConstants(constants, from, to) }),
    },
    options: to.options,
    header: (code) =>
      importsFrom(to, namesUsedIn(code + standIns, to)) +
      (constants.length > 0
        ? importLine(
            constants.map(({ name }) => name),
            path,
          )
        : "") +
      standIns,
    calls: calls.map(({ statements }) => statements),
  });

  // A constant of an unknown type is `any`, and would be accepted everywhere.
  const failures = new Map<Constant, ts.Diagnostic[]>();
  if (constants.length > 0) {
    const errors = errorsIn(program, file(path));
    const declared = file(path).statements.filter(ts.isVariableStatement);
    constants.forEach((constant, at) => {
      const { pos = 0, end = Infinity } = declared[at] ?? {};
      const own = errors.filter(
        ({ start = 0 }) => start < (declared[0]?.pos ?? 0) || (pos <= start && start < end),
      );
      if (own.length > 0) failures.set(constant, own);
    });
  }
  if (failures.size > 0 && unnameable.size === 0) {
    const types = new Set([...failures.keys()].map(({ type }) => type));
    return yield* compileTrials(receiver, trials, origin, types);
  }

  return (trial) => {
    const call = written.get(trial);
    if (!call) throw new Error("That trial was not compiled.");
    const { constants: needed, standIn, statements } = call;
    const errors = needed.flatMap((constant) => failures.get(constant) ?? []);
    const outcome: Outcome =
      errors.length > 0 ? { status: "unwritable", errors, offset: 0 } : outcomeOf(statements);
    const declarations = [...needed.map(declareConstant), ...(standIn ? [standIn] : [])];
    return { ...outcome, declarations: declarations.map(reveal), statements, checker };
  };
}

export interface Verdict {
  compiles: boolean;
  /** Statements that can be added to the end of the reader's file. */
  code: string;
}

/** In a file without semicolons, a line that starts with `<` would continue the one before. */
function endsOpen({ statements }: ts.SourceFile): boolean {
  const last = statements.at(-1);
  if (!last) return false;
  const endsInBraces =
    ts.isFunctionDeclaration(last) ||
    ts.isClassDeclaration(last) ||
    ts.isInterfaceDeclaration(last);
  return !(endsInBraces ? /[;}]$/ : /;$/).test(last.getText());
}

const isDecided = ({ status }: Outcome): boolean => status === "accepted" || status === "rejected";

/** Whether each trial compiles. There is no verdict on one that fails for any reason but a mismatch. */
export function* judge(reading: Reading, trials: Trial[]): Task<(Verdict | undefined)[]> {
  if (trials.length === 0) return [];
  const judgeOne = yield* compileTrials(reading, trials);
  const guard = endsOpen(reading.source) ? ";" : "";
  return trials.map(judgeOne).map((judged) => {
    const code = [...judged.declarations, judged.statements].join("\n").replace(/^</, `${guard}<`);
    return isDecided(judged) ? { compiles: judged.status === "accepted", code } : undefined;
  });
}

/** Many rows share one program, and so one warm checker, but not so many that parsing stalls. */
const ROWS_PER_PROGRAM = 256;
const ROWS_PER_STEP = 8;

/** Judges each call in every form, in short steps. One call without a verdict ends it. */
export function* judgeEveryForm(
  host: ProbeHost,
  receiver: Reading,
  calls: Call<Value>[],
  origin: Reading = receiver,
): Generator<Progress, Verdicts[] | TableMessage> {
  const verdicts: Verdicts[] = [];
  const progress = (): Progress => ({ done: verdicts.length, total: calls.length });
  for (const some of inChunks(calls, ROWS_PER_PROGRAM)) {
    yield progress();
    const rows = some.map((call) => FORMS.map((form): Trial => ({ call, form })));
    const judgeOne = runTask(host, compileTrials(receiver, rows.flat(), origin));
    for (const [at, trials] of rows.entries()) {
      if (at % ROWS_PER_STEP === 0) yield progress();
      const judged = trials.map(judgeOne);
      const [error] = judged.find((each) => !isDecided(each))?.errors ?? [];
      if (error) return describeObstacle({ kind: "unwritable", error: messageOf(error) });
      const [literal = false, jsx = false, variable = false] = judged.map(
        ({ status }) => status === "accepted",
      );
      verdicts.push({ literal, jsx, variable });
    }
  }
  yield progress();
  return verdicts;
}
