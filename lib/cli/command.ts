import { parseArgs } from "node:util";
import { commandHelp, type Manual, type Option } from "./help";
import { UsageError } from "./usage-error";

export interface CommandResult {
  /** For standard output. */
  output?: string;
  /** For standard error. */
  error?: string;
  /** 1 means that errors were found or an answer failed, and 2 that something was not read. */
  exitCode: 0 | 1 | 2;
}

export type Command = (args: string[]) => Promise<CommandResult>;

export type Options = Record<string, Option>;
type Values<Declared extends Options> = ReturnType<
  typeof parseArgs<{ options: Declared; allowPositionals: true }>
>["values"];

interface Definition<Declared extends Options> extends Manual {
  options: Declared;
  run(values: Values<Declared>, positionals: string[]): Promise<CommandResult>;
}

const HELP_OPTION = {
  help: { type: "boolean", short: "h", description: "Print this help." },
} as const;

/** Turns `--host` into `--host=0.0.0.0`, as `parseArgs` has no optional values. */
function fillBareOptions(args: string[], options: Options): string[] {
  return args.map((arg, at) => {
    const option = arg.startsWith("--") ? options[arg.slice(2)] : undefined;
    const isBare = (args[at + 1] ?? "--").startsWith("--");
    return option?.whenBare !== undefined && isBare ? `${arg}=${option.whenBare}` : arg;
  });
}

/** Node's own messages for these faults speak of its parser, and not of the command. */
function findFault(args: string[], options: Options): string | undefined {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    const option = Object.hasOwn(options, name) ? options[name] : undefined;
    if (!option) return `There is no option ${rawName}.`;
    if (option.type === "boolean" && value !== undefined) return `${rawName} takes no value.`;
    if (option.type === "string" && (value === undefined || (!inlineValue && /^-./.test(value)))) {
      return `${rawName} needs a value, as in --${name}=${option.value}.`;
    }
  }
  return undefined;
}

/** The options are declared once, here. They are parsed and typed from this, and listed by `--help`. */
export function defineCommand<const Declared extends Options>(
  definition: Definition<Declared>,
): Command {
  const { name, options } = definition;
  return async (given) => {
    const end = given.includes("--") ? given.indexOf("--") : given.length;
    if (given.slice(0, end).some((arg) => arg === "--help" || arg === "-h")) {
      return { output: commandHelp(definition, { ...options, ...HELP_OPTION }), exitCode: 0 };
    }
    const args = fillBareOptions(given, options);
    const fault = findFault(args, options);
    if (fault) throw new UsageError(`${fault} Run "exactly-one ${name} --help" for the options.`);
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return definition.run(values, positionals);
  };
}

export const JSON_OPTION = {
  json: { type: "boolean", description: "Print JSON instead of text." },
} as const;

export function timeoutOption(description: string): {
  timeout: { type: "string"; value: string; description: string };
} {
  return { timeout: { type: "string", value: "SECONDS", description } };
}

/** The value of `--timeout`, if it was given. */
export function parseSeconds(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new UsageError(`--timeout must be a number of seconds, up to 86400, not "${text}".`);
}

export function toJson(value: unknown): string {
  return JSON.stringify(value, null, 2);
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^/gm, " ".repeat(spaces));
}
