import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import type { Span } from "../../compiler/snippet";
import { message } from "../messages";
import { FORMS, type Form, type Progress, type TableMessage, type Verdicts } from "../model";
import { CONSTANTS_PATH, type ProbeKit } from "./probe-kit";
import type { Argument } from "./rows";

// Checking a file takes more than linear time in its calls, and cannot be paused: hence small
// files. Many share one program, and so one warm checker, but not so many that parsing stalls.
const ROWS_PER_FILE = 8;
const FILES_PER_PROGRAM = 32;

interface ProbeFile {
  path: string;
  text: string;
  headerEnd: number;
  rows: Record<Form, Span>[];
}

function inChunks<T>(items: T[], size: number): T[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}

function writeFile(kit: ProbeKit, calls: Argument[][], index: number): ProbeFile {
  let text = `${kit.imports}${kit.standIn(FORMS).join("")}\n`;
  const headerEnd = text.length;
  const add = (call: Argument[], form: Form): Span => {
    const start = text.length;
    text += `{ ${kit.write(call, form)} }\n`;
    return { start, end: text.length };
  };
  const rows = calls.map((call) => ({
    literal: add(call, "literal"),
    jsx: add(call, "jsx"),
    variable: add(call, "variable"),
  }));
  return { path: `/calls-${index}.tsx`, text, headerEnd, rows };
}

/** An unnameable type turns into `any` and would pass everywhere, so there is no table at all. */
function cannotWrite(error: ts.Diagnostic): TableMessage {
  const advice = "Declare the props' types at the top level of the file.";
  return message(
    "in-error",
    `These props cannot be passed from outside. ${messageOf(error)} ${advice}`,
  );
}

/** Asks the compiler about each call in every form. Yields after each file of calls. */
export function* judgeCalls(
  compiler: Compiler,
  kit: ProbeKit,
  calls: Argument[][],
): Generator<Progress, Verdicts[] | TableMessage> {
  const verdicts: Verdicts[] = [];
  const progress = (): Progress => ({ done: verdicts.length, total: calls.length });
  for (const batch of inChunks(calls, ROWS_PER_FILE * FILES_PER_PROGRAM)) {
    yield progress();
    const files = inChunks(batch, ROWS_PER_FILE).map((rows, index) => writeFile(kit, rows, index));
    const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
    const { program, file } = kit.compile(compiler, texts);
    const [badConstant] = errorsIn(program, file(CONSTANTS_PATH));
    if (badConstant) return cannotWrite(badConstant);

    for (const { path, headerEnd, rows } of files) {
      yield progress();
      const errors = errorsIn(program, file(path));
      const [first] = errors;
      if (first && (first.start ?? 0) < headerEnd) return cannotWrite(first);
      const isClean = (span: Span): boolean =>
        !errors.some(({ start = 0 }) => span.start <= start && start < span.end);
      for (const { literal, jsx, variable } of rows) {
        verdicts.push({
          literal: isClean(literal),
          jsx: isClean(jsx),
          variable: isClean(variable),
        });
      }
    }
  }
  yield progress();
  return verdicts;
}
