export type Option = { description: string; short?: string } & (
  | { type: "boolean"; whenBare?: never }
  | {
      type: "string";
      /** What the help calls the value, such as `FILE`. */
      value: string;
      multiple?: boolean;
      default?: string;
      /** The value that is meant when the option is given without one. */
      whenBare?: string;
    }
);

/** A term and what it means. */
type Row = readonly [term: string, meaning: string];

export interface Manual {
  name: string;
  /** What follows the name, such as `FILE NAME`. */
  takes: string;
  description: string;
  /** Further tables, by their heading. */
  lists?: Record<string, Row[]>;
  /** What follows `exactly-one NAME` in each. */
  examples: [string, ...string[]];
}

const WIDTH = 80;

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines.splice(-1, 1, `${last} ${word}`);
    else lines.push(word);
  }
  return lines;
}

function table(heading: string, rows: Row[]): string {
  const margin = Math.max(...rows.map(([term]) => term.length)) + 4;
  const lines = rows.flatMap(([term, meaning]) =>
    wrap(meaning, WIDTH - margin).map((line, at) => (at ? "" : `  ${term}`).padEnd(margin) + line),
  );
  return [`${heading}:`, ...lines].join("\n");
}

function optionRow([name, option]: [string, Option]): Row {
  const flag = `${option.short ? `-${option.short}, ` : ""}--${name}`;
  if (option.type === "boolean") return [flag, option.description];
  const value = option.whenBare === undefined ? option.value : `[${option.value}]`;
  const fallback = option.default === undefined ? "" : ` The default is ${option.default}.`;
  return [`${flag} ${value}`, option.description + fallback];
}

export function commandHelp(manual: Manual, options: Record<string, Option>): string {
  const { name, takes, description, lists = {}, examples } = manual;
  return [
    ["Usage: exactly-one", name, takes, "[OPTIONS]"].filter(Boolean).join(" "),
    wrap(description, WIDTH).join("\n"),
    table("Options", Object.entries(options).map(optionRow)),
    ...Object.entries(lists).map(([heading, rows]) => table(heading, rows)),
    [
      examples.length > 1 ? "Examples:" : "Example:",
      ...examples.map((example) => `  exactly-one ${name} ${example}`),
    ].join("\n"),
  ].join("\n\n");
}

export function generalHelp(commands: Row[]): string {
  return [
    "Usage: exactly-one [COMMAND] [OPTIONS]",
    table("Commands", commands),
    `Run "exactly-one COMMAND --help" for a command's options and examples.\nRun "exactly-one --version" for the version.`,
    table("Exit status", [
      ["0", "Success."],
      ["1", "There are type errors, failed answers, or findings that --fail-on names."],
      ["2", "The command was called wrongly, or could not read all of its input."],
    ]),
  ].join("\n\n");
}
