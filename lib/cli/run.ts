import manifest from "../../package.json";
import { ContentError } from "../course/content/fault";
import type { Command, CommandResult } from "./command";
import { createProgress, printable } from "./terminal";
import { UsageError } from "./usage-error";

// Loaded on demand, so that `serve` starts without the compiler.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["serve", async () => (await import("./commands/serve")).serve],
  ["check", async () => (await import("./commands/check")).check],
  ["grade", async () => (await import("./commands/grade")).grade],
  ["table", async () => (await import("./commands/table")).table],
  ["rules", async () => (await import("./commands/rules")).rules],
  ["audit", async () => (await import("./commands/audit")).audit],
  ["exercise", async () => (await import("./commands/exercise")).exercise],
  ["report", async () => (await import("./commands/report")).report],
]);

const HELP = `Usage: exactly-one [COMMAND]

  serve [--port N] [--host H]    Serve the course. This is the default command.
  grade EXERCISE_ID FILE...      Grade answers to an exercise, given by its id or as a file.
  exercise FILE NAME --out F     Make an exercise of a type or component (--title, --text).
  report FILE... [--csv]         Grade a workshop's hand-ins again, as a grid of people.
                                 --track FILE_OR_LINK gives your copy of your own exercises.
  check [PATH...]                List type errors in plain words, and flaws in types that compile.
  table FILE TYPE [--vary A,B]   Show which combinations of a type's props compile.
  rules FILE NAME                Say which of a component's props constrain each other.
  audit [PATH...]                List the rules and findings of every exported component.

  --json               Print JSON instead of text (all but serve).
  --timeout SECONDS    The time for each file: 10, or 30 in a project (all but serve).
  --version            Print the version.

For check, table, rules, audit and exercise:
  --project PATH       Use this tsconfig.json, and not the nearest one.
  --no-project         Read no tsconfig.json.
  --site URL           Where the course is hosted, for links.

For audit:
  --package NAME           Audit an installed package.
  --format FORMAT          text, json, markdown, sarif or html.
  --out FILE               Write to a file. Its extension sets the format.
  --fail-on KIND,...       Exit with 1 for these kinds of finding, or for "all": unsatisfiable,
                           flattened, forbids-nothing, empty-content, documented-only, leak.
  --baseline FILE          Fail only for findings that this file does not list.
  --write-baseline FILE    List today's findings in this file.

Exit status: 0 for success, 1 if errors were found or an answer failed,
2 for a wrong call or unreadable input.`;

async function dispatch(args: string[]): Promise<CommandResult> {
  if (args[0] === "help" || args.includes("--help") || args.includes("-h")) {
    return { output: HELP, exitCode: 0 };
  }
  if (args[0] === "--version") return { output: manifest.version, exitCode: 0 };
  const nameAt = args[0] === "--json" ? 1 : 0;
  const given = args[nameAt];
  const isNamed = given !== undefined && !given.startsWith("-");
  const load = COMMANDS.get(isNamed ? given : "serve");
  if (!load) throw new UsageError(`There is no command "${given}".\n\n${HELP}`);
  return (await load())(isNamed ? args.toSpliced(nameAt, 1) : args);
}

export async function run(args: string[]): Promise<void> {
  try {
    const { output, error, exitCode } = await dispatch(args).finally(createProgress().clear);
    // Output that ends its own last line, as CSV does with CRLF, gets no second line break.
    if (output) console.log(printable(output).replace(/\n$/, ""));
    if (error) console.error(printable(error));
    process.exitCode = exitCode;
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof ContentError;
    console.error(isExpected ? printable(error.message) : error);
    process.exitCode = 2;
  }
}
