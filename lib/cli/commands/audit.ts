import path from "node:path";
import { BASELINE_FORMAT, describeFailures, worstFirst, type Audit } from "../../props/audit";
import { FINDING_KINDS, FINDINGS } from "../../props/model";
import { plural } from "../../support/text/plural";
import { chooseFormat, WRITERS } from "../audit-formats";
import { compareWithBaseline, loadBaseline, saveBaseline } from "../baseline-file";
import { defineCommand, JSON_OPTION } from "../command";
import { siteRoot } from "../links";
import { parseKinds } from "../parse-kinds";
import { auditFiles } from "../projects/audit-files";
import { packageJob, projectJobs } from "../projects/audit-jobs";
import { PROJECT_OPTIONS, readSessionFlags } from "../projects/select";
import { printable } from "../terminal";
import { UsageError } from "../usage-error";
import { assertWritable, writeOutput } from "../write-output";

const FAIL_ON_ALL = FINDING_KINDS.filter((kind) => FINDINGS[kind].failsOnAll);

/** Before the audit, which may take minutes. */
function checkOutputs(out: string | undefined, newBaseline: string | undefined): void {
  if (out !== undefined) assertWritable(out);
  if (newBaseline !== undefined) assertWritable(newBaseline, BASELINE_FORMAT);
  if (out && newBaseline && path.resolve(out) === path.resolve(newBaseline)) {
    throw new UsageError("--out and --write-baseline must name different files.");
  }
}

export const audit = defineCommand({
  name: "audit",
  takes: "[PATH...]",
  description:
    "Lists the rules of every exported component, and its findings, which are flaws in its props type. A path is a file or a folder. With no path, it audits the whole project.",
  options: {
    package: { type: "string", value: "NAME", description: "Audit an installed package instead." },
    format: {
      type: "string",
      value: "FORMAT",
      description: `One of ${Object.keys(WRITERS).join(", ")}.`,
    },
    ...JSON_OPTION,
    out: {
      type: "string",
      value: "FILE",
      description: "Write the report to this file. Its extension sets the format.",
    },
    "fail-on": {
      type: "string",
      value: "KIND,...",
      multiple: true,
      description:
        'Exit with 1 if there is a finding of one of these kinds. "all" means every kind below that does not say otherwise.',
    },
    baseline: {
      type: "string",
      value: "FILE",
      description: "Report and fail only on findings that this file does not list.",
    },
    "write-baseline": {
      type: "string",
      value: "FILE",
      description: "List the current findings in this file, for use with --baseline.",
    },
    ...PROJECT_OPTIONS,
  },
  lists: {
    "Kinds of finding": FINDING_KINDS.map((kind) => [
      kind,
      FINDINGS[kind].description + (FINDINGS[kind].failsOnAll ? "" : ' It is not part of "all".'),
    ]),
  },
  examples: [
    "src --out components.html",
    "--package @mui/material",
    "--baseline audit-baseline.json --fail-on all",
  ],
  async run(values, paths) {
    const { package: name, out, "write-baseline": newBaseline } = values;
    if (name !== undefined && paths.length > 0)
      throw new UsageError("Give either paths or --package, not both.");
    const [format, site] = [chooseFormat(values), siteRoot(values.site)];
    const failOn = parseKinds("--fail-on", values["fail-on"] ?? [], FAIL_ON_ALL);
    const settings = readSessionFlags(values);
    const known = values.baseline === undefined ? undefined : loadBaseline(values.baseline);
    checkOutputs(out, newBaseline);

    const jobs = name === undefined ? await projectJobs(paths, values) : [packageJob(name, values)];
    const audited = await auditFiles(jobs, settings);
    const saved = newBaseline === undefined ? undefined : saveBaseline(newBaseline, audited, known);
    const baseline = saved?.baseline ?? known;
    const folders = jobs.flatMap(({ request }) =>
      request.config ? path.dirname(request.config) : [],
    );
    const { components, fixed } = baseline
      ? compareWithBaseline(audited, baseline, paths.length > 0 ? paths : folders)
      : { components: audited.components, fixed: undefined };
    const result: Audit = {
      title: name ?? path.basename(path.resolve(paths.length === 1 ? paths.join() : ".")),
      components: worstFirst(components),
      unreadable: audited.unreadable,
      fixed,
    };
    const text = WRITERS[format](result, site);
    if (out !== undefined) writeOutput(out, `${printable(text)}\n`);

    const failures = describeFailures(result);
    const failing = components
      .flatMap(({ findings }) => findings)
      .filter(({ kind, isKnown }) => !isKnown && failOn.includes(kind));
    const count = plural(failing.length, baseline ? "new finding" : "finding");
    const notes = [
      ...audited.notes,
      saved?.note,
      out && `Wrote ${out}.`,
      ...failures,
      failing.length > 0 && `The audit failed, because --fail-on matches ${count}.`,
    ];
    return {
      output: out === undefined ? text : undefined,
      error: notes.filter(Boolean).join("\n"),
      exitCode: failures.length > 0 ? 2 : failing.length > 0 ? 1 : 0,
    };
  },
});
