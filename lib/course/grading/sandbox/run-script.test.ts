import { describe, expect, onTestFinished, test, vi } from "vitest";
import { nodeCompiler } from "../../../compiler/node-compiler";
import { courseExercise } from "../../../testing/exercises";
import { grade } from "../grade";

const { rules, solution } = courseExercise("stock-level-zero");
/** The solution, with these statements at the top of the component. */
const doing = (statements, before = "") =>
  `${before}\n${solution.replace(/(?<=\(props: StockProps\) \{)/, statements)}`;
const reasons = async (source, using = rules) =>
  (await grade(nodeCompiler(), using, source)).checks.flatMap(({ reason }) => reason ?? []);

describe("a limit fails its check in plain words, and the next answer is unharmed", () => {
  const TIME = /still running after a second/;
  const PROMISES = /promise callbacks never finish/;
  const MEMORY = /ran out of (stack or )?memory/;
  test.each([
    ["an endless loop", "while (Date.now() > 0) {}", TIME],
    [
      "one that catches the error",
      "while (Date.now() > 0) { try { while (Date.now() > 0) {} } catch {} }",
      TIME,
    ],
    [
      "one whose every step is slow",
      "while (Date.now() > 0) new Array(500_000).fill(0).join();",
      TIME,
    ],
    [
      "an endless promise chain",
      "const again = (): Promise<void> => Promise.resolve().then(again); again();",
      PROMISES,
    ],
    ["an endless async loop", "(async () => { for (;;) await null; })();", PROMISES],
    ["endless microtasks", "const again = (): void => queueMicrotask(again); again();", PROMISES],
    ["an endless loop in a promise", "Promise.resolve().then(() => { for (;;) {} });", TIME],
    ["a slow regular expression", '/^(a+)+$/.test("a".repeat(60) + "b");', TIME],
    [
      "endless recursion",
      "const down = (n: number): number => 1 + down(n + 1); down(0);",
      /ran out of stack/,
    ],
    ["deep nesting in a built-in", 'JSON.parse("[".repeat(200_000));', /stack/],
    [
      "large arrays",
      "const all: Float64Array[] = []; while (Date.now() > 0) all.push(new Float64Array(500_000));",
      MEMORY,
    ],
    ["one large buffer", "new ArrayBuffer(200_000_000);", MEMORY],
  ])("%s", async (_, statements, reason) => {
    expect((await reasons(doing(statements)))[0]).toMatch(reason);
    expect(await reasons(solution)).toEqual([]);
  });

  test("only the first check waits for the limit", async () => {
    expect(await reasons(doing("if (props.count === 0) for (;;) {}"))).toEqual([
      'With `count={0} unit="boxes"`: it was still running after a second. Look for a loop that never ends.',
      "Not checked: an earlier check had to be stopped.",
    ]);
  });
});

test("there is no file, network, process or page", async () => {
  const names = [
    "process",
    "require",
    "fetch",
    "XMLHttpRequest",
    "WebSocket",
    "document",
    "window",
    "localStorage",
    "postMessage",
    "importScripts",
    "WebAssembly",
    "std",
    "os",
    "exactlyOneHost",
    "exactlyOneJobs",
  ];
  const probe = `const found = ${JSON.stringify(names)}.filter((name) => name in globalThis);
    if (found.length > 0) throw new Error(found.join());`;
  expect(await reasons(doing(probe))).toEqual([]);
  expect((await reasons(doing('void fetch("/");')))[0]).toMatch(
    /uses `fetch`, which the sandbox does not have/,
  );
  expect((await reasons(doing("z.string();", 'import { z } from "zod";')))[0]).toMatch(
    /imports `zod`/,
  );
});

test("nothing that one answer leaves behind reaches the next", async () => {
  expect(await reasons(doing("Object.assign(Math, { seen: true });"))).toEqual([]);
  expect(await reasons(doing('if ("seen" in Math) throw new Error("Seen");'))).toEqual([]);
});

test("a failure names the props, what was expected and what came", async () => {
  expect(await reasons(doing("if (props.count === 0) return <b>None left</b>;"))).toEqual([
    'With `count={0} unit="boxes"`: expected the text to contain "0 boxes left", but got "None left".',
  ]);
  expect((await reasons(doing('if (props.count === 0) return "10 boxes left";')))[0]).toContain(
    'got "10 boxes left"',
  );
  expect((await reasons(doing('if (Date.now() > 0) throw new Error("`Oh` no");')))[0]).toMatch(
    /it threw "'Oh' no"\.$/,
  );
});

test("hooks, effects and the common formatters work", async () => {
  const source = `import * as React from "react";
${solution.slice(0, solution.indexOf("export"))}
export const Stock = React.memo((props: StockProps) => {
  const [isReady, setReady] = React.useState(false);
  React.useEffect(() => setReady(true), []);
  const id = React.useId();
  if (new URL("https://shop.example/a?b").pathname !== "/a" || (1200).toLocaleString() !== "1,200") return null;
  if (props.count === undefined) return props.unknownText;
  return isReady && <p id={id}><b>{new Intl.NumberFormat().format(props.count)}</b>&nbsp;{props.unit} left</p>;
});`;
  expect(await reasons(source)).toEqual([]);
});

test("React's own complaints are put in words", async () => {
  const source = doing(
    "const [n, set] = useState(0); set(n + 1);",
    'import { useState } from "react";',
  );
  expect((await reasons(source))[0]).toMatch(/sets state on every render/);
});

test("a stale memo is found by rendering again", async () => {
  const tabs = courseExercise("tabs-context-tuple");
  const stale = tabs.solution
    .replace("createContext,", "createContext, useMemo,")
    .replace("= [tab, onSelect]", "= useMemo(() => [tab, onSelect], [tab])");
  expect(await reasons(stale, tabs.rules)).toEqual([
    expect.stringMatching(
      /^After a change to .*one call to `newHandler\("team"\)`, but it was never called/,
    ),
  ]);
});

/** The solution, showing its text only through `wrap`. */
const wrapped = (statements, wrap) => `import * as React from "react";
${solution.slice(0, solution.indexOf("export"))}
const later = Promise.resolve(true);
const Later = ({ children }: React.PropsWithChildren) => React.use(later) && children;
export function Stock(props: StockProps) {
  const [isReady, setReady] = React.useState(false);
  ${statements}
  const text = props.count === undefined ? props.unknownText : <p>{props.count} {props.unit} left</p>;
  return ${wrap};
}`;
const inEffect = (code) => wrapped(`React.useEffect(() => { ${code} }, []);`, "isReady && text");

test.each([
  ["then", inEffect("later.then(setReady);")],
  [
    "await",
    inEffect(
      "(async () => { await new Promise((r) => setTimeout(r)); setReady(await later); })();",
    ),
  ],
  ["a microtask", inEffect("queueMicrotask(() => setReady(true));")],
  ["a transition", inEffect("React.startTransition(async () => setReady(await later));")],
  [
    "Suspense",
    wrapped("", '<React.Suspense fallback="Wait"><Later>{text}</Later></React.Suspense>'),
  ],
  ["a visible Activity", wrapped("", "<React.Activity>{text}</React.Activity>")],
  [
    "an Activity that appears",
    wrapped(
      "React.useEffect(() => setReady(true), []);",
      '<React.Activity mode={isReady ? "visible" : "hidden"}>{text}</React.Activity>',
    ),
  ],
])("what is shown through %s counts", async (_, source) => {
  expect(await reasons(source)).toEqual([]);
});

test.each([
  [
    "a hidden Activity",
    wrapped("", '<React.Activity mode="hidden">{text}</React.Activity>'),
    /got no text\.$/,
  ],
  ["display: none", wrapped("", '<div style={{ display: "none" }}>{text}</div>'), /got no text\.$/],
  [
    "a delay",
    inEffect("setTimeout(() => setReady(true), 50);"),
    /never runs a timer that has a delay/,
  ],
  [
    "a request",
    inEffect('(async () => setReady((await fetch("/")).ok))();'),
    /sandbox does not have `fetch`/,
  ],
  [
    "Intl.Locale",
    inEffect('new Intl.Locale("en");'),
    /`Intl.Locale`, which the sandbox does not have/,
  ],
])("what is behind %s does not, and the reason is given", async (_, source, reason) => {
  expect((await reasons(source))[0]).toMatch(reason);
});

const MODERN_CODE = [
  'new Date(Date.UTC(2026, 2, 5)).toLocaleDateString("en-US", { month: "long", day: "numeric", timeZone: "UTC" })',
  'new Date(0).toLocaleTimeString("de", { timeZone: "Asia/Tokyo" })',
  'new Date(NaN).toLocaleString("de")',
  '["z", "É", "a", "B", "a10", "a9"].toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }))',
  '["z", "ä"].sort(new Intl.Collator("sv").compare)',
  '[NaN, -0, Infinity, 1234.5].map(new Intl.NumberFormat("de").format)',
  '[(10n ** 20n).toLocaleString("en"), [1000.5, null].toLocaleString("de"), "i".toLocaleUpperCase("tr")]',
  'new Intl.NumberFormat("en", { style: "currency", currency: "EUR" }).formatToParts(5)',
  'new Intl.ListFormat("en").format(new Set(["a", "b", "c"]))',
  'new Intl.DisplayNames("en", { type: "region" }).of("FR")',
  '[...new Intl.Segmenter("en").segment("e\\u0301a")].length',
  '(() => { try { return new Intl.NumberFormat("no such"); } catch (error) { return error instanceof RangeError; } })()',
  "structuredClone({ at: new Date(0), tags: new Set([1]) }).tags.has(1)",
  "structuredClone([new Date(5)])[0].getTime()",
  '[new URLSearchParams({ q: "a b&é" }).toString(), new URLSearchParams("?a=1&a=2").getAll("a"), new URLSearchParams("a").size]',
  '(() => { const url = new URL("../b?x=1", "https://shop.example/a/"); url.searchParams.set("y", "2"); url.hash = "h"; return url; })()',
  '[URL.canParse("no"), atob(btoa("é")), crypto.randomUUID().length]',
  "[1, 2].toReversed().with(0, 5).findLast(Boolean)",
];

const showing = async (expression) =>
  (await reasons(doing(`if (Date.now() > 0) throw new Error(JSON.stringify(${expression}));`)))[0];

test.each(MODERN_CODE)("%s gives what Node gives", async (expression) => {
  expect(await showing(expression)).toContain(`it threw "${JSON.stringify(eval(expression))}"`);
});

test("the newest built-ins compile and run", async () => {
  const code =
    "[Object.groupBy([1, 3], (n) => n % 2), ...new Set([1]).union(new Set([2])).values().map(String)]";
  expect(await showing(code)).toContain('[{"1":[1,3]},"1","2"]');
});

test("dates are in UTC, whatever the machine's zone", async () => {
  vi.stubEnv("TZ", "Pacific/Auckland");
  onTestFinished(() => void vi.unstubAllEnvs());
  const dates =
    'new Date(2026, 0, 1), new Date("2026-01-01T00:00"), new Date("Jan 1, 2026"), new Date("2026-01-01T02:00+02:00"), new Date("2026-01-01")';
  expect(
    await showing(
      `[...new Set([${dates}].map((d) => [d.toLocaleString(), d.getHours(), d.toDateString()].join()))]`,
    ),
  ).toContain('["01/01/2026, 00:00:00,0,Thu Jan 01 2026"]');
});
