import { expect, test } from "vitest";
import { findingsIn, ruleFixture } from "../../testing/rules";

test("overloads and half-padded unions leak, and a plain tagged union is a note that comes last", () => {
  const findings =
    findingsIn(`type FoldProps = { pick: "one"; closable?: boolean } | { pick: "many" };
declare function pin(at: { line: number }): void;
declare function pin(at: { anchor: string }): void;
type Tip = { content: string; fallback?: never } | { fallback: string; content?: never; delay?: number };`);
  expect(findings.map((each) => [each.kind, each.props, each.isNote])).toEqual([
    ["leak", ["line", "anchor"], undefined],
    ["leak", ["content", "delay"], undefined],
    ["leak", ["pick", "closable"], true],
  ]);
  expect(findings[0].message).toContain("Add `anchor?: never` to the overload with `line`");
  expect(findings[2].message).toContain("often harmless");
});

test("one finding gives every `?: never` that the union lacks, and with them it is gone", () => {
  const members = ['kind: "a"; x: string; y?: number', 'kind: "b"; z: string', 'kind: "c"'];
  const union = (parts) => `type Props = ${parts.map((part) => `{ ${part} }`).join(" | ")};`;
  const [{ detail, message }, ...others] = findingsIn(union(members));
  expect(others).toEqual([]);
  expect(message).toContain(
    'add `z?: never` to the member with `kind="a"`, `x?: never` and `y?: never` to the member with `kind="b"`, and `x?: never`, `y?: never` and `z?: never` to the member with `kind="c"`.',
  );
  const guarded = members.map((part, at) =>
    [part, ...detail.unguarded[at].props.map((name) => `${name}?: never`)].join("; "),
  );
  expect(findingsIn(union(guarded))).toEqual([]);
});

test("padding, plain polymorphism and a tagged union that is no props type give nothing", () => {
  const source = `${ruleFixture("polymorphic-table")}
type PaddedProps = { pick: "one"; closable?: boolean } | { pick: "many"; closable?: never };
type Action = { type: "add"; item: string } | { type: "clear" };`;
  expect(findingsIn(source)).toEqual([]);
});
