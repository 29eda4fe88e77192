import { expect, test } from "vitest";
import { checkSnippet } from "../../props/explain";
import { FORMS } from "../../props/model";
import { nodeCompiler } from "../../compiler/node-compiler";
import { tableOf } from "../../testing/tables";
import { describeCell } from "./describe-cell";

const compiler = nodeCompiler();
const source = `type UploadProps = { id: number; children: React.ReactNode } & (
  | { from: "disk"; files: File[] }
  | { from: "web"; onLoad: () => void }
);
`;
const request = { snippet: { source }, subject: "UploadProps" };
const leak = { present: ["from", "files", "onLoad"], values: { from: '"web"' } };

test("the code reads as a person would write it", () => {
  expect(describeCell(compiler, request, leak, "jsx").code).toBe(
    `declare const files: File[];
declare function Upload(props: UploadProps): null;

<Upload id={1} from="web" files={files} onLoad={() => {}}>text</Upload>;`,
  );
  const row = { present: ["from"], values: { from: '"disk"' } };
  expect(describeCell(compiler, request, row, "variable").code).toBe(
    `const props = { id: 1, children: "text", from: "disk" } as const;
const given: UploadProps = props;`,
  );
});

test.each(FORMS)("%s: pasted below the source, the code gives the cell's own errors", (form) => {
  const { code, problems } = describeCell(compiler, request, leak, form);
  const row = tableOf(source, "UploadProps").rows.at(-1);
  expect(row).toMatchObject({ ...leak, [form]: problems.length === 0 });
  expect(problems).toEqual(checkSnippet(compiler, { setup: source, source: code }).problems);
});

test("a row from another table is refused", () => {
  const stale = { present: ["from", "gone"], values: { from: '"web"' } };
  expect(() => describeCell(compiler, request, stale, "jsx")).toThrow("not in the table");
});
