import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { call, scratchTrees } from "../testing/cli";
import { writeFixes } from "./fix-files";

const tree = scratchTrees();
const CONFIG = {
  compilerOptions: {
    strict: true,
    jsx: "react-jsx",
    module: "esnext",
    moduleResolution: "bundler",
    noUnusedLocals: true,
  },
  include: ["src"],
  exclude: ["**/*.stories.tsx"],
};

const TYPES = `export interface LinkProps {
  text: string;
  /** Où aller. */
  href?: string;
  target?: string;
}
`;
const LINK = `import type { LinkProps } from "./types";

export default function Link({ text, href, target }: LinkProps) {
  return href ? <a href={href} target={target}>{text}</a> : <b>{text}</b>;
}
`;
const FACE = `type FaceProps = {
  photo?: File;
  /** Cannot be used with \`photo\`. */
  letters?: string;
};

export const Face = (props: FaceProps) => <i title={props.letters}>{props.photo?.name}</i>;
`;
const PROJECT = {
  "tsconfig.json": CONFIG,
  "src/types.ts": TYPES,
  "src/Link.tsx": LINK,
  "src/more.ts": `import type { LinkProps } from "./types";\n\nexport interface MoreProps extends LinkProps {\n  more: true;\n}\n`,
  "src/Face.tsx": FACE,
  "src/Face.stories.tsx": `import { Face } from "./Face";\n\ndeclare const photo: File;\nexport const Both = () => <Face photo={photo} letters="A" />;\n`,
};

const textOf = (root, name) => readFileSync(path.join(root, name), "utf8");
async function fixes(...args) {
  const { out, status, err } = await call("fix", ...args, "--json");
  expect(status, err).toBe(0);
  return JSON.parse(out).fixes;
}
const statuses = (all) => all.map(({ component, status }) => `${component} ${status}`).sort();

test("it prints diffs and broken callers, writes only what breaks nothing, and then has nothing to add", async () => {
  const root = tree(PROJECT);
  const planned = await fixes(root);
  expect(statuses(planned)).toEqual(["Face breaks-callers", "Link ready"]);
  const face = planned.find(({ component }) => component === "Face");
  expect(face).toMatchObject({
    kind: "documented-only",
    props: ["letters", "photo"],
    brokenCallers: [
      {
        file: expect.stringMatching(/Face\.stories\.tsx$/),
        line: 4,
        message: expect.stringContaining("not both"),
      },
    ],
  });
  expect(textOf(root, "src/types.ts")).toBe(TYPES);

  const tests = path.join(root, "src/props.test-d.tsx");
  const { out } = await call("fix", root, "--write", "--test", tests);
  expect(out).toContain("Fixed 1 finding in 2 files.");
  expect(textOf(root, "src/types.ts")).toContain("target?: never;");
  expect(textOf(root, "src/more.ts")).toContain("export type MoreProps = LinkProps & {");
  expect([textOf(root, "src/Link.tsx"), textOf(root, "src/Face.tsx")]).toEqual([LINK, FACE]);
  const written = readFileSync(tests, "utf8");
  expect(written).toContain('// @ts-expect-error\n  <Link text="text" target="text" />;');

  expect((await call("fix", root, "--write", "--test", tests)).out).toContain(
    "No file was changed.",
  );
  expect(readFileSync(tests, "utf8")).toBe(written);

  await call("fix", root, "--write", "--allow-breaking", "--component", "Face");
  expect(textOf(root, "src/Face.tsx")).toBe(applyPatch(FACE, face.diff));
  await call("fix", root, "--test", tests);
  expect(readFileSync(tests, "utf8")).toContain("<Face photo={photo} />;");
  expect((await call("check", "--project", root)).status).toBe(0);
  // The tests notice when a rule is lost.
  writeFileSync(path.join(root, "src/types.ts"), TYPES);
  expect((await call("check", tests)).out).toContain("Unused '@ts-expect-error'");
}, 120_000);

test("an error far from any edit is put down to the right fix", async () => {
  const root = tree({
    ...PROJECT,
    "src/Face.stories.tsx": "export {};",
    "src/settings.ts": `export type { LinkProps as Settings } from "./types";`,
    "src/far.ts": `import type { Settings } from "./settings";\nexport const home: Settings = { text: "", target: "" };`,
  });
  const all = await fixes(root);
  expect(statuses(all)).toEqual(["Face ready", "Link breaks-callers"]);
  expect(all.flatMap((each) => each.brokenCallers)).toMatchObject([
    { file: expect.stringMatching(/far\.ts$/), line: 2 },
  ]);
  expect(statuses(await fixes(root, "--kind", "documented-only"))).toEqual(["Face ready"]);
}, 120_000);

test("children that one fix rejects are not put down to the fix of the component around them", async () => {
  const root = tree({
    "tsconfig.json": CONFIG,
    "src/Button.tsx": `import type { ReactNode } from "react";
      type Props = { children: ReactNode; "aria-label"?: string } | { children?: never; "aria-label": string };
      export const Button = (props: Props) => <button {...props} />;`,
    "src/Search.tsx": `import { Button } from "./Button";
      type Props = { label?: string; href?: string; target?: string };
      export const Search = ({ label, href, target }: Props) => (
        <p>{href && <a href={href} target={target} />}<Button>{label !== "" && String(label)}</Button></p>
      );`,
  });
  expect(statuses(await fixes(root))).toEqual(["Button breaks-callers", "Search ready"]);
}, 60_000);

test("it never edits node_modules", async () => {
  const installed = "export type Props = { a?: string } | { b?: string };\n";
  const root = tree({
    "tsconfig.json": CONFIG,
    "node_modules/kit/index.d.ts": installed,
    "src/Box.tsx": `import type { Props } from "kit";\nexport const Box = (props: Props) => <i {...props} />;`,
  });
  expect(await fixes(root, "--write")).toMatchObject([{ status: "manual", diff: "" }]);
  expect(textOf(root, "node_modules/kit/index.d.ts")).toBe(installed);
}, 60_000);

test("an edit that stalls the compiler is left to do by hand, and the others are applied", async () => {
  const root = tree({
    ...PROJECT,
    "src/Face.stories.tsx": "export {};",
    // Both edits reach this file. It is slow only once `LinkProps` has a member that requires `href`.
    "src/slow.ts": `import type { Face } from "./Face";
      import type { LinkProps } from "./types";
      type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
      type Box<K> = K extends unknown ? [K] : never;
      type Slow<S extends string> = Box<\`\${S}\${D}\${D}\${D}\${D}\`> extends Box<\`\${D}\${D}\${D}\${D}\`> ? {} : S;
      type Each<S> = S extends string ? Slow<S> : never;
      type Stall<T> = Each<T extends { href: string } ? \`\${D}\${D}\${D}\` : never>;
      export type Both = [typeof Face, Stall<LinkProps>];`,
  });
  const all = await fixes(root, "--write", "--timeout", "3");
  expect(statuses(all)).toEqual(["Face ready", "Link manual"]);
  expect(all.find(({ status }) => status === "manual").message).toContain("stopped after 3 s");
  expect(textOf(root, "src/Face.tsx")).toContain("?: never");
  expect(textOf(root, "src/types.ts")).toBe(TYPES);
}, 120_000);

test("bad options are refused before anything is read", async () => {
  const root = tree(PROJECT);
  const faults = {
    'not "leaks"': ["--kind", "leaks"],
    "Cannot read ": [path.join(root, "tsconfig.json")],
    "this command did not write it": ["--test", path.join(root, "src/Face.tsx")],
    "must end in .tsx": ["--test", path.join(root, "tests.ts")],
    'no component named "Nope"': ["--component", "Nope"],
  };
  for (const [message, args] of Object.entries(faults))
    expect(await call("fix", root, "--write", ...args)).toMatchObject({
      status: 2,
      err: expect.stringContaining(message),
    });
  expect(textOf(root, "src/types.ts")).toBe(TYPES);
}, 60_000);

const edited = (root, name) => ({
  path: path.join(root, name),
  text: "// é\nb\nc\n",
  edits: [{ start: 5, end: 6, text: "x\ny" }],
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("%s keeps its encoding, its mixed line endings and its permissions", (_, encode) => {
  const root = tree({ "a.ts": encode("// é\nb\r\nc\n") });
  const file = edited(root, "a.ts");
  chmodSync(file.path, 0o640);
  const { mode } = statSync(file.path);
  writeFixes([file]);
  expect(readFileSync(file.path)).toEqual(encode("// é\nx\r\ny\r\nc\n"));
  expect(statSync(file.path).mode).toBe(mode);
});

test("if one file has changed or cannot be written, none is changed", () => {
  const root = tree({ "a.ts": "// é\nb\nc\n", "b.ts": "// é\nb\nc\nmore\n" });
  const [a, b] = [edited(root, "a.ts"), edited(root, "b.ts")];
  expect(() => writeFixes([a, b])).toThrow("it has changed since it was read");
  const [first, second] = [path.join(root, "new.tsx"), path.join(root, "no/new.tsx")];
  expect(() => writeFixes([a], { [first]: "", [second]: "" })).toThrow("No file was changed");
  expect([textOf(root, "a.ts"), existsSync(first)]).toEqual([a.text, false]);
});
