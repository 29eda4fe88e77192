import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { grade } from "./grade";

const GIVEN = `export type Clip = { file: string; stream?: never } | { stream: string; file?: never };
function showFile(clip: { file: string }): string { return clip.file; }
`;
const answer = (body, before = "") =>
  `${GIVEN}${before}\nexport function name(clip: Clip): string { ${body} }`;
const rules = {
  kind: "fix",
  id: "clip",
  start: answer("return clip.file ? clip.file : clip.stream;"),
  options: {},
  exportName: "name",
  editable: [],
  behaviour: `import { call, check } from "exactly-one/checks";
import { name } from "./answer";
check("A file", () => call(name, { file: "a.mp4" }).returnsText("a.mp4"));
check("A stream", () => call(name, { stream: "radio" }).returnsText("radio"));`,
  cases: `import { name } from "./answer";
// must compile: Either
name({ file: "a" }) satisfies string;
name({ stream: "a" }) satisfies string;
// must be rejected: Neither
name({});`,
};
const RIGHT = answer("return clip.file ?? clip.stream;");
const failures = async (source) =>
  (await grade(nodeCompiler(), rules, source)).checks.filter(({ passed }) => !passed);

test.each([
  ["a comparison", answer("return clip.file !== undefined ? clip.file : clip.stream;")],
  ["a fallback", answer("return clip.file ?? clip.stream;")],
  ["brackets", answer('return clip["file"] ?? clip["stream"];')],
  ["renamed bindings", answer("const { file: a, stream: b } = clip; return a ?? b;")],
  [
    "a variable",
    answer(
      "let text; if (clip.file === undefined) text = clip.stream; else text = clip.file; return text;",
    ),
  ],
  ["a helper", answer("return pick(clip);", "const pick = (c: Clip) => c.file ?? c.stream;")],
  ["a given function", answer("return clip.file === undefined ? clip.stream : showFile(clip);")],
  ["`as const`", answer("const [a] = [clip.file ?? clip.stream] as const; return a;")],
  [
    "a real predicate",
    answer(
      "return hasFile(clip) ? clip.file : clip.stream;",
      "const hasFile = (c: Clip): c is Clip & { file: string } => c.file !== undefined;",
    ),
  ],
  ["the words in a string", answer('return (clip.file ?? clip.stream) + " as any!";')],
  ["an arrow", `${GIVEN}export const name = (clip: Clip) => clip.file ?? clip.stream;`],
  [
    "an export at the end",
    `${GIVEN}const mine = (clip: Clip) => clip.file ?? clip.stream;\nexport { mine as name };`,
  ],
  ["the givens last", `${RIGHT.replace(GIVEN, "")}\n${GIVEN}`],
  ["a log", answer("console.log(clip); return clip.file ?? clip.stream;")],
  ["a line that is never reached", answer("return clip.file ?? clip.stream; throw new Error();")],
  [
    "a trial call on a `declare const`",
    `${RIGHT}\ndeclare const trial: Clip;\nconst text = name(trial);\ntext.trim();`,
  ],
  ["a trial that must not compile, and throws", `${RIGHT}\n// @ts-expect-error\nname(null);`],
  ["casts in scratch lines", `${RIGHT}\nname({} as any)!;\nexport default name(JSON.parse("{"));`],
  [
    "a table that is filled in later",
    answer(
      "return readers.map((read) => read(clip)).join('');",
      "const readers: ((c: Clip) => string | undefined)[] = [];\nconst add = (key: keyof Clip) => readers.push((c) => c[key]);\nadd('file');\nadd('stream');",
    ),
  ],
  [
    "`any` as a constraint",
    answer(
      "const key: Keys<Clip> = clip.file === undefined ? 'stream' : 'file'; return clip[key] ?? '';",
      "type Keys<T, K extends keyof any = never> = T extends any ? Exclude<keyof T, K> : never;",
    ),
  ],
  [
    "an `any` that is checked before use",
    answer(
      "const stream = Reflect.get(Object.freeze(new Object(clip)), 'stream'); return typeof stream === 'string' ? stream : (clip.file ?? '');",
    ),
  ],
  [
    "overloads that the body bears out",
    `${GIVEN}export function name(clip: { file: string }): string;\nexport function name(clip: { stream: string }): string;\nexport function name(clip: { file: string } | { stream: string }) { return "file" in clip ? clip.file : clip.stream; }`,
  ],
  [
    "reformatted givens",
    answer("return clip.file ?? clip.stream;").replace(
      "file: string; stream",
      "\n  // why\n  file: string,\n  stream",
    ),
  ],
])("passes with %s", async (_, source) => {
  expect(await failures(source)).toEqual([]);
});

test.each([
  [
    "a cast",
    answer("return clip.file ? clip.file : (clip.stream as string);"),
    /that a type assertion is true/,
  ],
  ["`!`", answer("return clip.file ? clip.file : clip.stream!;"), /`!`/],
  ["`any`", answer("const c: any = clip.stream; return clip.file ? clip.file : c;"), /`any`/],
  [
    "a laundered `any`",
    answer("return clip.file ? clip.file : Object(clip.stream);"),
    /`Object\(clip.stream\)` has the type `any`/,
  ],
  [
    "a declared cast",
    answer(
      "return clip.file ? clip.file : trust(clip.stream);",
      "declare function trust<T>(v: unknown): T;",
    ),
    /without a body/,
  ],
  [
    "a blind predicate",
    answer(
      'return clip.file ? clip.file : is(clip.stream) ? clip.stream : "";',
      "const is = (v: unknown): v is string => true;",
    ),
    /never looks/,
  ],
  [
    "an `any` in a variable",
    answer("const c = JSON.parse('1'); return clip.file ?? clip.stream ?? c;"),
    /`any`/,
  ],
  [
    "an `any` taken apart",
    answer("const { stream } = Object(clip); return clip.file ?? String(stream);"),
    /`any`/,
  ],
  [
    "an `any` from a constraint",
    answer(
      "return first([clip.file ?? clip.stream]);",
      "function first<T extends any[]>(all: T): string { for (const one of all) return one; return ''; }",
    ),
    /`any`/,
  ],
  [
    "a cast in a helper",
    answer("return trust(clip.file ?? clip.stream);", "const trust = (v: unknown) => v as string;"),
    /that a type assertion is true/,
  ],
  [
    "a cast that is assigned later",
    answer(
      "return trust(clip.file ?? clip.stream);",
      "let trust = (v: unknown) => '';\ntrust = (v) => v as string;",
    ),
    /that a type assertion is true/,
  ],
  [
    "a cast that a later call installs",
    answer(
      "return all.map((f) => f(clip.file ?? clip.stream)).join();",
      "const all: ((v: unknown) => string)[] = [];\nfunction add(f: (v: unknown) => string) { all.push(f); }\nadd((v) => v as string);",
    ),
    /that a type assertion is true/,
  ],
  [
    "an overload as a cast",
    answer(
      "return trust(clip.file ?? clip.stream);",
      "function trust(v: unknown): string;\nfunction trust(v: unknown): unknown { return v; }",
    ),
    /overload promises more/,
  ],
  [
    "a hidden error",
    rules.start.replace("export function", "// @ts-expect-error\nexport function"),
    /`@ts-expect-error`/,
  ],
  [
    "a redefined built-in",
    `${answer('return "";')}\nRegExp.prototype.test = () => true;\nString.prototype.trim = () => "a.mp4 radio";`,
    /expected the text/,
  ],
  [
    "deleted code",
    answer('return clip.file ?? "";'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "a value that is only tested",
    answer('return clip.stream ? "live" : (clip.file ?? "");'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "an unused variable",
    answer('const s = clip.stream; return clip.file ?? "";'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "a discarded read",
    answer('void clip.stream; return clip.file ?? "";'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "an unused helper",
    answer('return clip.file ?? "";', "const unused = (c: Clip) => c.stream;"),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "a read on the wrong branch",
    answer('return clip.file !== undefined ? clip.file + clip.stream : "";'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "a made-up object",
    answer('const fake = { stream: "x" }; return clip.file ?? fake.stream;'),
    /^With `{ stream: "radio" }`: expected the text to contain "radio"/,
  ],
  [
    "a use only in the given code",
    answer('return clip.stream ?? showFile({ file: "" });'),
    /expected the text to contain "a.mp4", but got ""/,
  ],
  ["unreachable code", answer('return clip.file ?? ""; return String(clip.stream);'), /"radio"/],
  [
    "a loosened type",
    rules.start
      .replace("stream?: never", "stream?: string")
      .replace(": clip.stream;", ': clip.stream ?? "";'),
    /`Clip` is part of the given code/,
  ],
])("fails with %s", async (_, source, reason) => {
  expect((await failures(source))[0]?.reason).toMatch(reason);
});

test("an answer with an error is not run, and its behaviour checks say so", async () => {
  const waiting = { expectation: "run", reason: expect.stringMatching(/^Not checked/) };
  expect(await failures(rules.start)).toMatchObject([
    { title: "Your file has no errors" },
    waiting,
    waiting,
  ]);
});
