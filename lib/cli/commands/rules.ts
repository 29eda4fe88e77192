import { formatRules } from "../../props/messages";
import { rulesJson } from "../../props/model";
import { defineCommand, JSON_OPTION, toJson } from "../command";
import { describeFinding, siteRoot, withServeHint } from "../links";
import { askSubject, refusal } from "../projects/ask-subject";
import { PROJECT_OPTIONS } from "../projects/select";
import { UsageError } from "../usage-error";

export const rules = defineCommand({
  name: "rules",
  takes: "FILE NAME",
  description:
    "Says which props of a component, function or type depend on each other, with a table for each rule. It also lists findings, which are flaws in the type.",
  options: { ...JSON_OPTION, ...PROJECT_OPTIONS },
  examples: ["src/Button.tsx Button", "src/Menu.tsx Menu.Item --json"],
  async run(values, positionals) {
    const [file, subject, extra] = positionals;
    if (!file || !subject || extra) {
      throw new UsageError("Name one file and one type or component: exactly-one rules FILE NAME");
    }
    const site = siteRoot(values.site);
    const { result, notes } = await askSubject("rules", file, { subject }, values);
    if (result.status === "message") return refusal(result, notes);
    const text = formatRules(result, (finding) =>
      describeFinding(finding, `${file}:${finding.line}`, site),
    );
    const output = values.json ? toJson(rulesJson(result)) : withServeHint(text, site);
    return { output, error: notes, exitCode: 0 };
  },
});
