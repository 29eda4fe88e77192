import lz from "lz-string";
import { PATTERN_SLUGS } from "../lib/course/content/routes";
import { readPattern } from "../lib/course/patterns/read-pattern";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expectProblems } from "./support/editor";
import { expect, test } from "./support/test";

const sourceIn = (href: string) => lz.decompressFromEncodedURIComponent(href.split("#code/")[1]);

test("every pattern's link unfurls with an image of its own", async ({ request }) => {
  const images = new Set<string>();
  for (const path of ["/", ...PATTERN_SLUGS.map((slug) => `/patterns/${slug}/`)]) {
    const html = await (await request.get(path)).text();
    const tag = (name: string) => new RegExp(`="${name}" content="([^"]+)"`).exec(html)?.[1];
    const slug = PATTERN_SLUGS.find((each) => path.includes(each));
    expect(tag("og:title")).toContain(slug ? readPattern(slug).title : "Exactly One");
    expect(tag("og:description")).toBe(tag("description"));
    expect(tag("twitter:card")).toBe("summary_large_image");
    // With no SITE_URL, the path stands alone.
    expect(tag("og:image")).toBe(`/previews/${slug ?? "site"}.png`);
    expect(tag("twitter:image")).toBe(tag("og:image"));

    const response = await request.get(tag("og:image"));
    const png = await response.body();
    expect(response.headers()["content-type"]).toBe("image/png");
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([1200, 630]);
    images.add(png.toString("base64"));
  }
  expect(images.size).toBe(PATTERN_SLUGS.length + 1);
});

test("from the chooser to a pattern, and its snippet", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto("/patterns/");

  await test.step("changing an answer drops those after it", async () => {
    for (const name of [/component's props/, /With a word/, /there are a few/]) {
      await page.getByRole("radio", { name }).check();
    }
    await expect(page.getByRole("heading", { level: 3 })).toHaveText("Discriminated union");
    await page.getByRole("radio", { name: /By the prop/ }).check();
    await expect(page.getByText("Answer question 3")).toBeVisible();
    await page.getByRole("radio", { name: /there are a few/ }).check();
    await page.getByRole("radio", { name: "A prop or two" }).check();
    await expectAccessible(page);
    await page.getByRole("link", { name: "See the pattern" }).click();
  });

  await test.step("the page shows the compiler's answers, and copies only the snippet", async () => {
    const { code } = readPattern("never-padding");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Never padding");
    await expect(page.getByRole("list", { name: "Rejected calls" })).toContainText(
      /Line 3.*TS2322/,
    );
    await expect(page.getByText("2 of 4 combinations compile")).toBeVisible();
    await page.getByRole("button", { name: "Copy", exact: true }).click();
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(copied).toBe(`${code.snippet.source}\n`);
    const playground = page.getByRole("link", { name: "Open in playground" });
    expect(sourceIn(await playground.getAttribute("href"))).toBe(`${code.whole}\n`);
    await expectAccessible(page);
  });

  await test.step("each pattern fits a desktop screen, and the width of a phone", async () => {
    for (const slug of PATTERN_SLUGS) {
      const { title } = readPattern(slug);
      await page.getByRole("navigation", { name: "Patterns" }).getByText(title).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
      const { y, height } = await page.getByRole("main").boundingBox();
      expect(y + height, slug).toBeLessThanOrEqual(900);
      await page.setViewportSize({ width: 360, height: 740 });
      await expectNoOverflow(page);
      await page.setViewportSize({ width: 1440, height: 900 });
    }
  });
});

test("the comparison says what the lessons teach, and opens its proofs", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/patterns/");
  await expectNoOverflow(page);
  const rows = await page
    .locator("tbody tr")
    .evaluateAll((all: HTMLTableRowElement[]) =>
      all.map(({ cells: [name, ...cells] }) => [
        name.textContent,
        cells.map(({ textContent }) => textContent[0]).join(""),
      ]),
    );
  // Both, neither, variable, destructuring, autocomplete, Omit, ComponentProps, forwarding.
  const padded = "YYYYNNYY";
  expect(rows).toEqual([
    ["Boolean flags", padded],
    ["Discriminated union", "YYNNYNYY"],
    ["Never padding", padded],
    ["XOR", padded],
    ["Overloads", "YYNNYNNN"],
    ["Mapped keys", padded],
    ["Plain union", "NYNNNNYY"],
    ["ts-xor", padded],
    ["type-fest", padded],
  ]);

  const cell = page.getByRole("link", { name: "Overloads: accepts a forwarded union? No." });
  const lines = sourceIn(await cell.getAttribute("href")).split("\n");
  await cell.click();
  await expectProblems(page, [
    [lines.findIndex((line) => line.includes("ForwardEither")) + 1, 2769],
  ]);
});
