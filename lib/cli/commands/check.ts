import { plural } from "../../support/text/plural";
import { defineCommand, indent, JSON_OPTION, toJson } from "../command";
import { describeFinding, siteRoot, withServeHint } from "../links";
import { checkFiles, type CheckedFile } from "../projects/check-files";
import { PROJECT_OPTIONS, readSessionFlags, selectFiles } from "../projects/select";
import type { Diagnostic } from "../tasks/check-file";
import { UsageError } from "../usage-error";

function describeError(file: string, diagnostic: Diagnostic, site: string): string {
  const { line, column, code, message, explanation, learn } = diagnostic;
  const lines = [explanation, message, learn && `Learn more: ${site}${learn}`].flatMap((text) =>
    text ? indent(text, 2) : [],
  );
  return [`${file}:${line}:${column} error ${code}`, ...lines].join("\n");
}

function describe(results: CheckedFile[], site: string): string {
  const errors = results.flatMap(({ file, diagnostics }) =>
    diagnostics.map((diagnostic) => describeError(file, diagnostic, site)),
  );
  const findings = results.flatMap(({ file, findings }) =>
    findings.map((finding) => describeFinding(finding, `${file}:${finding.line}`, site)),
  );
  const failed = results.filter(({ failure }) => failure).length;
  const total = [
    `${errors.length > 0 ? plural(errors.length, "error") : "No errors"} in ${plural(results.length - failed, "file")}.`,
    ...(findings.length > 0
      ? [`${plural(findings.length, "finding")} in code that compiles.`]
      : []),
    ...(failed > 0 ? [`${plural(failed, "file")} could not be checked.`] : []),
  ];
  return withServeHint([...errors, ...findings, total.join(" ")].join("\n\n"), site);
}

export const check = defineCommand({
  name: "check",
  takes: "[PATH...]",
  description:
    "Lists the type errors that tsc reports, and explains those about props. It also lists findings, which are flaws in types that compile. A path is a file or a folder. With no path, it checks the whole project.",
  options: { ...JSON_OPTION, ...PROJECT_OPTIONS },
  examples: ["src/Button.tsx", "--project tsconfig.app.json --json"],
  async run(values, paths) {
    if (paths.length === 0 && values["no-project"]) {
      throw new UsageError("Name a file: exactly-one check --no-project FILE...");
    }
    const [site, settings] = [siteRoot(values.site), readSessionFlags(values)];
    const { groups, faults: unreadable, notes: asides } = await selectFiles(paths, values);
    const { results, notes, faults } = await checkFiles(groups, paths.length === 0, settings);

    const hasErrors = results.some(({ diagnostics }) => diagnostics.length > 0);
    const output = values.json ? toJson(results) : describe(results, site);
    return {
      output: results.length > 0 ? output : undefined,
      error: [...asides, ...notes, ...unreadable, ...faults].join("\n"),
      exitCode: unreadable.length + faults.length > 0 ? 2 : hasErrors ? 1 : 0,
    };
  },
});
