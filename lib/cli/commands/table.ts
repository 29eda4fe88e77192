import { formatTable } from "../../props/messages";
import { tableJson } from "../../props/model";
import { JSON_FLAG, parseFlags, toJson, type Command } from "../command";
import { askSubject, refusal } from "../projects/ask-subject";
import { PROJECT_FLAGS } from "../projects/select";
import { UsageError } from "../usage-error";

const FLAGS = { ...JSON_FLAG, ...PROJECT_FLAGS, vary: { type: "string" } } as const;

export const table: Command = async (args) => {
  const { values, positionals } = parseFlags(args, FLAGS);
  const [file, subject, extra] = positionals;
  if (!file || !subject || extra)
    throw new UsageError("Name one file and one type: exactly-one table FILE TYPE");

  const vary = values.vary?.split(",").map((name) => name.trim());
  const { result, notes } = await askSubject("table", file, { subject, vary }, values);
  if (result.status === "message") return refusal(result, notes);
  const unknown = vary?.find((name) => !result.candidates.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`${subject} has no prop named "${unknown}" to vary.`);
  if (result.status === "too-many")
    throw new UsageError(`${formatTable(result)}\nName them with --vary A,B.`);
  const output = values.json ? toJson(tableJson(result)) : formatTable(result);
  return { output, error: notes, exitCode: 0 };
};
