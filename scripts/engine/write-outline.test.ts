import { describe, expect, test } from "vitest";
import { createCompiler } from "../../lib/compiler/compiler";
import { openSnippet } from "../../lib/compiler/open-snippet";
import { watchOutline, wordsIn } from "../../lib/compiler/outline";
import { LIBRARY_PACKS } from "../../lib/compiler/type-packs";
import { readCourse } from "../../lib/course/content/course";
import { checkSnippet } from "../../lib/props/explain";
import { readCompilerCases } from "../../lib/testing/cases";
import { browserPack } from "./browser-pack";

const [core, dom] = [browserPack("core"), browserPack("dom")];
const whole = createCompiler();
whole.addTypes({ ...core, ...dom });

let outlined;

/** As a worker's first check. A compiler that has lost its trust is replaced. */
function checkWithOutline(snippet) {
  if (!outlined) {
    const compiler = createCompiler();
    compiler.addTypes(core);
    outlined = { compiler, isTrusted: watchOutline(openSnippet(compiler, { source: "" }).program) };
  }
  const report = checkSnippet(outlined.compiler, snippet);
  if (outlined.isTrusted(snippet, report.problems)) return report;
  outlined = undefined;
}

describe("an answer from the outline", () => {
  test.each([
    ["a member", "document.title = 1;"],
    ["a member of an element's props", "<a href={1} />;"],
    ["an empty object as an element", "const element: HTMLElement = {};"],
    ["one element as another", "declare const a: HTMLAnchorElement; const b: HTMLFormElement = a;"],
    ["the keys", 'const tag: keyof HTMLElementTagNameMap = "nope";'],
    ["an alias", 'const behavior: ScrollBehavior = "nope";'],
    [
      "a style",
      'import type { CSSProperties } from "react"; const s: CSSProperties = { zoom: [] };',
    ],
    ["an addition to the DOM", "declare global { interface Document { title: number } }"],
    ["a typed array's member", "new Uint8Array(1).size;"],
    ["a member of Intl", 'new Intl.NumberFormat("en").formats(1);'],
    ["a member of React's event", "declare const event: React.MouseEvent; event.clientZ;"],
    ["a name that is left out", "let connection: RTCPeerConnection;"],
    ["such a name under a directive", "// @ts-expect-error\nlet connection: RTCPeerConnection;"],
    ["such a name with an escape", "let connection: \\u0052TCPeerConnection;"],
    ["such a name, misspelt", "let connection: RTCPeerConection;"],
    ["the keys of the globals", 'const key: keyof typeof globalThis = `RTCPeer${"Connection"}`;'],
    ["a name from csstype", 'import type { Globals } from "csstype";'],
    ["the outline's own name", "const a: $_ = 1;"],
  ])("is not trusted for %s", (_, source) => {
    expect(checkWithOutline({ source })).toBeUndefined();
  });

  test.each([
    ["a misspelt global", "documnet;"],
    ["a misspelt type", "let notice: Notificaton;"],
    ["a name that is nowhere", "x;"],
    ["a missing type argument", "let list: ReadonlyMap;"],
    ["a component", "const Tag = (props: { a: 1 }) => null; <Tag a={2} />;"],
  ])("is that of the whole types for %s", (_, source) => {
    const report = checkWithOutline({ source });
    expect(report.problems).toHaveLength(1);
    expect(report).toEqual(checkSnippet(whole, { source }));
  });

  test("has every global that a library names", () => {
    const [, leftOut] = core["/lib.dom.d.ts"].match(/any \| "(.+)"/);
    const words = new Set(
      LIBRARY_PACKS.flatMap((name) => Object.entries(browserPack(name)))
        .filter(([path]) => !path.endsWith(".json"))
        .flatMap(([, text]) => wordsIn(text)),
    );
    expect(words).toContain("URL");
    expect(leftOut.split(" ").filter((name) => words.has(name))).toEqual([]);
  });

  test("is that of the whole types for every case and example, and most get one", () => {
    const snippets = [
      ...readCompilerCases().map(({ source }) => ({ source })),
      ...readCourse().flatMap(({ outline }) => outline.examples.map(({ snippet }) => snippet)),
    ];
    const answered = snippets.filter((snippet) => {
      const report = checkWithOutline(snippet);
      if (report) expect(report, snippet.source).toEqual(checkSnippet(whole, snippet));
      return report;
    });
    expect(answered.length / snippets.length).toBeGreaterThan(0.5);
  });
});
