import path from "node:path";
import { expect, test } from "vitest";
import { call, scratchTrees } from "../testing/cli";

const tree = scratchTrees();
const CONFIG = {
  "tsconfig.json": { compilerOptions: { strict: true, jsx: "react-jsx", skipLibCheck: true } },
};
const LOOSE = "{ a?: string } | { b?: string }";

async function check(root) {
  const { out, err } = await call("check", "--json", "--project", root);
  const findings = JSON.parse(out).flatMap(({ file, findings }) =>
    findings.map((finding) => ({ ...finding, file: path.basename(file) })),
  );
  return { findings, err };
}

test("a flaw is reported once, at its prop, with the calls that make it, and not in tests", async () => {
  const { findings } = await check(
    tree({
      ...CONFIG,
      "types.ts":
        "export interface TagProps {\n  icon?: string;\n  /** Cannot be used with `icon`. */\n  image?: string;\n}",
      "Tag.tsx":
        'import type { TagProps } from "./types";\nexport const Tag = (props: TagProps) => <b {...props} id="" />;',
      "Chip.tsx":
        'import type { TagProps } from "./types";\nexport declare const Chip: (props: TagProps) => null;',
      "Page.tsx": `import { Tag } from "./Tag";
declare const maybe: string | undefined;
<Tag icon="a" />;
<Tag icon="a" image="b" />;
<Tag icon="a" image={maybe} />;`,
      "Tag.test.tsx": `import { Tag } from "./Tag";\n<Tag icon="a" image="b" />;\nexport type TestProps = ${LOOSE};`,
      "tests/fixtures/bad.ts": `export type BadProps = ${LOOSE};`,
    }),
  );
  expect(findings).toMatchObject([
    {
      kind: "documented-only",
      origin: { file: expect.stringMatching(/types\.ts$/), line: 4 },
      calls: [{ file: expect.stringMatching(/Page\.tsx$/), line: 4 }],
      message: expect.stringMatching(/already makes such a call, at \S*Page\.tsx:4\./),
    },
  ]);
});

test("a type from a package is said to be the package's", async () => {
  const { findings } = await check(
    tree({
      ...CONFIG,
      "node_modules/@acme/ui/index.d.ts": `export type BoxProps = ${LOOSE};
export type TabProps = { kind: "a"; x?: string } | { kind: "b" };`,
      "Box.tsx": `import type { BoxProps, TabProps } from "@acme/ui";
export declare function Box(props: BoxProps): null;
export declare function Tab(props: TabProps): null;`,
    }),
  );
  expect(findings).toMatchObject([
    { subject: "Box", package: "@acme/ui", message: expect.stringContaining("package `@acme/ui`") },
  ]);
});

test("a comment silences one finding, and one that silences nothing is reported", async () => {
  const root = tree({
    ...CONFIG,
    "types.ts": `interface A { a?: string }
interface B { b?: string }
// exactly-one-ignore forbids-nothing: both are fine for now
export type SharedProps = A | B;`,
    "all.tsx": `import type { SharedProps } from "./types";
export declare function ByType(props: SharedProps): null;
type OwnProps = ${LOOSE};
// exactly-one-ignore forbids-nothing: an old API
export const ByComponent = (props: OwnProps) => null;
export declare function ByProp(props: {
  a?: string;
  // exactly-one-ignore documented-only: only when \`c\` is set does it matter
  /** Cannot be used with \`a\`. */
  b?: string;
  /** Cannot be used with \`a\`. */
  c?: string;
}): null;
// exactly-one-ignore leak: another kind
export declare function OtherKind(props: ${LOOSE}): null;
// exactly-one-ignore forbids-nothing
export declare function NoReason(props: ${LOOSE}): null;
// exactly-one-ignore leek: a typo
export declare function Sound(props: { a: string }): null;`,
  });
  const expected = ["ByProp c,a", "NoReason a,b", "OtherKind a,b"];
  const named = (findings) => findings.map(({ subject, props }) => `${subject} ${props}`).sort();
  const notesIn = (text) => text.split("\n").filter((line) => line.includes("exactly-one-ignore"));
  const notes = [
    expect.stringMatching(/all\.tsx:14: .* silences no `leak` finding/),
    expect.stringMatching(/all\.tsx:16: .* needs a kind and a reason/),
    expect.stringMatching(/all\.tsx:18: .* names `leek`/),
  ];

  const checked = await check(root);
  expect(named(checked.findings)).toEqual(expected);
  expect(notesIn(checked.err)).toEqual(notes);
  const audited = await call("audit", "--json", "--project", root);
  expect(named(JSON.parse(audited.out).components.flatMap(({ findings }) => findings))).toEqual(
    expected,
  );
  expect(notesIn(audited.err)).toEqual(notes);
});
