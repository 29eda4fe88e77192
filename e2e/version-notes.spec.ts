import { PATTERN_SLUGS } from "../lib/course/content/routes";
import { expect, test } from "./support/test";

test("the prebuilt HTML says which versions a pattern was confirmed on", async ({ request }) => {
  const htmlOf = async (path: string) =>
    (await (await request.get(path)).text()).replaceAll("<!-- -->", "");
  for (const slug of PATTERN_SLUGS) {
    expect(await htmlOf(`/patterns/${slug}/`), slug).toMatch(
      /Confirmed on TypeScript 5\.4, 5\.9, 6\.0 and 7\.\d+</,
    );
  }
  expect(await htmlOf("/patterns/")).toContain("Confirmed on TypeScript 5.4, 5.9 and 6.0<");
});

test("a solution that fails on 5.4 says so, and links to that version", async ({ page }) => {
  await page.goto("/learn/narrowing/#try-infer-the-predicate");
  const note = page.getByRole("note", { name: "Other TypeScript versions" });
  await expect(note).toContainText(
    "On TypeScript 5.4, line 7 of the solution does not compile (TS2345)",
  );
  await expect(note.getByRole("link")).toHaveAttribute("href", /^\/playground\/\?.*&ts=5\.4&/);
});
