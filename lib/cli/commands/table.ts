import { formatTable } from "../../props/messages";
import { tableJson } from "../../props/model";
import { defineCommand, JSON_OPTION, toJson } from "../command";
import { askSubject, refusal } from "../projects/ask-subject";
import { PROJECT_OPTIONS } from "../projects/select";
import { UsageError } from "../usage-error";

export const table = defineCommand({
  name: "table",
  takes: "FILE TYPE",
  description:
    "Shows which combinations of props compile: in an object literal, written directly in JSX, and in a variable. TYPE is the name of a type or a component, or a type expression.",
  options: {
    vary: { type: "string", value: "A,B", description: "Combine only these props." },
    ...JSON_OPTION,
    ...PROJECT_OPTIONS,
  },
  examples: ["src/Button.tsx ButtonProps", "src/Button.tsx Button --vary href,onClick"],
  async run(values, positionals) {
    const [file, subject, extra] = positionals;
    if (!file || !subject || extra)
      throw new UsageError("Name one file and one type: exactly-one table FILE TYPE");

    const vary = values.vary?.split(",").map((name) => name.trim());
    const { result, notes } = await askSubject("table", file, { subject, vary }, values);
    if (result.status === "message") return refusal(result, notes);
    const unknown = vary?.find((name) => !result.candidates.includes(name));
    if (unknown !== undefined)
      throw new UsageError(
        `${subject} has no prop named "${unknown}". Check the names after --vary.`,
      );
    if (result.status === "too-many")
      throw new UsageError(`${formatTable(result)}\nChoose the props to combine with --vary A,B.`);
    const output = values.json ? toJson(tableJson(result)) : formatTable(result);
    return { output, error: notes, exitCode: 0 };
  },
});
