import manifest from "../../package.json";
import { ContentError } from "../course/content/fault";
import type { CommandResult } from "./command";
import { COMMANDS } from "./commands";
import { generalHelp } from "./help";
import { createProgress, printable } from "./terminal";
import { UsageError } from "./usage-error";

const HELP = generalHelp(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]));

async function dispatch(args: string[]): Promise<CommandResult> {
  const [first, second] = args;
  if (first === "help" || first === "--help" || first === "-h") {
    const isAboutOne = second !== undefined && !second.startsWith("-");
    return isAboutOne ? dispatch([second, "--help"]) : { output: HELP, exitCode: 0 };
  }
  if (first === "--version") return { output: manifest.version, exitCode: 0 };
  const nameAt = first === "--json" ? 1 : 0;
  const given = args[nameAt];
  const isNamed = given !== undefined && !given.startsWith("-");
  const name = isNamed ? given : "serve";
  const row = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!row) throw new UsageError(`There is no command "${name}".\n\n${HELP}`);
  return (await row.load())(isNamed ? args.toSpliced(nameAt, 1) : args);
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
