import { readPitfall, readPitfalls } from "../lib/course/pitfalls/read-pitfall";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expectProblems, setCode } from "./support/editor";
import { expect, test } from "./support/test";

test("a symptom leads to its cause, a live fix and the lesson", async ({ page, request }) => {
  const { problem, fix } = readPitfall("required-never");
  await page.goto("/patterns/");
  await page.getByRole("main").getByRole("link", { name: "pitfalls" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pitfalls");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveCount(readPitfalls().length);
  await page.getByRole("link", { name: "I added never, and now no call compiles" }).click();

  const [before, after] = ["The problem", "The fix"].map((name) =>
    page.getByRole("region", { name }),
  );
  await test.step("the two sides stand level, each with its real errors", async () => {
    await page.setViewportSize({ width: 1440, height: 900 });
    await expectProblems(before, [[7, 2322]]);
    await expectProblems(after, [[8, 2322]]);
    const top = async (side) => (await side.locator("[data-example]").boundingBox()).y;
    expect(await top(before)).toBe(await top(after));
    await expect(before.getByRole("link", { name: /^Why/ })).toHaveCount(0);
    await expect(after.getByRole("link", { name: /^Why/ })).toHaveAttribute(
      "href",
      "/pitfalls/not-assignable-to-undefined/",
    );
  });

  await test.step("the reader can make the fix", async () => {
    await setCode(before, problem.example.snippet.source.replaceAll(": never", "?: never"));
    await expectProblems(before, []);
    await expect(after).toContainText(fix.caption);
    await expectAccessible(page);
    await page.setViewportSize({ width: 360, height: 740 });
    await expectNoOverflow(page);
  });

  await test.step("its link unfurls to a picture of its own", async () => {
    const html = await (await request.get("/pitfalls/required-never/")).text();
    const image = /property="og:image" content="([^"]+)"/.exec(html)[1];
    expect(image).toMatch(/\/previews\/pitfall-required-never\.png$/);
    expect((await (await request.get(image)).body()).subarray(1, 4).toString()).toBe("PNG");
  });

  await page.getByRole("link", { name: "Keep the question mark" }).click();
  await expect(page.locator("#keep-the-question-mark")).toBeInViewport();
});

test("a page is copied for a review, without a link that only this computer can open", async ({
  page,
  context,
  baseURL,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  for (const [path, code] of [
    ["/pitfalls/required-never/", "<Alarm atHour={7} />; // error"],
    ["/patterns/overloads/", "<Price amount={12} free />; // error"],
  ]) {
    await page.goto(`${path}?from=chat#top`);
    await page.getByRole("button", { name: "Copy link" }).click();
    await expect.poll(copied).toBe(new URL(path, baseURL).href);
    await expect(page.getByText("works only on this computer")).toBeVisible();
    await page.getByRole("button", { name: "Copy for a review" }).click();
    await expect.poll(copied).toContain(code);
    expect(await copied()).not.toContain("http");
  }
});
