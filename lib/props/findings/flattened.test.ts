import { expect, test } from "vitest";
import { findingsIn, ruleFixture } from "../../testing/rules";

const kind = "flattened";
const TICKET = `type Ticket = { id: string } & ({ seat: string; zone?: never } | { zone: string; seat?: never });
type Pass = { id: string } & ({ term: "day"; date: string } | { term: "season" });
type Pin = { id: string } & ({ lat: number; lng: number } | { lat?: never; lng?: never });\n`;

test("an `Omit` inside a wrapper's type", () => {
  expect(findingsIn(ruleFixture("styled-loses-union"))).toMatchObject([
    {
      kind,
      line: 12,
      props: ["unit", "amount"],
      message: expect.stringContaining("`Omit` in the wrapper's type"),
      witness: '<RedGap unit="px" amount="text" />;',
      learn: "/pitfalls/styled-loses-union/",
    },
  ]);
});

test("an `Omit` on a wrapper's parameter", () => {
  expect(findingsIn(ruleFixture("wrapper-blames-call"))).toMatchObject([
    { kind, subject: "Small" },
  ]);
});

test("each utility, however deep it lies", () => {
  const findings = findingsIn(`${TICKET}type Picked = Pick<Ticket, "seat" | "zone">;
interface Extended extends Readonly<Omit<Ticket, "id">> { note?: string }
type Loose = Partial<Pin>;
const pass: Omit<Pass, "id"> = { term: "season" };
type Dropped = Omit<{ id: string } & ({ is: "a"; size?: number } | { is: "b" }), "id">;`);
  expect(
    findings.map((each) => [each.kind, each.line, each.props, each.isWitnessRejected]),
  ).toEqual([
    [kind, 4, ["seat", "zone"], undefined],
    [kind, 5, ["seat", "zone"], undefined],
    [kind, 6, ["lat", "lng"], undefined],
    [kind, 7, ["term", "date"], undefined],
    [kind, 8, ["is", "size"], true],
  ]);
  expect(findings[2].message).toContain("pass `lat` and `lng` together, or not at all");
});

test("a utility that loses nothing, or only what was asked, is sound", () => {
  const source = `${TICKET}type OmitEach<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
type Each = OmitEach<Ticket, "id">;
type Shared = Omit<Ticket, "seat" | "zone">;
type OneSide = Omit<Ticket, "zone">;
type Tag = Pick<Pass, "term">;
type AtMostOne = Partial<Ticket>;
type Again = Omit<Ticket, "id"> & ({ seat: string; zone?: never } | { zone: string; seat?: never });`;
  expect(findingsIn(source)).toEqual([]);
});

test("a mapped type that is written by hand", () => {
  const findings = findingsIn(`${TICKET}type Direct = { [K in keyof Ticket]: Ticket[K] };
type Filtered = { [K in Exclude<keyof Ticket, "id">]?: Ticket[K] };
type Without<T, Gone> = { [K in Exclude<keyof T, Gone>]: T[K] };
type Renamed = Without<Ticket, "id">;
declare function Inline(props: Without<Pass, "id">): null;
type Copied = { [K in keyof Pass]: Pass[K] };
type Each<T> = { [K in keyof T]: T[K] };
type Kept = Each<Ticket>;
type Chosen = { [K in "id"]: Ticket[K] };`);
  expect(findings.map((each) => [each.kind, each.subject, each.props])).toEqual([
    [kind, "Direct", ["seat", "zone"]],
    [kind, "Filtered", ["seat", "zone"]],
    // Its line is that of `Without`, where the fix goes.
    [kind, "Inline", ["term", "date"]],
    [kind, "Renamed", ["seat", "zone"]],
    [kind, "Copied", ["term", "date"]],
  ]);
});
