import { expect, test } from "vitest";
import { nodeCompiler } from "../../../compiler/node-compiler";
import { issuesOf, outputsOf } from "../../../testing/builder";
import { describeVerdict } from "../../form";
import { runSteps } from "../../read";
import { readPaste } from "./read-paste";

const paste = (text: string) => runSteps(readPaste(nodeCompiler(), text));

function read(text: string) {
  const pasted = paste(text);
  if (pasted.status !== "read") throw new Error(pasted.message);
  const lines = pasted.spec.props.map(
    ({ name, type, isRequired }) => `${name}${isRequired ? "" : "?"}: ${type}`,
  );
  return { ...pasted, ...pasted.spec, lines, omitted: pasted.omissions.join("\n") };
}

test("reads an interface from a whole file, with the types that it uses", () => {
  const { name, lines, declarations, omitted, spec } = read(`
    import type { ComponentProps, ReactNode } from "react";
    type Step = 1 | 2;
    type Size = "s" | Step;
    type Unused = 0;
    interface Base<T> { value: T }
    export interface ChipProps extends Base<number>, Pick<ComponentProps<"a">, "rel"> {
      /** Its text. */
      readonly children: ReactNode;
      'aria-label'?: string | undefined; // spoken
      size?: Size;
      onPick?(index: number): void;
      onDrop?: ((file: File) => void) | null;
      owner: {
        id: string
        name: string
      };
    }
    export function Chip(props: ChipProps) { return <b />; }`);
  expect(name).toBe("Chip");
  expect(lines).toEqual([
    "children: ReactNode",
    "aria-label?: string",
    "size?: Size",
    "onPick?: (index: number) => void",
    "onDrop?: ((file: File) => void) | null",
    "owner: { id: string; name: string; }",
    "value: number",
  ]);
  expect(declarations).toBe('type Step = 1 | 2;\ntype Size = "s" | Step;');
  expect(omitted).toContain("1 prop from a library");
  expect(issuesOf(spec)).toEqual([]);
});

test("merges the members of a union, without their padding", () => {
  const text = "type P = { id: string } & ({ a: () => void; b?: never } | { a?: never; b: User })";
  expect(read(text).lines).toEqual(["id: string", "a?: () => void", "b?: User"]);
});

test.each(["{ a?: string; __proto__: 1 }", "a?: string\n__proto__: 1"])("reads %j", (text) => {
  expect(read(text).lines).toEqual(["a?: string", "__proto__: 1"]);
});

test.each([
  [
    "a fenced union with curly quotes",
    "```ts\ntype AProps = { tone: “error”; onRetry(): void } | { tone?: ‘info’; onRetry?: never }\n```",
    '{ tone: "error"; onRetry: () => void }',
  ],
  [
    "a generic intersection of unions",
    `type SelectProps<T> = ({ many: true; value: T[] } | { many?: false; value: T })
      & ({ clearable: true; onClear(): void } | { clearable?: false; onClear?: never })`,
    "{ many?: false; value: T }",
  ],
  [
    "overloads",
    `function Field(props: { value: string; onChange(): void; start?: never }): null;
     function Field(props: { start?: string; value?: never; onChange?(): void }): null;
     function Field(props: object) { return null; }`,
    "{ value?: never; onChange?: () => void; start?: string }",
  ],
  [
    "a choice within one value of an enum",
    `enum Kind { Text, Image } interface Image { kind: Kind.Image }
     type MediaProps = { kind: Kind.Text; src?: never; file?: never }
       | (Image & ({ src: string; file?: never } | { file: File; src?: never }))`,
    "{ kind: Kind.Image; src?: never; file: File }",
  ],
  [
    "a handler whose type depends on another prop being passed",
    `type LinkProps = { href: string; onClick?: (event: React.MouseEvent<HTMLAnchorElement>) => void }
       | { href?: never; onClick: (event: React.MouseEvent<HTMLButtonElement>) => void }`,
    "{ href?: never; onClick: (event: React.MouseEvent<HTMLButtonElement>) => void }",
  ],
  [
    "a component with DOM attributes and unresolved imports",
    `import { forwardRef, type AnchorHTMLAttributes, type ButtonHTMLAttributes } from "react";
     import type { Theme } from "../theme";
     const sizes = { s: 1, m: 2 };
     type ButtonProps = { size?: keyof typeof sizes; color?: Theme["color"] } & (
       | ({ as: "a"; icon: Theme } & AnchorHTMLAttributes<HTMLElement>)
       | ({ as: "button"; icon?: never } & ButtonHTMLAttributes<HTMLElement>));
     export const Button = forwardRef<HTMLElement, ButtonProps>(() => null);`,
    'size?: "s" | "m";\n  color?: ThemeColor;',
  ],
])("%s makes a round trip", (_, text, expected) => {
  const { spec, roundTrip } = read(text);
  expect(roundTrip).toEqual({ isFaithful: true, message: expect.stringContaining("agree") });
  const { code, verdict } = outputsOf(spec);
  expect(code("never-padding").source).toContain(expected);
  expect(describeVerdict(verdict("never-padding"))).toContain("Matches your rules");
});

test("says where the built type is stricter than a union with no padding", () => {
  const { roundTrip } = read(`type P = { pick: "one"; closable?: true } | { pick: "many" }`);
  expect(roundTrip.message).toContain("In a variable, your type also accepts 1 ");
});

test("says that the rules differ when one could not be carried over", () => {
  const { roundTrip, omitted } = read(`
    type P = ({ a: string; on(a: string): void } | { a: 1[]; on(a: 1[]): void })
      & ({ b: 1; c?: never } | { c: 1; b?: never })`);
  expect(omitted).toContain("A condition can name values, but not types");
  expect(roundTrip.isFaithful).toBe(false);
});

test.each([
  ["interface P extends Gone { a: 1 }", "The props of `Gone`"],
  ["type P = Gone & { a: 1; [key: `data-${string}`]: 1 }", "Its index signature"],
  ["type P = { a?: 1 } | { b?: 1 }", "differ in `a` and `b`, but no rule"],
  ["type P = { a: string; b: Gone[] } | { a?: never; b: Gone }", "depends on `Gone`"],
  ["class User {}; type P = { a: User }", "What is inside `User`"],
  [
    `type P = ${[..."abcdefghijk"].reduce((all, key) => `${all} ${key}: 1;`, "{")} } | ${[..."abcdefghijk"].reduce((all, key) => `${all} ${key}?: never;`, "{")} }`,
    "The limit is 10 props in rules",
  ],
])("says what it could not carry over from %j", (text, words) => {
  const { omitted, spec } = read(text);
  expect(omitted).toContain(words);
  expect(issuesOf(spec)).toEqual([]);
});

test.each([
  ["", "no `interface`, `type` or component"],
  ["interface P {\n  a: ;\n}", "Line 2: Type expected."],
  ["type P = string", "not an object type"],
  [`{ ${Array.from({ length: 201 }, (_, index) => `p${index}: 1`).join()} }`, "the limit is 200"],
])("refuses %j", (text, words) => {
  expect(paste(text)).toEqual({
    status: "unreadable",
    message: expect.stringContaining(words),
  });
});
