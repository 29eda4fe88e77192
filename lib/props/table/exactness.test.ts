import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { readCompilerCases } from "../../testing/cases";
import { compileByHand, rowName, tableOf } from "../../testing/tables";
import { FORMS, type Row } from "../model";
import { listSubjects } from "../read";

// The calls here are written without the engine's help: other values, other names, one file.

/** Each type's values, by the label that the table gives them, as a person would write them. */
const TYPES: Record<string, Record<string, string>> = {
  string: { string: '"hello"' },
  number: { number: "42" },
  boolean: { true: "true", false: "false" },
  true: { true: "true" },
  false: { false: "false" },
  null: { null: "null" },
  '"text"': { '"text"': '"text"' },
  '"a" | "b"': { '"a"': '"a"', '"b"': '"b"' },
  "1": { "1": "1" },
  "string[]": { "string[]": '["x"]' },
  "(next: string) => void": { "(next: string) => void": "(next: string) => console.log(next)" },
  User: { User: '{ id: "u1" }' },
  never: {},
};
const WRITTEN = Object.assign({}, ...Object.values(TYPES));
const KEYS = ["kind", "src", "children", "aria-label", "two words", "key"];

const field = fc.record({
  type: fc.oneof(fc.constantFrom(...Object.keys(TYPES)), fc.constantFrom("string", "never")),
  optional: fc.boolean(),
});
const model = fc
  .shuffledSubarray(KEYS, { minLength: 2, maxLength: 3 })
  .chain((keys) =>
    fc.record({
      members: fc.array(
        fc.record(Object.fromEntries(keys.map((key) => [key, field])), { requiredKeys: [] }),
        { minLength: 2, maxLength: 3 },
      ),
      shared: fc.boolean(),
      style: fc.constantFrom("union", "interfaces", "generic", "component", "memo", "overloads"),
      exact: fc.boolean(),
    }),
  )
  .filter(({ members }) => members.some((member) => Object.keys(member).length > 0));
type Model = typeof model extends fc.Arbitrary<infer T> ? T : never;

function writeSource({ members, shared, style }: Model) {
  const bodies = members.map((member) => {
    const fields = Object.entries(member).map(
      ([key, { type, optional }]) => `"${key}"${optional || type === "never" ? "?" : ""}: ${type}`,
    );
    return `{ ${fields.join("; ")} }`;
  });
  const base = shared ? "{ id: number } & " : "";
  const props = `${base}(${bodies.join(" | ")})`;
  const declarations = {
    union: `type TableSubject = ${props};`,
    interfaces: `${bodies.map((body, n) => `interface M${n} ${body}`).join("\n")}
      export type TableSubject = ${base}(${bodies.map((_, n) => `M${n}`).join(" | ")});`,
    generic: `type Either<A, B> = ${base}(A | B);
      type TableSubject = Either<${bodies[0]}, ${bodies.slice(1).join(" | ")}>;`,
    component: `function TableSubject(props: ${props}) { return <p />; }`,
    memo: `const TableSubject = memo((props: ${props}) => <p />);`,
    overloads: bodies
      .map((body) => `declare function TableSubject(p: ${base}${body}): null;`)
      .join("\n"),
  };
  return `import { memo } from "react";\ninterface User { id: string }\n${declarations[style]}`;
}

/** What the rules say should vary, worked out from the model alone. */
function expectedChoices({ members }: Model) {
  const keys = [...new Set(members.flatMap((member) => Object.keys(member)))];
  return keys.map((key) => {
    const fields = members.map((member) => member[key]).filter((f) => f && f.type !== "never");
    const types = new Set(fields.map((f) => f.type));
    const labels = [...new Set([...types].flatMap((type) => Object.keys(TYPES[type])))];
    const required = fields.filter((f) => !f.optional).length === members.length;
    return {
      key,
      labels: labels.length ? labels : ["string"],
      required,
      fixed: required && types.size === 1,
    };
  });
}

function writeCalls(entries: [string, string][], name: string, isType: boolean, tag = name) {
  const object = (list, write = (code) => code) =>
    `{ ${list.map(([key, code]) => `"${key}": ${write(code)}`).join(", ")} }`;
  const attributes = entries
    .filter(([key]) => key !== "children")
    .map(([key, code]) =>
      key.includes(" ") ? `{...${object([[key, code]])}}` : `${key}={${code}}`,
    );
  const children = entries.find(([key]) => key === "children");
  const pinned = object(entries, (code) =>
    /^("|\d|true|false)/.test(code) ? `${code} as const` : code,
  );
  const isComponent = !isType && tag === name;
  const pass = (value) => (isType ? `const out: ${name} = ${value};` : `${name}(${value});`);
  return [
    `{ ${pass(object(entries))} }`,
    `<${tag} ${attributes.join(" ")}>${children ? `{${children[1]}}` : ""}</${tag}>;`,
    `{ const held = ${pinned}; ${isComponent ? `<${tag} {...held} />;` : pass("held")} }`,
  ];
}

const cellsOf = (rows: Row[]) =>
  rows.flatMap((row) => FORMS.map((form) => `${rowName(row)} (${form}): ${row[form]}`));
const withVerdicts = (rows: Row[], clean: boolean[]) =>
  rows.map((row, n) => ({
    ...row,
    ...Object.fromEntries(FORMS.map((f, k) => [f, clean[3 * n + k]])),
  }));

test("generated types: the rows follow the rules, and each cell equals plain compilation", () => {
  const tagged = (type: string) => ({ kind: { type, optional: false } });
  const hyphenated: Model = {
    members: [
      tagged("true"),
      { ...tagged("false"), "aria-label": { type: "string", optional: false } },
    ],
    shared: false,
    style: "union",
    exact: false,
  };
  const seen = new Set<string>();
  const property = fc.property(model, (generated) => {
    const isType = ["union", "interfaces", "generic"].includes(generated.style);
    const snippet = {
      source: writeSource(generated),
      options: { exactOptionalPropertyTypes: generated.exact },
    };
    const { rows, props, fixed } = tableOf(snippet, "TableSubject");

    const choices = expectedChoices(generated);
    const varying = choices.filter((choice) => !choice.fixed);
    expect(props.toSorted()).toEqual(varying.map(({ key }) => key).sort());
    const count = varying.reduce((n, c) => n * (c.labels.length + (c.required ? 0 : 1)), 1);
    expect(new Set(rows.map(rowName)).size).toBe(count);
    expect(rows).toHaveLength(count);

    const lines = rows.flatMap((row) => {
      const entries = [...fixed, ...row.present].map((key): [string, string] => {
        const label = row.values?.[key] ?? choices.find((c) => c.key === key)?.labels[0];
        return [key, key === "id" ? "7" : WRITTEN[label]];
      });
      return writeCalls(entries, "TableSubject", isType, isType ? "View" : "TableSubject");
    });
    const view = isType ? "\nconst View = (props: TableSubject) => <p />;" : "";
    const clean = compileByHand({ ...snippet, source: snippet.source + view }, lines);
    expect(cellsOf(rows)).toEqual(cellsOf(withVerdicts(rows, clean)));
    for (const row of rows) seen.add(FORMS.map((form) => Number(row[form])).join(""));
  });
  fc.assert(property, { seed: 20, numRuns: 14, examples: [[hyphenated]] });
  // The run met rejected rows, accepted rows, leaks, and attributes that only JSX lets through.
  expect([...seen]).toEqual(expect.arrayContaining(["000", "111", "001", "011"]));
});

const HELPERS = `
type PropsOf_<F> = F extends { (p: infer A): unknown; (p: infer B): unknown } ? A | B : never;
type At_<P, K> = P extends unknown ? (K extends keyof P ? Exclude<P[K], undefined> : never) : never;
declare function make_<T>(): T;
declare function viewOf_<A, B>(f: { (p: A): unknown; (p: B): unknown }): { (p: A): null; (p: B): null };
`;

test.each(readCompilerCases())("$name: each cell equals plain compilation", ({ name, source }) => {
  const subjects = listSubjects(nodeCompiler(), { source })
    .filter((subject) => `${name}/${subject.name}` !== "interface-extends-union/TrackedCrumb")
    .slice(0, 2);
  expect(subjects).not.toEqual([]);
  const tables = subjects.map((subject, n) => {
    const { rows, fixed } = tableOf(source, subject.name);
    const isType = subject.kind === "type";
    const props = isType ? subject.name : `PropsOf_<typeof ${subject.name}>`;
    const tag = isType || /^[a-z]/.test(subject.name) ? `View${n}` : subject.name;
    const view = isType ? `(p: ${props}) => null` : `viewOf_(${subject.name})`;
    const lines = rows.flatMap((row) => {
      const entries = [...fixed, ...row.present].map((key): [string, string] => [
        key,
        `make_<${row.values?.[key] ?? `At_<${props}, "${key}">`}>()`,
      ]);
      return writeCalls(entries, subject.name, isType, tag).map((line) =>
        line.replace(/(const held = \{.*\});/, "$1 as const;"),
      );
    });
    return { rows, lines, view: `const View${n} = ${view};\n` };
  });
  const rows = tables.flatMap((table) => table.rows);
  const clean = compileByHand(
    { source: source + HELPERS + tables.map(({ view }) => view).join("") },
    tables.flatMap(({ lines }) => lines),
  );
  expect(cellsOf(rows)).toEqual(cellsOf(withVerdicts(rows, clean)));
});
