import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { traceNarrowing } from "./narrowing";

const setup = `type Tagged = { kind: "a"; n: 1 } | { kind: "b" } | { kind: "c" };
type Padded = { id: 1; src: string; icon?: never } | { id: 1; icon: string; src?: never };
type Cash = { coins: number };
interface Card { last: string }
`;

function draw(source, subject = "p") {
  const { picture, message } = traceNarrowing(nodeCompiler(), { setup, source }, subject);
  const row = ({ label, depth, remains }) =>
    `${" ".repeat(depth - 1)}${label.replaceAll("`", "")} → ${picture.members.filter((_, i) => remains[i]).join(" ")}`;
  return message ?? picture.branches.slice(1).map(row);
}

test.each([
  [
    "a chain without braces",
    'function f(p: Tagged) { if (p.kind === "a") return 1; else if (p.kind === "b") return 2; else return 3 }',
    ['if (p.kind === "a") → kind: "a"', 'else if (p.kind === "b") → kind: "b"', 'else → kind: "c"'],
  ],
  [
    "a switch that forgets a member",
    'const f = (p: Tagged) => { switch (p.kind) { case "a": case "b": return p.kind === "a" ? 1 : 2; } }',
    [
      'case "a": case "b": → kind: "a" kind: "b"',
      ' p.kind === "a" ? … → kind: "a"',
      ' : … → kind: "b"',
      'After the switch → kind: "c"',
    ],
  ],
  [
    "truthiness, which rules nothing out afterwards",
    "function f(p: Padded) { if (p.src) { return 1 } return 2 }",
    ["if (p.src) → { src }", "After the if → { src } { icon }"],
  ],
  [
    "JSX in an arrow's expression",
    'const F = (p: Cash | Card) => <i>{"coins" in p && <b />}{"other" in p && 1}</i>',
    ['"coins" in p && … → Cash', '"other" in p && … → Cash Card'],
  ],
  [
    "a destructured value, down to never",
    'function f({ p }: { p?: string }) { if (!p) { if (p === undefined) {} else if (typeof p === "string") {} else {} } }',
    [
      "if (!p) → undefined string",
      " if (p === undefined) → undefined",
      ' else if (typeof p === "string") → string',
      " else → ",
    ],
  ],
  [
    "a variable at the top level, tested through an alias",
    'declare const p: Tagged;\nconst { kind } = p;\nconst x = kind === "a" ? 1 : kind === "b" ? 2 : 3;',
    [
      'kind === "a" ? … → kind: "a"',
      ': … → kind: "b" kind: "c"',
      ' kind === "b" ? … → kind: "b"',
      ' : … → kind: "c"',
    ],
  ],
  ["no union", "function f(p: Cash) {}", "`p` is not a union, so it has no members to rule out."],
  ["no such name", "function f(q: Tagged) {}", "There is no parameter or variable `p` to follow."],
  ["half a line", "function f(p: Tagged) { if ( }", "Fix the syntax error to update the drawing."],
])("%s", (_, source, rows) => {
  expect(draw(source)).toEqual(rows);
});

test("a function's name picks among parameters of one name", () => {
  const source = `function f(p: Tagged) { if (p) {} }
const G = (p: Cash | Card) => { if ("last" in p) {} };`;
  expect(draw(source, "G.p")).toEqual(['if ("last" in p) → Card']);
});
