import { formatRules } from "../../props/messages";
import { rulesJson } from "../../props/model";
import { JSON_FLAG, parseFlags, toJson, type Command } from "../command";
import { describeFinding, siteRoot, withServeHint } from "../links";
import { askSubject, refusal } from "../projects/ask-subject";
import { PROJECT_FLAGS } from "../projects/select";
import { UsageError } from "../usage-error";

export const rules: Command = async (args) => {
  const { values, positionals } = parseFlags(args, { ...JSON_FLAG, ...PROJECT_FLAGS });
  const [file, subject, extra] = positionals;
  if (!file || !subject || extra) {
    throw new UsageError("Name one file and one type or component: exactly-one rules FILE NAME");
  }
  const site = siteRoot(values.site);
  const { result, notes } = await askSubject("rules", file, { subject }, values);
  if (result.status === "message") return refusal(result, notes);
  const text = [
    formatRules({ ...result, findings: [] }),
    ...result.findings.map((finding) => describeFinding(finding, `${file}:${finding.line}`, site)),
  ].join("\n\n");
  const output = values.json ? toJson(rulesJson(result)) : withServeHint(text, site);
  return { output, error: notes, exitCode: 0 };
};
