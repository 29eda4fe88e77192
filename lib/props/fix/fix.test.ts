import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { findComments, parse } from "../../compiler/syntax";
import { unifiedDiff } from "../../support/text/unified-diff";
import { compileByHand } from "../../testing/tables";
import { findInSnippet } from "../findings";
import { fixSnippet } from "./fix-snippet";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const CASES = read("fixtures/cases.txt")
  .split(/^=== /m)
  .slice(1)
  .map((text) => [text.replace(/\n[^]*/, ""), text.replace(/.*\n/, "")]);

/** Fixes each component in turn, as a reader of the playground would. */
function fixEvery(original) {
  let source = original;
  const fixes = [];
  for (const subject of new Set(
    findInSnippet(nodeCompiler(), { source }).map((each) => each.subject),
  )) {
    const steps = fixSnippet(nodeCompiler(), { snippet: { source }, subject });
    let step = steps.next();
    while (!step.done) step = steps.next();
    fixes.push(...step.value.fixes);
    source = step.value.source;
  }
  return { source, fixes };
}

const whatRuns = (source) =>
  ts.transpileModule(source, {
    fileName: "a.tsx",
    compilerOptions: {
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.ES2022,
      removeComments: true,
    },
  }).outputText;
const commentsOf = (source) =>
  findComments(parse(source)).map(({ text }) => text.replace(/\s+/g, " "));

function expectSound(before, { source, fixes }) {
  expect(whatRuns(source)).toBe(whatRuns(before));
  expect(commentsOf(source)).toEqual(expect.arrayContaining(commentsOf(before)));
  const left = findInSnippet(nodeCompiler(), { source });
  expect(left.length).toBe(fixes.filter(({ status }) => status === "manual").length);
}

test("each way to declare props gets the edit that is on record", async () => {
  const results = CASES.map(([title, before]) => {
    const fixed = fixEvery(before);
    expectSound(before, fixed);
    const lines = fixed.fixes.flatMap(({ component, kind, status, message, brokenCallers }) => [
      `${component}, ${kind}, ${status}: ${message}`,
      ...brokenCallers.map((each) => `Line ${each.line}, then ${each.lineAfter}: ${each.message}`),
    ]);
    return [
      `=== ${title}`,
      ...lines,
      unifiedDiff("", before, fixed.source).replace(/.*\n.*\n/, ""),
    ].join("\n");
  });
  await expect(results.join("")).toMatchFileSnapshot("fixtures/results.txt");
}, 120_000);

const bodies = new URL("../findings/fixtures/bodies/", import.meta.url);

test("every rule that is found in a body is fixed, and its example call is then rejected", () => {
  const sources = readdirSync(bodies)
    .filter((name) => name.endsWith(".tsx"))
    .map((name) => read(new URL(name, bodies)));
  const flawed = sources.flatMap((source) => {
    const calls = findInSnippet(nodeCompiler(), { source }).map(({ witness }) => witness);
    return calls.length > 0 ? [{ source, calls }] : [];
  });
  expect(flawed.length).toBeGreaterThan(10);
  for (const { source, calls } of flawed) {
    const fixed = fixEvery(source);
    expect(fixed.fixes.filter(({ status }) => status !== "ready")).toEqual([]);
    expectSound(source, fixed);
    for (const call of calls)
      expect(compileByHand({ source: fixed.source }, [call])).toEqual([false]);
  }
}, 120_000);

test("values that are only known at run time, `false` and `null` are still accepted", () => {
  const { source } = fixEvery(`type Props = {
  href?: string;
  target?: string;
  /** Cannot be used with \`letters\`. */
  photo?: string | null;
  letters?: string;
  checked?: boolean;
  /** Requires \`checked\`. */
  onChange?: () => void;
};
export const Item = ({ href, target, ...rest }: Props) => <p {...rest}>{href && <a href={href} target={target} />}</p>;
declare const maybe: string | undefined, flag: boolean;`);
  const calls = {
    "<Item href={maybe} checked={flag} />;": true,
    '<Item photo={null} letters="A" />;': true,
    "<Item checked={flag} onChange={() => {}} />;": true,
    '<Item href={maybe} target="_blank" />;': false,
    '<Item {...{ photo: "a", letters: "A" }} />;': false,
    "<Item onChange={() => {}} />;": false,
  };
  expect(compileByHand({ source }, Object.keys(calls))).toEqual(Object.values(calls));
});

test("a comment's rule takes account of the defaults in the body", () => {
  const { source, fixes } = fixEvery(`type Props = {
  kind?: "box" | "action";
  /** Only used when \`kind\` is "box". */
  theme?: string;
  /** Only used when \`kind\` is "action". */
  selected?: boolean;
  closable?: boolean;
  /** Only used when \`closable\` is true. */
  closeLabel?: string;
};
export const Card = ({ kind = "box", closable = true, ...rest }: Props) => <p id={kind} hidden={closable} {...rest} />;`);
  expect(fixes.map(({ status }) => status)).toEqual(["ready", "ready", "ready"]);
  const calls = {
    '<Card theme="a" closeLabel="b" />;': true,
    '<Card kind="action" theme="a" />;': false,
    '<Card closable={false} closeLabel="b" />;': false,
  };
  expect(compileByHand({ source }, Object.keys(calls))).toEqual(Object.values(calls));
});

test("a finding that a comment silences is left alone", () => {
  const source = `// exactly-one-ignore ignored-prop: callers rely on it
export const Link = ({ href, target }: { href?: string; target?: string }) => (href ? <a href={href} target={target} /> : null);`;
  const steps = fixSnippet(nodeCompiler(), { snippet: { source }, subject: "Link" });
  let step = steps.next();
  while (!step.done) step = steps.next();
  expect(step.value).toMatchObject({ fixes: [], source });
});

test("an edit that would make a large union much larger is refused, and a small one is not", () => {
  const select = (unions) => {
    const pairs = [..."abcde"]
      .slice(0, unions)
      .map(
        (key) => `({ ${key}1: string; ${key}2?: never } | { ${key}1?: never; ${key}2: string })`,
      );
    return `import type { HTMLAttributes } from "react";
type Own = {
  chips?: boolean;
  /** Required with \`chips\`. */
  chipLabel?: string;
};
type Props = Own & HTMLAttributes<HTMLDivElement> & ${pairs.join(" & ")};
export declare function Select(props: Props): null;`;
  };
  expect(fixEvery(select(2)).fixes).toMatchObject([{ status: "ready" }]);
  expect(fixEvery(select(5))).toMatchObject({
    source: select(5),
    fixes: [{ status: "manual", message: expect.stringContaining("a union of 64 members") }],
  });
}, 60_000);
