import { describe, expect, test } from "vitest";
import { checkSnippet } from "../explain";
import { nodeCompiler } from "../../compiler/node-compiler";
import { rowName, sketch, tableOf } from "../../testing/tables";
import { computeTable, tableSteps } from "./compute-table";

const compiler = nodeCompiler();
const LOOSE = "type Props = { src: string } | { file: File };";
const EXCLUSIVE = "type Props = { src: string; file?: never } | { file: File; src?: never };";
const EXACTLY_ONE = [": ---", "src: LJV", "file: LJV", "src file: ---"];
const optionalProps = (count: number) =>
  `type Props = { ${Array.from({ length: count }, (_, n) => `p${n}?: string`).join("; ")} };`;

describe("what varies", () => {
  test("a plain union lets both through, and padding stops it", () => {
    expect(sketch(tableOf(LOOSE).rows).at(-1)).toBe("src file: LJV");
    expect(sketch(tableOf(EXCLUSIVE).rows)).toEqual(EXACTLY_ONE);
  });

  test("a tag comes first and is never absent, and a shared required prop is fixed", () => {
    const table = tableOf(`type Props = { id: string; size: "s" | "l" } &
      ({ onSave: () => void; mode: "edit" } | { mode: "view" });`);
    expect(table).toMatchObject({ props: ["mode", "onSave"], fixed: ["id", "size"] });
    expect(sketch(table.rows)).toEqual([
      'mode="edit": ---',
      'mode="edit" onSave: LJV',
      'mode="view": LJV',
      'mode="view" onSave: --V',
    ]);
  });

  test("flags, enums and rival types pick among values; ReactNode and long lists do not", () => {
    const source = `import type { ReactNode } from "react";
      enum Size { Small, Large }
      type Props = { open?: boolean; size?: Size; children?: ReactNode; icon?: \`\${1|2|3|4}-\${1|2|3|4}\` } &
        ({ value?: string; data: undefined } | { value?: string[]; data: Date | null });`;
    const valuesOf = (prop: string) =>
      tableOf(source, "Props", [prop]).rows.map((row) => rowName(row));
    expect(valuesOf("open")).toEqual(["", "open=true", "open=false"]);
    expect(valuesOf("size")).toEqual(["", "size=Size.Small", "size=Size.Large"]);
    expect(valuesOf("value")).toEqual(["", "value=string", "value=string[]"]);
    expect(valuesOf("data")).toEqual(["data=undefined", "data=Date | null"]);
    expect(tableOf(source, "Props", ["children", "icon"]).rows).toHaveLength(4);
  });

  test("a prop of type any does not slip through padding", () => {
    const source = "type Props = { src: any; file?: never } | { file: unknown; src?: undefined };";
    expect(sketch(tableOf(source).rows)).toEqual(EXACTLY_ONE);
  });

  test("DOM attributes vary only if the code mentions them or the reader chooses them", () => {
    const source = `import { forwardRef, type ComponentProps } from "react";
      type Props = ComponentProps<"a"> & ({ href: string } | { href?: never; onPress: () => void });
      const Link = forwardRef<HTMLAnchorElement, Props>(({ download, ...rest }) => {
        const title = console.dir;
        return <a className="link" {...rest} onClick={(event) => event.target} />;
      });
      <Link href="/" rel="me" />;`;
    const table = tableOf(source, "Link");
    expect(table.props.toSorted()).toEqual(["download", "href", "onPress", "rel"]);
    expect(table.inherited).toEqual(expect.arrayContaining(["className", "key", "ref", "title"]));
    expect(table.candidates.slice(4)).toEqual(table.inherited);
    expect(sketch(tableOf(source, "Link", ["onClick"]).rows)).toEqual([": LJV", "onClick: LJV"]);
  });

  test("a choice can vary a required prop, and lapses once its props have gone", () => {
    const source = "type Props = { id: string; title: string; note?: string };";
    const table = tableOf(source, "Props", ["id", "gone"]);
    expect(table.fixed).toEqual(["title"]);
    expect(sketch(table.rows)).toEqual([": ---", "id: LJV"]);
    expect(tableOf(source, "Props", ["gone"]).props).toEqual(["note"]);
  });

  test("odd keys and values stay text", () => {
    const keys = ['a"b', "*/ x", "1", "__proto__", "class", "xlink:href", "größe", "", "\n"];
    const fields = keys.map((key) => `${JSON.stringify(key)}: Date`).join("; ");
    const source = `type Props = { ${fields}; [key: symbol]: 1; constructor?: 'say "\\\\&amp;"' | \`\\n\` };`;
    const table = tableOf(source);
    expect(table.fixed).toEqual(keys);
    expect(table.rows.slice(1).map((row) => sketch([row])[0].slice(-3))).toEqual(["LJV", "LJV"]);
  });
});

describe("subjects", () => {
  test.each([
    ['import type { XOR } from "ts-xor";', "XOR<{ src: string }, { file: File }>"],
    [
      `import type { RequireExactlyOne, Tagged } from "type-fest";
       type Props = RequireExactlyOne<{ src: Tagged<string, "url">; file: Readonly<File>[] }>;`,
      "Props",
    ],
    [`${EXCLUSIVE} export default function Avatar(props?: Props) { return null; }`, "Avatar"],
    [`${EXCLUSIVE} const Menu = { Item: (props: Props) => null };`, "Menu.Item"],
    [`${EXCLUSIVE} declare function upload(props: Props, retries: number): void;`, "upload"],
    [`${EXCLUSIVE} import * as R from "react"; class Old extends R.Component<Props> {}`, "Old"],
    [`${EXCLUSIVE} declare const Wrapped: React.ComponentType<Props>;`, "Wrapped"],
    [EXCLUSIVE, "React.FC<Props>"],
  ])("%#: finds the props of %s", (source, subject) => {
    expect(sketch(tableOf(source, subject).rows)).toEqual(EXACTLY_ONE);
  });

  test("a generic component is called with stock types, left to inference", () => {
    const source = `declare function Select<T, Many extends boolean = false>(props: {
      items: T[]; labelKey: keyof T; many?: Many; value: Many extends true ? T[] : T }): null;`;
    const accepted = tableOf(source, "Select").rows.filter((row) => row.jsx);
    expect(accepted.map(rowName)).toEqual([
      "value={ id: string; }",
      "value={ id: string; } many=false",
      "value={ id: string; }[] many=true",
    ]);
  });

  test("the subject may be in hidden setup, and options apply", () => {
    const setup = "type Props = { a: null } | { a: string; b: number };\n";
    expect(sketch(tableOf({ setup, source: "" }).rows)).toContain("a=null b: --V");
    const loose = tableOf({ setup, source: "// @strict: false\n// @noUnusedLocals" });
    expect(sketch(loose.rows)).toContain("a=null b: LJV");
  });
});

describe("the rest of the file cannot change the table", () => {
  test.each([
    ["type errors", `const bad: Props = {};\nnope();\n${EXCLUSIVE}`],
    ["an unclosed brace below", `${EXCLUSIVE}\nfunction later() {`],
    ["an unclosed comment below", `${EXCLUSIVE}\n/* later`],
    ["a stray bracket", `${EXCLUSIVE}\n)`],
    ["switches for errors", `#!/bin/env node\n// @ts-nocheck\n${EXCLUSIVE}\n// @ts-ignore`],
    ["our own names", `${EXCLUSIVE} let Component, props, given, file, $scope_0, $scope_Props;`],
  ])("%s", (_, source) => {
    expect(sketch(tableOf(source).rows)).toEqual(EXACTLY_ONE);
  });

  test("errors in a component's body and destructuring", () => {
    const source = `// @noImplicitReturns\n${EXCLUSIVE}
      const Avatar = ({ src, nope }: Props) => { if (src) return <p>{missing}</p>; };`;
    expect(sketch(tableOf(source, "Avatar").rows)).toEqual(EXACTLY_ONE);
  });
});

describe("messages", () => {
  test.each([
    ["any", "type Props = any;", "Props", "`Props` is `any`"],
    ["any", "function View(props) { return null; }", "View", "props type of `View` is `any`"],
    ["never", 'type Props = { tag: "a" } & { tag: "b" };', "Props", "`Props` is `never`"],
    ["not-object", "type Props = string[] | number;", "Props", "not an object"],
    ["not-object", "const size = { a: 1 };", "size", "`typeof size`"],
    ["no-props", "type Props = Record<string, number>;", "Props", "no named props"],
    ["missing", "", "Notification", "no type or component named `Notification`"],
    ["missing", "", "Partial<Nope>", "Nope"],
    ["needs-arguments", "type Xor<A, B, C = 1> = A | B;", "Xor", "`Xor<A, B>`"],
    ["in-error", "type A = { a: Nope };\ntype Props = { b: A };", "Props", "line 1: Cannot find"],
    ["in-error", '\nimport { A } from "nope";\nconst View = A;', "View", "line 2"],
    ["in-error", "type Props = { a: string;\nconst x = 1;", "Props", "line 2"],
    ["in-error", "function f() {\ntype Props = { a: 1 };", "Props", "'}' expected"],
    ["in-error", "type Props = { a: 1 } /* | { b: 1 };", "Props", "'*/' expected"],
    ["in-error", "interface Props { a: 1 }\n/* x\ninterface Props { b: 1 }", "Props", "expected"],
    ["invalid-subject", LOOSE, "Partial<Props", "not one name or one type"],
  ])("%s: %s", (reason, source, subject, text) => {
    expect(computeTable(compiler, { snippet: { source }, subject })).toEqual({
      status: "message",
      reason,
      message: expect.stringContaining(text),
    });
  });

  test.each([
    "",
    "Props; let x",
    "Props\nlet x",
    "Props // @ts-ignore",
    "Props /*",
    "{ a: 1",
    "f()",
  ])("%j is not a subject", (subject) => {
    const result = computeTable(compiler, { snippet: { source: LOOSE }, subject });
    expect(result).toMatchObject({ reason: "invalid-subject" });
  });
});

describe("size", () => {
  test("past 1,024 rows it asks for a choice", () => {
    const request = { snippet: { source: optionalProps(11) }, subject: "Props" };
    expect(computeTable(compiler, request)).toMatchObject({
      status: "too-many",
      rowCount: 2048,
      message: expect.stringContaining("2,048 combinations"),
    });
  });

  test("1,024 rows are allowed", () => {
    const steps = tableSteps(compiler, {
      snippet: { source: optionalProps(10) },
      subject: "Props",
    });
    expect(steps.next().value).toEqual({ done: 0, total: 1024 });
  });

  test("rows come in small steps, between which other code may be compiled", () => {
    const source = `${optionalProps(5).slice(0, -1)} & { n?: 1|2|3|4|5|6|7|8 } &
      ({ p0?: never } | { p4?: never });`;
    const steps = tableSteps(compiler, { snippet: { source }, subject: "Props" });
    const progress = [0];
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      expect(step.value.total).toBe(288);
      expect(step.value.done - progress.at(-1)).toBeLessThanOrEqual(8);
      progress.push(step.value.done);
      if (progress.length % 11 === 2)
        checkSnippet(compiler, { source: `// @strict: false\n${LOOSE}` });
    }
    expect(progress.at(-1)).toBe(288);
    expect(step.value.rows).toHaveLength(288);
    for (const { present, literal, jsx, variable } of step.value.rows) {
      const allowed = !(present.includes("p0") && present.includes("p4"));
      expect([literal, jsx, variable]).toEqual([allowed, allowed, allowed]);
    }
  });
});
