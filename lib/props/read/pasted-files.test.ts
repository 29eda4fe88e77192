import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { outputsOf } from "../../testing/builder";
import { findingsIn, rulesOf } from "../../testing/rules";
import { sketch, tableOf } from "../../testing/tables";
import { readPaste } from "../builder";
import { checkSnippet } from "../explain";
import { describeVerdict } from "../form";
import { listSubjects, runSteps } from ".";

const compiler = nodeCompiler();
const pasted = (name) =>
  readFileSync(path.join(import.meta.dirname, "fixtures", `${name}.tsx`), "utf8");
/** As the playground lists them. */
const errorsIn = (source) =>
  checkSnippet(compiler, { source }).problems.filter((each) => !each.unresolved && !each.isKnockOn);
const sentences = (source, subject) =>
  rulesOf(source, subject).rules.map(({ sentence }) => sentence);
const subjects = (source) => listSubjects(compiler, { source }).map(({ name }) => name);

test("an imported value type withholds only which values fit", () => {
  const source = pasted("imported-value-type");
  const { rules, unresolved, tableProps } = rulesOf(source, "Select");
  expect(rules[0].sentence).toContain("`value` is `Option[]`");
  expect(rules[0].table.rows.filter(({ inline }) => !inline)).toEqual([]);
  expect(unresolved).toContain("Option");
  const declared = source.replace(/import type \{ Option.*/, "type Option = { id: string };");
  const kinds = (code) => findingsIn(code).map(({ kind, props }) => [kind, props]);
  expect(kinds(source)).toEqual(kinds(declared));
  expect(kinds(source)).toHaveLength(2);
  expect(tableOf(source, "Select", tableProps).props).toEqual(["multiple", "maxItems"]);
});

test("an imported base type does not turn checking off", () => {
  const source = `${pasted("imported-base-type")}<Btn label="a" variant="big" />;
<Btn label="a" icon={<i />} aria-label="x" variant="big" />;`;
  const errors = errorsIn(source);
  expect(
    errors.map(({ line, column, start, end }) => [line, column, source.slice(start, end)]),
  ).toEqual([
    [7, 2, "Btn"],
    [8, 2, "Btn"],
    [10, 2, "Btn"],
  ]);
  expect(errors[2].explanation).toContain("not both");
  expect(JSON.stringify(errors)).not.toContain("$Unresolved");
});

test("props that may come from an imported type are no errors, and a broken rule still is", () => {
  const source = pasted("extends-imported-type");
  expect(errorsIn(source)).toEqual([]);
  const more = `${source}<Field label="a" prefix="$" icon="x" disabled />;
export const Wrapped = ({ size, ...rest }: Base) => <Field {...rest} prefix="$" size={size} />;
const count: number = "";`;
  expect(errorsIn(more).map(({ line }) => line)).toEqual([7, 9]);
});

test("the globals of Node and bundlers are named, and are no errors", () => {
  const source = pasted("bundler-globals");
  const { problems } = checkSnippet(compiler, { source });
  expect(problems.flatMap(({ unresolved }) => unresolved ?? []).slice(2)).toEqual([
    "process",
    "import.meta.env",
    "NodeJS",
  ]);
  // That is an error with React 19's types, and the editor offers the import.
  expect(errorsIn(source).map(({ start, end }) => source.slice(start, end))).toEqual(["JSX"]);
  const analysis = rulesOf(source, "Table");
  expect(analysis.rules).toHaveLength(1);
  expect(JSON.stringify(analysis)).not.toContain("species");
});

test("an imported constraint hides no rule", () => {
  const source = pasted("imported-constraint");
  expect(sentences(source, "Table")).toEqual(["Pass exactly one of `rows` or `url`."]);
  expect(sketch(tableOf(source, "Table").rows)).toEqual([
    ": ---",
    "rows: LJV",
    "url: LJV",
    "rows url: ---",
  ]);
});

test("default exports and attached components can be chosen", () => {
  const source = pasted("default-forward-ref");
  expect(subjects(source)).toContain("Modal");
  expect(sentences(source, "Modal")).toEqual(sentences(source, "Props"));
  const union = "{ a: string; b?: never } | { b: string; a?: never }";
  expect(sentences(`export default (props: ${union}) => null;`, "Default")).toHaveLength(1);
  expect(
    sentences(`export default function (props: ${union}) { return null; }`, "Default"),
  ).toHaveLength(1);
  expect(
    subjects(`export function Menu() { return null; }
Menu.Item = (props: ${union}) => null;
export const Tabs = Object.assign(() => null, { Tab: (props: ${union}) => null });
export namespace List { export const Row = (props: ${union}) => null; }`),
  ).toEqual(["Menu.Item", "Tabs.Tab", "List.Row"]);
});

test("the builder's code has the reader's own types, and no stand-in", () => {
  const build = (source) => outputsOf(runSteps(readPaste(compiler, source)).spec);
  const generic = build(pasted("builder-keyof"));
  for (const id of ["never-padding", "xor", "overloads", "runtime"] as const) {
    const { source } = generic.code(id);
    expect(source).not.toContain("standInFor");
    expect(errorsIn(source)).toEqual([]);
    expect(describeVerdict(generic.verdict(id))).toMatch(
      id === "overloads" ? /not caught in a variable/ : /^Matches/,
    );
  }
  expect(generic.code("never-padding").source).toMatch(
    /\(keyof T\)\[\][^]*export type TableProps<T> =/,
  );

  const { source } = build(`import type { Icon, Theme } from "./ui";
type TagProps = { tone?: Theme.Tone } & ({ icon: Icon; text?: never } | { text: string; icon?: never });`).code(
    "never-padding",
  );
  expect(source).toContain("// Import or declare Icon here.");
  expect(source).toContain("type ThemeTone = Theme.Tone;");
  expect(source).not.toContain("standInFor");
});
