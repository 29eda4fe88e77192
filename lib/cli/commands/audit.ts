import path from "node:path";
import {
  applyBaseline,
  BASELINE_FORMAT,
  readBaseline,
  worstFirst,
  writeBaseline,
  type Baseline,
} from "../../props/audit";
import { FINDING_KINDS, type FindingKind } from "../../props/model";
import { plural } from "../../support/text/plural";
import { chooseFormat, WRITERS } from "../audit-formats";
import { defineCommand, JSON_OPTION } from "../command";
import { siteRoot } from "../links";
import { auditFiles } from "../projects/audit-files";
import { packageJob, projectJobs } from "../projects/audit-jobs";
import { PROJECT_OPTIONS, readSessionFlags } from "../projects/select";
import { readTextFile } from "../read-input";
import { printable } from "../terminal";
import { UsageError } from "../usage-error";
import { assertWritable, writeOutput } from "../write-output";

const BASELINE_LIMIT = { bytes: 20 * 1024 * 1024, label: "20 MB" };

function parseKinds(lists: string[] = []): FindingKind[] {
  return lists
    .flatMap((list) => list.split(","))
    .flatMap((word) => {
      const kinds = FINDING_KINDS.filter((kind) => [kind, "all"].includes(word.trim()));
      if (kinds.length > 0) return kinds;
      throw new UsageError(
        `--fail-on takes all, or any of ${FINDING_KINDS.join(", ")}, not "${word}".`,
      );
    });
}

function loadBaseline(file: string): Baseline {
  const { baseline, fault } = readBaseline(readTextFile(file, BASELINE_LIMIT));
  if (!baseline) throw new UsageError(`Cannot read ${file}: ${fault}.`);
  return baseline;
}

function save(file: string, text: string, format?: string): string {
  writeOutput(file, `${printable(text)}\n`, format);
  return `Wrote ${file}.`;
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
      description: 'Exit with 1 if there is a finding of one of these kinds, or of "all".',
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
  examples: [
    "src --out components.html",
    "--package @mui/material",
    "--baseline audit-baseline.json --fail-on all",
  ],
  async run(values, paths) {
    const { package: name, out, "write-baseline": newBaseline } = values;
    if (name !== undefined && paths.length > 0)
      throw new UsageError("Name paths or a --package, not both.");
    const [format, site] = [chooseFormat(values), siteRoot(values.site)];
    const [failOn, settings] = [parseKinds(values["fail-on"]), readSessionFlags(values)];
    const known = values.baseline === undefined ? undefined : loadBaseline(values.baseline);
    if (out !== undefined) assertWritable(out);
    if (newBaseline !== undefined) assertWritable(newBaseline, BASELINE_FORMAT);

    const jobs = name === undefined ? await projectJobs(paths, values) : [packageJob(name, values)];
    const { components: found, unreadable, notes } = await auditFiles(jobs, settings);
    if (newBaseline !== undefined)
      notes.push(save(newBaseline, writeBaseline(found), BASELINE_FORMAT));
    const baseline = newBaseline === undefined ? known : loadBaseline(newBaseline);
    const components = worstFirst(baseline ? applyBaseline(found, baseline) : found);
    const title = name ?? path.basename(path.resolve(paths.length === 1 ? paths.join() : "."));
    const text = WRITERS[format]({ title, components, unreadable }, site);
    if (out !== undefined) notes.push(save(out, text));

    const broken = components.filter(({ failure }) => failure);
    const failing = components
      .flatMap(({ findings }) => findings)
      .filter(({ kind, isKnown }) => !isKnown && failOn.includes(kind));
    const faults = [
      ...unreadable.map(({ file, message }) => `Could not read ${file}: ${message}.`),
      ...broken.map(
        (each) =>
          `Could not audit ${each.name} (${each.file}:${each.line}): ${each.failure?.message.replace(/\.$/, "")}.`,
      ),
      ...(failing.length > 0
        ? [
            `Failed: --fail-on matches ${plural(failing.length, baseline ? "new finding" : "finding")}.`,
          ]
        : []),
    ];
    // A type error is the compiler's to report. It does not make the audit fail.
    const hasStalled =
      unreadable.length > 0 || broken.some(({ failure }) => failure?.cause !== "in-error");
    return {
      output: out === undefined ? text : undefined,
      error: [...notes, ...faults].join("\n"),
      exitCode: failing.length > 0 ? 1 : hasStalled ? 2 : 0,
    };
  },
});
