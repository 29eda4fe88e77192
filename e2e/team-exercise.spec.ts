import { setCode } from "./support/editor";
import { expect, test } from "./support/test";

const typeWith = (padding: string): string =>
  `export type Badge = { count: number; dot?: never } | { dot: true${padding} };`;
const [RIGHT, LEAKY] = [typeWith("; count?: never"), typeWith("")];
const MARKUP = "<img src=x> **{1 + 1}**";

test("a pasted type goes into a track, a learner fails and then passes it, and the report shows the pass", async ({
  page,
  browser,
  baseURL,
}) => {
  test.slow();
  await page.goto("/workshop/exercise/");
  await page.getByLabel("Your type or component").fill(RIGHT);
  await page.getByLabel("Title").fill("Our badge");
  await page.getByLabel("Your text").fill(MARKUP);
  await expect(page.getByRole("list", { name: "Rules" })).toContainText(
    "exactly one of count or dot",
  );
  await page.getByRole("button", { name: "Add to my track" }).click();
  await page.getByRole("link", { name: "Go to the track" }).click();
  await expect(page.getByRole("list", { name: "Steps" })).toContainText("Our badge");
  const link = await page.getByLabel("Link for learners").inputValue();

  const learner = await (await browser.newContext({ baseURL })).newPage();
  await learner.goto(link);
  await learner.getByRole("link", { name: "Start", exact: true }).click();
  await expect(learner.getByText(MARKUP)).toBeVisible();
  await setCode(learner, LEAKY);
  const failing = learner
    .getByRole("group", { name: "Checks" })
    .getByRole("button", { name: /Fails:/ });
  await expect(failing).toHaveText([/in a variable/]);
  await setCode(learner, RIGHT);
  await expect(learner.getByText(/Solved: all/).first()).toBeVisible();
  await learner.getByRole("link", { name: "Submit your answers" }).click();
  await learner.getByLabel("Your name").fill("Ada");
  await learner.getByRole("button", { name: "Copy as text" }).click();
  const handIn = await learner.getByLabel("Your submission as text").inputValue();
  await learner.context().close();

  await page.getByRole("link", { name: "Review submissions" }).click();
  await page.getByLabel("Paste submissions").fill(handIn);
  await page.getByRole("button", { name: "Add", exact: true }).click();
  await expect(page.getByRole("button", { name: /Ada.*Our badge.*passed/ })).toBeVisible();
});
