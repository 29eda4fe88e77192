import { expect, test, vi } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { openSnippet } from "../../compiler/open-snippet";
import { findingsIn } from "../../testing/rules";
import { findInFile, findInSnippet } from "./find-in-file";

const LOOSE = "type Props = { a?: string } | { b?: string }";

test("a fault of a type is told once, with its component's witness", () => {
  const source = `${LOOSE};\ndeclare function One(props: Props): null;\ndeclare function Two(props: Props): null;`;
  expect(findingsIn(source)).toMatchObject([{ line: 1, witness: '<One a="text" b="text" />;' }]);
});

test("a witness can be added to a file without semicolons, and takes no name that is in use", () => {
  const [inJsx] = findingsIn(`${LOOSE}\nconst View = (props: Props) => null\nconst shown = View`);
  expect(inJsx.witness).toMatch(/^;<View/);
  expect(findingsIn(`${LOOSE}\nconst props = 1`)[0].witness).toMatch(/^const props2:/);
});

test("lines are counted in the visible source, and half-written code has no findings", () => {
  const setup = "type Hidden = { c?: 1 } | { d?: 1 };\n";
  expect(findInSnippet(nodeCompiler(), { setup, source: `\n${LOOSE};` })).toMatchObject([
    { line: 2 },
  ]);
  expect(findInSnippet(nodeCompiler(), { source: `${LOOSE} | {` })).toEqual([]);
});

test("a sound file costs no compile", () => {
  const source = "type Props = { a: string; b?: never } | { a?: never; b: string };";
  const { sourceFile, checker } = openSnippet(nodeCompiler(), { source });
  const compile = vi.fn();
  expect(findInFile({ ...nodeCompiler(), compile }, sourceFile, checker)).toEqual([]);
  expect(compile).not.toHaveBeenCalled();
});

test("a leak is told of a hook's options, and not of each function that handles some data", () => {
  const union = "{ id: string; text?: never } | { text: string }";
  const source = `declare function remove(node: ${union}): void;
declare function useNode(options: ${union}): void;`;
  expect(findingsIn(source)).toMatchObject([{ kind: "leak", subject: "useNode" }]);
});
