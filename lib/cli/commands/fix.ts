import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { applyEdits } from "../../compiler/editing/text-edit";
import { readFile } from "../../compiler/project/disk";
import { absolute, isInside, isInstalled, kindAt, shown } from "../../compiler/project/paths";
import type { FixStep, Stall } from "../../props/fix";
import { formatFixes, TYPE_TESTS_MARK } from "../../props/messages";
import { FINDING_KINDS } from "../../props/model";
import { unique } from "../../support/lists";
import { unifiedDiff } from "../../support/text/unified-diff";
import { defineCommand, JSON_OPTION, toJson } from "../command";
import { writeFixes } from "../fix-files";
import { parseKinds } from "../parse-kinds";
import { withoutUninstalled, type AuditJob } from "../projects/audit-files";
import { projectJobs } from "../projects/audit-jobs";
import { PROJECT_OPTIONS, readSessionFlags } from "../projects/select";
import { openSession, type SessionSettings } from "../projects/session";
import type { EditedFile, FixedProject, FixJob } from "../tasks/fix-project";
import { createProgress } from "../terminal";
import { UsageError } from "../usage-error";
import { attempt } from "../write-output";

/** Checked before the slow work. Only a file that an earlier run wrote is replaced. */
function testPathOf(file: string): string {
  const refuse = (reason: string): never => {
    throw new UsageError(`Will not write ${file}: ${reason}. Choose another name.`);
  };
  if (!file.endsWith(".tsx")) refuse("the tests use JSX, so the name must end in .tsx");
  if (isInstalled(absolute(file))) refuse("it is in node_modules");
  if (fs.existsSync(file) && !readFile(file)?.startsWith(TYPE_TESTS_MARK))
    refuse("it exists, and this command did not write it");
  attempt(file, () => fs.accessSync(`${path.dirname(file)}/.`, fs.constants.W_OK));
  return absolute(file);
}

/** The project's folder, or the working folder if that is a larger project, such as a monorepo. */
function rootsOf({ request: { config, files } }: AuditJob): string[] {
  const own = unique([...(config ? [config] : []), ...files].map(path.posix.dirname));
  const here = absolute(".");
  const isProject = ["package.json", "tsconfig.json"].some((name) => kindAt(name));
  const all = isProject && own.some((folder) => isInside(here, folder)) ? [here, ...own] : own;
  return all.filter((folder) => !all.some((other) => other !== folder && isInside(other, folder)));
}

type Choices = Pick<FixJob, "components" | "kinds" | "allowBreaking" | "testPath">;

/** After a stall it starts again, without the edit or the component that was the cause. */
async function fixJob(
  job: AuditJob,
  request: Choices & Pick<FixJob, "texts">,
  settings: SessionSettings,
): Promise<FixedProject & { notes: string[]; faults: string[] }> {
  const session = await openSession(job.request, settings);
  const { exporters, note } = withoutUninstalled(job, session);
  const faults = [...session.skipped].map(
    ([file, { message }]) => `Could not read ${shown(file)}: ${message}.`,
  );
  const paths = exporters.map((each) => each.path);
  const stalls: Stall[] = [];
  try {
    for (;;) {
      const { value, failure, during } = await session.run("fix", {
        ...request,
        paths,
        stalls,
        roots: rootsOf(job),
      });
      if (!failure) {
        faults.push(
          ...value.unreadable.map(
            (file) => `Could not read ${shown(file)}: it has a syntax error.`,
          ),
        );
        return { ...value, faults, notes: [...session.notes, ...(note ? [note] : [])] };
      }
      const step = during === undefined ? undefined : (JSON.parse(during) as FixStep);
      const place = shown(step?.path ?? job.request.config ?? ".");
      const stall = step && { ...step, reason: failure.message };
      const isNew = !stalls.some((each) => isDeepStrictEqual(each, stall));
      if (!stall || !isNew || (!stall.reading && stall.edits.length === 0))
        throw new UsageError(`Could not check ${place}: ${failure.message}. No file was changed.`);
      if (stall.reading)
        faults.push(`Could not check ${stall.reading.name} in ${place}: ${failure.message}.`);
      stalls.push(stall);
    }
  } finally {
    session.close();
  }
}

export const fix = defineCommand({
  name: "fix",
  takes: "[PATH...]",
  description:
    "Changes the props type of each component that has a finding, and compiles the result. It prints the diff and the callers that would break, and changes nothing without --write. With no path, it reads the whole project.",
  options: {
    write: { type: "boolean", description: "Apply the fixes that break no caller." },
    "allow-breaking": { type: "boolean", description: "Also apply the fixes that break callers." },
    component: {
      type: "string",
      value: "NAME",
      multiple: true,
      description: "Fix only this component.",
    },
    kind: {
      type: "string",
      value: "KIND,...",
      multiple: true,
      description: `Fix only these kinds of finding: ${FINDING_KINDS.join(", ")}.`,
    },
    test: {
      type: "string",
      value: "FILE",
      description:
        "Write type tests to this .tsx file: valid calls, and wrong ones that must not compile.",
    },
    ...JSON_OPTION,
    ...PROJECT_OPTIONS,
  },
  examples: ["src", "src --write", "--component Button --write --test src/props.test-d.tsx"],
  async run(values, paths) {
    const { write: isWriting = false, "allow-breaking": allowBreaking = false } = values;
    const components = values.component?.flatMap((list) =>
      list.split(",").map((name) => name.trim()),
    );
    const testPath = values.test === undefined ? undefined : testPathOf(values.test);
    const kinds = values.kind && parseKinds("--kind", values.kind);
    const choices = { components, kinds, allowBreaking, testPath };
    const settings = readSessionFlags(values);

    const results: Awaited<ReturnType<typeof fixJob>>[] = [];
    const texts: Record<string, string> = {};
    for (const job of await projectJobs(paths, values)) {
      createProgress().say(`Fixing ${shown(job.request.config ?? job.request.files[0] ?? ".")}`);
      const result = await fixJob(job, { ...choices, texts }, settings);
      for (const { path: file, text, edits } of result.files) texts[file] = applyEdits(text, edits);
      results.push(result);
    }
    const faults = results.flatMap((each) => each.faults);
    const unknown = components?.find((name) => !results.some(({ names }) => names.includes(name)));
    if (unknown !== undefined)
      throw new UsageError(
        [...faults, `There is no component named "${unknown}" in these files.`].join("\n"),
      );
    const [tests, moreTests] = results.flatMap((each) => each.tests ?? []);
    if (moreTests !== undefined)
      throw new UsageError(
        "--test writes the tests of one project. Choose one with a path or --project. No file was changed.",
      );

    const files = results.flatMap((each) => each.files);
    writeFixes(isWriting ? files : [], testPath && tests ? { [testPath]: tests } : {});
    const notes = results.flatMap((each) => each.notes);
    if (testPath) {
      const until =
        !isWriting && files.length > 0 ? " Its tests pass once the fixes are applied." : "";
      notes.push(
        tests
          ? `Wrote ${shown(testPath)}.${until}`
          : `There is no rule to test, so ${shown(testPath)} was not written.`,
      );
    }

    const fixes = results.flatMap((each) => each.fixes);
    const isFirst = (file: EditedFile): boolean =>
      files.find((each) => each.path === file.path) === file;
    const diffs = files
      .filter(isFirst)
      .map((file) => unifiedDiff(shown(file.path), file.text, texts[file.path] ?? ""));
    const listed = fixes.map(({ brokenCallers, ...rest }) => ({
      ...rest,
      brokenCallers: brokenCallers.map((each) => ({
        ...each,
        line: isWriting ? each.lineAfter : each.line,
      })),
    }));
    return {
      output: values.json
        ? toJson({ fixes: listed })
        : formatFixes(listed, diffs, { isWritten: isWriting, allowBreaking }),
      error: [...notes, ...faults].join("\n"),
      exitCode: faults.length > 0 ? 2 : 0,
    };
  },
});
