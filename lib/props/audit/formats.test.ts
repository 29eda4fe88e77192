import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { readBaseline } from "./baseline";
import { auditHtml } from "./html";
import { auditMarkdown } from "./markdown";
import { auditSarif } from "./sarif";

const SITE = "https://example.test";
const EVIL = '<img src=x onerror="alert(1)"> [a](b) @team';
const finding = {
  kind: "documented-only",
  message: `Says ${EVIL} and \`${EVIL}\``,
  props: [EVIL],
  line: 3,
  witness: `\`\`\`\n${EVIL}`,
  fix: EVIL,
  learn: "/pitfalls/a/",
};
const table = {
  base: [EVIL],
  rows: [{ passed: [EVIL], inline: false, variable: true }],
  isComplete: true,
};
const rule = {
  sentence: EVIL,
  sentences: [EVIL],
  props: [EVIL],
  holds: "inline",
  enforcement: EVIL,
  table,
};
const component = {
  name: "Tag",
  aliases: [],
  file: "my src/#1.tsx",
  line: 1,
  rules: [rule],
  findings: [finding],
  unconfirmed: [],
};
const audit = {
  title: EVIL,
  components: [component],
  unreadable: [{ file: EVIL, cause: "crash", message: EVIL }],
};

test("HTML keeps source text as text", () => {
  const html = auditHtml(audit, SITE);
  expect(html).not.toMatch(/<img|onerror="/);
  expect(html).toContain("<code>&#60;img src=x");
});

test("Markdown keeps source text as text, and fits a pull request's comment", () => {
  const markdown = auditMarkdown(audit, SITE);
  expect(markdown).toContain(`\`\`\`\`tsx\n\`\`\`\n${EVIL}\n\`\`\`\``);
  const prose = markdown.replace(/^(`{3,})tsx\n[^]*?\n\1$/gm, "").replace(/`[^`\n]+`/g, "");
  expect(prose).toContain("\\<img");
  expect(prose).not.toMatch(/(?<!\\)<img|\[a\]|@team/);

  const long = auditMarkdown({ ...audit, components: Array(1000).fill(component) }, SITE);
  expect(long.length).toBeLessThan(65_536);
  expect(long).toMatch(/…and \d+ more/);
});

test("SARIF follows the 2.1.0 schema", () => {
  const require = createRequire(createRequire(import.meta.url).resolve("@microsoft/jest-sarif"));
  const ajv = new (require("ajv"))({ schemaId: "auto", format: "full" });
  ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(require("./schemas/sarif-2.1.0-rtm.5.json"));
  const known = { ...component, findings: [{ ...finding, isKnown: true }] };
  const log = JSON.parse(
    JSON.stringify(auditSarif({ ...audit, components: [component, known] }, SITE, "1.0.0")),
  );
  expect([validate(log), validate.errors]).toEqual([true, null]);
  const [fresh, ...others] = log.runs[0].results;
  expect(fresh.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "my%20src/%231.tsx" },
    region: { startLine: 3 },
  });
  expect(fresh.message.text).toContain("\\[a\\](b)");
  expect(others).toEqual([]);
  expect(fresh.partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]{16}:1$/);
  for (const { fullDescription, help } of log.runs[0].tool.driver.rules) {
    expect([fullDescription.text, help.text]).toEqual([
      expect.any(String),
      expect.stringContaining(SITE),
    ]);
  }
  fresh.level = "loud";
  expect(validate(log)).toBe(false);
});

test("a baseline from a later version is refused as such", () => {
  expect(readBaseline('{ "format": "exactly-one-baseline", "version": 2 }').fault).toContain(
    "newer version",
  );
});

test.each([
  ['[\n{ "props": ["a, ]"] },\n]', "line 2 has a trailing comma"],
  ["[\n// Ours.\n]", "line 2 has a comment"],
  ["[\n<<<<<<< HEAD\n]", "line 2 has a merge conflict marker"],
  ["[\n{}\n{}]", "line 2 is missing a comma"],
  ["[", "cut short"],
  ['[{ "component": "Tag" }]', "finding 1 must have"],
])("a baseline with %j is refused for that reason", (findings, cause) => {
  const { fault } = readBaseline(
    `{ "format": "exactly-one-baseline", "version": 1, "findings": ${findings} }`,
  );
  expect(fault).toContain(cause);
  expect(fault).not.toContain("--write-baseline");
});
