import { expect, it } from "vitest";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();
const CONFIG = {
  compilerOptions: {
    strict: true,
    jsx: "react-jsx",
    module: "esnext",
    moduleResolution: "bundler",
  },
};

const root = tree({
  "tsconfig.json": CONFIG,
  "hue.ts": `export function hueOf(props: { bands?: string[]; reading?: number }) {
  if (!props.bands) return "gray";
  return props.bands[props.reading ?? 0];
}`,
  "Gauge.tsx": `import { hueOf } from "./hue";
export const Gauge = (props: { bands?: string[]; reading?: number }) => <i className={hueOf(props)} />;`,
  "Rows.tsx": `export const Fixed = ({ locked, onPick }: { locked?: boolean; onPick?: () => void }) =>
  <i onClick={locked ? undefined : onPick} />;
export const Changing = ({ searchable, hint }: { searchable?: boolean; hint?: string }) =>
  <i>{searchable && hint}</i>;
export const Shown = ({ busy, onPick }: { busy?: boolean; onPick?: () => void }) =>
  <i onClick={busy ? undefined : onPick} />;`,
  "page.tsx": `import { Changing, Fixed as Row } from "./Rows";
export const page = (count: number) => [<Row locked />, <Changing searchable={count > 9} hint="Find" />];`,
  "Rows.stories.tsx": `import { Shown } from "./Rows";
export const story = <Shown busy />;`,
});

it("follows helpers, and lets callers other than stories tell a setting from state", async () => {
  const { out, status } = await call("audit", root, "--format", "json", "--fail-on", "all");
  const found = JSON.parse(out).components.filter(({ findings }) => findings.length > 0);
  expect(found.map(({ name }) => name)).toEqual(["Fixed", "Gauge"]);
  expect(found[1].findings).toMatchObject([
    {
      kind: "ignored-prop",
      message: expect.stringMatching(/only read on line 3 of `.*hue\.ts`/),
      evidence: [2, 3].map((line) => ({ file: expect.stringMatching(/hue\.ts$/), line })),
    },
  ]);
  expect(status).toBeFalsy();
});

it("fails an audit only when it is named", async () => {
  const { status, out } = await call("audit", root, "--fail-on", "all,ignored-prop");
  expect(status).toBe(1);
  expect(out).toContain('2 | if (!props.bands) return "gray";');
  expect(out).toMatch(/Lesson: http.*\/learn\/dependent-props\//);
});

it.each([
  ["markdown", "3 | return props.bands[props.reading ?? 0];"],
  ["html", "3 | return props.bands[props.reading ?? 0];"],
  ["sarif", '"relatedLocations"'],
])("shows the lines in %s", async (format, expected) => {
  expect((await call("audit", root, "--format", format)).out).toContain(expected);
});

it("asks the callers in `check` and `rules` too", async () => {
  const checked = await call("check", `${root}/Rows.tsx`);
  expect(checked.out.match(/`\w+` has no effect/g)).toEqual(["`onPick` has no effect"]);
  const { out } = await call("rules", `${root}/Rows.tsx`, "Fixed");
  expect(out).toContain("Its type enforces no rules.");
  expect(out).toContain("`onPick` has no effect with `locked`");
});
