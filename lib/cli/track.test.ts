import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readTeamLesson } from "../learner/workshop/read-team-lesson";
import { readTrackFile } from "../learner/workshop/track-link";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();
const EXERCISE = new URL("../learner/workshop/fixtures/exercise-v1.json", import.meta.url);
const markdown = (text) => text.replaceAll("'''", "```");

const TAG = `import { forwardRef, memo, type ReactNode } from "react";
import type { Tone } from "./tokens";
type Base = { tone?: Tone; children?: ReactNode };
export type TagProps = Base & ({ href: string; onRemove?: never } | { onRemove: () => void; href?: never });
export function Tag(props: TagProps) { return <span>{"a secret body"}</span>; }
Tag.Group = (props: { gap: number }) => <div />;
export const Field = forwardRef<HTMLInputElement, { tone: Tone }>((props, ref) => <input ref={ref} />);
export function widthOf(tone: Tone) { return tone.length; }
export default memo(Tag);`;

const LESSON = markdown(`# Our Tag

'''tsx table=TagProps vary=href,onRemove allows=2/4
import { Tag, type TagProps } from "@/tag";

type Base = "the example's own";
<Tag href="/a" tone="calm" />;
<Tag href="/a" onRemove={() => {}} />; // error 2322
<Tag href="/a" tone={undefined} />; // error 2375
<Tag.Group gap="wide" />; // error 2322
'''

1. In a list:

   '''tsx
   import Memoized, {
     Field,
     widthOf,
   } from "../src/tag";
   import * as ui from "../src/tag";
   import type { ReactNode } from "react";
   const node: ReactNode = <Field tone="loud" />;
   widthOf("calm").toFixed();
   <Memoized />; // error 2322
   <ui.Tag />; // error 2322
   '''

<Try id="one" goal="Remove one prop.">

'''tsx
import { Tag } from "@/tag";
<Tag href="/a" onRemove={() => {}} />; // error 2322 // must compile with Tag href
'''

'''tsx solution
import { Tag } from "@/tag";
<Tag href="/a" />;
'''

</Try>

<Exercise id="avatar" />
`);

test("copies in what examples import, and fails with the line when a component changes", async () => {
  const root = tree({
    "tsconfig.json": {
      compilerOptions: {
        ...{ strict: true, exactOptionalPropertyTypes: true, jsx: "react-jsx", types: [] },
        ...{ module: "esnext", moduleResolution: "bundler", paths: { "@/*": ["./src/*"] } },
      },
      include: ["src"],
    },
    "src/tokens.ts": `export type Tone = "calm" | "loud";`,
    "src/tag.tsx": TAG,
    "new-hires/2-our-tag.mdx": LESSON,
    "new-hires/10-goodbye.md": "No heading.",
    "new-hires/settings.json": { format: "other" },
  });
  const [folder, out] = [path.join(root, "new-hires"), path.join(root, "new-hires/track.json")];
  copyFileSync(EXERCISE, path.join(folder, "3-avatar.json"));
  const made = await call("track", folder, "--out", out, "--json");
  expect(JSON.parse(made.out).problems).toEqual([]);
  expect(made.status).toBe(0);

  const file = readFileSync(out, "utf8");
  const { track } = readTrackFile(file);
  const { id } = track.exercises[0];
  const steps = ["learn/team.our-tag", `exercises/${id}`, "learn/team.goodbye"];
  expect(JSON.parse(made.out)).toMatchObject({ title: "New hires", steps });
  expect(track.lessons).toMatchObject([
    { title: "Our Tag", examples: 3, exercises: [id] },
    { title: "goodbye" },
  ]);
  const { snippet } = readTeamLesson(track.lessons[0].markdown).outline.examples[0];
  expect(snippet.source).toMatch(/^type Base = /);
  expect(file).not.toContain("a secret body");

  const changed = TAG.replace("onRemove?: never", "onRemove?: () => void").replace(
    "widthOf",
    "sizeOf",
  );
  writeFileSync(path.join(root, "src/tag.tsx"), changed);
  const stale = await call("track", folder, "--out", out);
  expect(stale.status).toBe(1);
  expect(stale.out).toContain("2-our-tag.mdx:3: The table allows 3/4, not 2/4.");
  expect(stale.out).toContain("2-our-tag.mdx:8: Error 2322 is declared, but the compiler does not");
  expect(stale.out).toContain("2-our-tag.mdx:18: `../src/tag` does not export `widthOf`.");
  expect(stale.out).toContain('2-our-tag.mdx:28: <Try id="one">: The goal is met before');
  expect(readFileSync(out, "utf8")).toBe(file);
}, 180_000);

test("an unchanged folder gives the same file, and a changed one a later revision of the same track", async () => {
  const root = tree({ "a.md": "# A\n\n![A chart](chart.png)" });
  const out = path.join(root, "track.json");
  const make = async () => ({
    ...(await call("track", root, "--out", out)),
    file: readFileSync(out, "utf8"),
  });
  const first = await make();
  expect(first).toMatchObject({
    status: 0,
    err: expect.stringContaining("a.md:3: warning: This image"),
  });
  expect((await make()).file).toBe(first.file);
  writeFileSync(path.join(root, "a.md"), "# B");
  const [before, after] = [JSON.parse(first.file), JSON.parse((await make()).file)];
  expect(after).toMatchObject({ id: before.id, steps: before.steps });
  expect(after.revision).toBeGreaterThan(before.revision);
}, 60_000);

test("an import that cannot be copied is named with its line, and nothing else is", async () => {
  const root = tree({
    "one.ts": "export const one = 1;",
    "a.md": markdown(`# A
'''ts
import { two } from "./gone";
two();
'''
'''ts
import { one } from "./one"; one(); // error 2349
'''
'''tsx preview
import { one } from "./one";
export default () => one;
'''`),
  });
  const { out } = await call("track", root, "--out", path.join(root, "out.json"), "--json");
  expect(JSON.parse(out).problems).toMatchObject([
    { line: 3, message: expect.stringContaining("Cannot find the types of `./gone`") },
    { line: 7, message: "Put this import on a line of its own." },
    { line: 9, message: expect.stringContaining("cannot have a `preview`") },
  ]);
}, 60_000);

test.each([
  [{ "notes.txt": "" }, "out.json", 2, /There is no lesson/],
  [{ "1-a.md": "# A", "2-a.mdx": "# B" }, "out.json", 2, /have the same name/],
  [
    { "a.json": '{ "format": "exactly-one/exercise", "ver' },
    "out.json",
    2,
    /a.json: it is cut short/,
  ],
  [{ "a.md": "\n" }, "out.json", 2, /a.md: it is empty/],
  [{ "a.md": "# A" }, "b.md", 2, /that is the name of a lesson/],
  [{ "a.md": "# A\n\n<script></script>" }, "out.json", 1, /a.md:3: `<script>/],
])(
  "%j is refused, and nothing is written",
  async (files, name, status, message) => {
    const root = tree(files);
    const result = await call("track", root, "--out", path.join(root, name));
    expect(result.status).toBe(status);
    expect(result.out + result.err).toMatch(message);
    expect(existsSync(path.join(root, name))).toBe(false);
  },
  60_000,
);
