import { expect, test as base } from "@playwright/test";
import { playgroundPath } from "../../lib/learner/share/playground-link";
import { areEnginesRequired, ENGINES, whyMissing } from "../../scripts/other-engines";
import { exerciseFile } from "../support/editor";
import { escapes, formPost, navigations, SET_COOKIE, startListener } from "../support/escapes";
import { openFirefox } from "./firefox";
import { readerOf } from "./reader";
import { openWebKit } from "./webkit";

const OPEN = { Firefox: openFirefox, WebKit: openWebKit };
const CHECKS = "[aria-label=Checks]";
const like = expect.stringContaining;

const ERRORS = `import { useEffect } from "react";
const say = (text: string) => console.log(text);
const parse = (text: string) => JSON.parse(text);
say("café ✓");
export default function Late() {
  useEffect(() => {
    const button = document.querySelector("button")!;
    button.click();
    setTimeout(() => parse("{"));
    setTimeout(() => { throw "late"; });
    setTimeout(() => void Promise.reject(new Error("Refused")));
  }, []);
  return <button onClick={() => { throw new TypeError("Clicked"); }} />;
}`;

for (const engine of ENGINES) {
  const test = base.extend<{ driven: Awaited<ReturnType<typeof openFirefox>> }>({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    driven: async ({}, use) => {
      const reason = whyMissing(engine);
      if (reason && areEnginesRequired()) throw new Error(reason);
      base.skip(reason !== undefined, reason);
      const browser = await OPEN[engine]();
      await use(browser);
      await browser.close();
    },
  });

  test(`${engine}: exercises, links, Run and both sandboxes`, async ({ driven, baseURL }) => {
    const reader = readerOf(driven, baseURL ?? "");
    const { url, heard, close } = await startListener();

    await test.step("a write exercise is solved, and survives a reload", async () => {
      await reader.open("/exercises/button-flags/");
      await reader.paste(exerciseFile("button-flags", "solution.tsx"));
      await driven.type("// mine");
      await reader.text(".view-line").toContain("// mine");
      await reader.verdict().toBe("passed");
      await driven.reload();
      await reader.text(".view-line").toContain("// mine");
      await reader.verdict().toBe("passed");
    });

    await test.step("a fix exercise is run in its sandbox, and solved", async () => {
      const solution = exerciseFile("stock-level-zero", "solution.tsx");
      await reader.open("/exercises/stock-level-zero/");
      for (const [statement, message] of [
        [`void fetch("${url}/answer");`, /fetch, which the sandbox does not have/],
        ["while (Date.now() > 0) {}", /still running after a second/],
        [
          `new WebSocket("${url.replace("http", "ws")}");`,
          /WebSocket, which the sandbox does not have/,
        ],
        ["const down = (n: number): number => down(n) + 1; down(0);", /stack|itself/],
        ["localStorage.clear();", /localStorage, which the sandbox does not have/],
        ["for (const all = []; Date.now() > 0; ) all.push(new ArrayBuffer(4e6));", /memory/],
      ] as const) {
        await reader.paste(solution.replace("  if (", `  ${statement}\n  if (`));
        await reader.text(CHECKS).toMatch(message);
      }
      await reader.paste(solution);
      await reader.verdict().toBe("passed");
    });

    await test.step("a shared link opens with its error and its table", async () => {
      const source =
        "type Props = { a: 1; b?: never } | { b: 1; a?: never };\nconst p: Props = {};";
      await reader.open(playgroundPath({ source, panel: "table" }));
      await reader.problems().toEqual([[2, 2322]]);
      await reader.text("[aria-label=Results]").toContain("2 of 4");
    });

    await test.step("errors keep their text and their line", async () => {
      await reader.run(ERRORS);
      await reader.console().toEqual([
        [2, "café ✓"],
        [13, "TypeError: Clicked"],
        [3, like("SyntaxError: ")],
        [10, "Uncaught late"],
        [11, "Error: Refused"],
      ]);
      await reader.run('export default () => {\n  throw new RangeError("Too many");\n};');
      await reader.console().toEqual([[2, "RangeError: Too many"]]);
      await reader.run("let a;\nlet a;");
      await reader.console().toEqual([[2, like("SyntaxError: ")]]);
    });

    await test.step("endless code is stopped", async () => {
      await reader.run("\nexport default () => { for (;;) try { while (true); } catch {} };");
      await reader.output().toContain("line 2. This looks like an endless loop");
      await reader.run("const spin = () => void Promise.resolve().then(spin); spin();");
      await reader.output().toContain("line 1. This looks like an endless loop");
    });

    await test.step("the preview reaches neither the page, its storage nor a server", async () => {
      expect(await driven.evaluate(SET_COOKIE)).toBe("secret=1");
      await reader.run(escapes(url));
      await reader.output().toContain("origin null allowed []");
      // A browser may refuse a navigation without a word, and the code then carries on.
      for (const source of [...navigations(url), formPost(url)]) {
        await reader.run(`setTimeout(() => console.log("Still here"), 500);\n${source}`);
        await reader.output().toMatch(/Stopped|Still here|has no network/);
      }
      expect(await driven.countWindows()).toBe(1);
      // This browser can reach the server, so the server's silence means something.
      await driven.goto(`${url}/control`);
      expect(heard.filter((path) => path !== "/favicon.ico")).toEqual(["/control"]);
    });
    close();
  });
}
