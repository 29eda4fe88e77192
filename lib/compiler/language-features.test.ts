import { expect, test } from "vitest";
import { completionsAt, describeCompletion } from "./completions";
import { hoverAt } from "./hover";
import { nodeCompiler } from "./node-compiler";
import { openSnippet } from "./open-snippet";
import { readOptionComments } from "./option-comments";
import { signatureHelpAt } from "./signature-help";

const setup = `declare function Tag(props: {\n/** Shown inside. */\nlabel: string; "aria-label"?: string }): null;\n`;

function atCaret(marked) {
  const open = openSnippet(nodeCompiler(), { setup, source: marked.replace("|", "") });
  return [open, marked.indexOf("|")] as const;
}

test("hover gives the type, its documentation and its visible span", () => {
  expect(hoverAt(...atCaret('<Tag la|bel="x" />'))).toEqual({
    start: 5,
    end: 10,
    signature: "(property) label: string",
    documentation: "Shown inside.",
  });
});

test("completions offer JSX props", () => {
  const [open, position] = atCaret("<Tag | />");
  expect(completionsAt(open, position)).toMatchObject([
    { name: "label", isOptional: false },
    { name: "aria-label", isOptional: true },
    { name: "key", isOptional: true },
  ]);
  expect(describeCompletion(open, position, "label").signature).toBe("(property) label: string");
});

test("signature help follows the argument being typed", () => {
  expect(signatureHelpAt(...atCaret("const add = (a: 1, b: 2) => 3; add(1, |)"))).toMatchObject({
    activeParameter: 1,
    signatures: [{ label: "add(a: 1, b: 2): number" }],
  });
});

test("option comments that cannot be honoured are named, and other tags are left alone", () => {
  expect(readOptionComments("// @target: es5\n// @todo: later\n// @strict: false")).toEqual({
    options: { strict: false },
    unsupported: [{ name: "target", value: "es5" }],
  });
});
