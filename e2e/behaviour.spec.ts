import { readCourse } from "../lib/course/content/course";
import { exerciseFile, expectProblems, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const verdict = (page) => page.locator("[data-verdict]");
const checks = (page) => page.getByRole("group", { name: "Checks" });
const isSandbox = (url) => url.includes("/compiler-sandbox-");

test("an answer is run: a slip and an endless loop fail in words, and the mend passes", async ({
  page,
}) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));

  await test.step("a write exercise never fetches the sandbox", async () => {
    await page.goto("/exercises/button-flags/");
    await setCode(page, exerciseFile("button-flags", "solution.tsx"));
    await expect(verdict(page)).toHaveAttribute("data-verdict", "passed");
    expect(asked.filter(isSandbox)).toEqual([]);
  });

  const id = "stock-level-zero";
  const solution = exerciseFile(id, "solution.tsx");
  await page.goto(`/exercises/${id}/`);
  await setCode(page, exerciseFile(id, "wrong/none-left.tsx"));
  await expectProblems(page, []);
  await expect(
    checks(page).getByText(/expected the text to contain "0 boxes left", but got "None left"/),
  ).toBeInViewport();

  await setCode(page, solution.replace("  if (", "  while (Date.now() > 0) {}\n  if ("));
  await expect(checks(page)).toContainText("still running after a second");

  await setCode(page, solution);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "passed");
  expect(asked.filter(isSandbox)).toHaveLength(1);
  await page.getByRole("button", { name: "Read the cases" }).click();
  await expect(page.getByRole("group", { name: "behaviour.tsx" })).toContainText("Zero is a count");
});

test("on a wide screen, the task and the first failing check stay in view beside a long answer", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const { title, id } = readCourse()
    .flatMap(({ exercises }) => exercises)
    .find(({ id }) => id === "post-block-rest");
  await page.goto(`/exercises/${id}/`);
  await wake(page);
  const [heading, hint] = [
    page.getByRole("heading", { name: title }),
    page.getByRole("button", { name: /Show hint 1/ }),
  ];
  const failing = checks(page).getByRole("button", { expanded: true });
  for (const top of [0, 400]) {
    await page.evaluate((y) => scrollTo(0, y), top);
    for (const part of [heading, hint, failing]) await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test.describe("when the sandbox cannot be fetched", () => {
  test.use({ expectedErrors: /Failed to load|compiler-sandbox/ });

  test("there is no verdict, the code is kept, and trying again works", async ({
    page,
    context,
  }) => {
    await context.route(/compiler-sandbox-/, (route) => route.abort());
    await page.goto("/exercises/zero-stars/");
    await setCode(page, exerciseFile("zero-stars", "solution.tsx"));
    const retry = page.getByRole("button", { name: /Try again|Retry/ });
    await expect(retry).toBeVisible();
    await expect(verdict(page)).toHaveText("Not checked yet");
    await context.unrouteAll();
    await retry.click();
    await expect(verdict(page)).toHaveAttribute("data-verdict", "passed");
  });
});
