import { courseExercise } from "../lib/testing/exercises";
import { CRASHING_ANSWER, handInOf } from "../lib/testing/hand-ins";
import { handInFile } from "../lib/learner/workshop/write-hand-in";
import { expect, test } from "./support/test";

const BUTTON = courseExercise("button-flags");
const CARD = courseExercise("contact-card-union");
const NO_CHILDREN = BUTTON.solution.replace("children:", "children?:");

const file = (name: string, text: string, encoding: BufferEncoding = "utf8") => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(text, encoding),
});

function learner(n: number) {
  const answer =
    n === 0 ? CRASHING_ANSWER : `// ${n % 20}\n${n % 4 === 1 ? NO_CHILDREN : BUTTON.solution}`;
  const handIn = handInOf(
    { "button-flags": answer, "contact-card-union": CARD.solution, retired: "" },
    { name: `Learner ${n === 3 ? 2 : n}`, person: String(n).padStart(4, "0") },
  );
  return file(`hand in ${n}.json`, `\ufeff${handInFile(handIn)}`, n % 2 ? "utf8" : "utf16le");
}

test("200 submissions load beside a bad file and an answer that crashes the compiler", async ({
  page,
  context,
}) => {
  let releaseTypes: (value?: unknown) => void;
  const types = new Promise((resolve) => (releaseTypes = resolve));
  await context.route("**/types-core*", (route) => types.then(() => route.continue()));
  await page.goto("/workshop/report/");
  const files = Array.from({ length: 200 }, (_, n) => learner(n));
  await page
    .locator("input[type=file]:enabled")
    .setInputFiles([file("shopping list.txt", "Milk"), ...files]);

  await test.step("the page can be used while grading is held up", async () => {
    await expect(page.getByRole("progressbar", { name: "Grading" })).toHaveAttribute(
      "aria-valuemax",
      "22",
    );
    await expect(page.getByRole("list", { name: "Not loaded" })).toHaveText(
      "Cannot read shopping list.txt: it contains no submission.",
    );
    await expect(page.getByText("no such exercise: retired.")).toBeVisible();
    await page.getByRole("button", { name: "Next people" }).click();
    await expect(page.getByRole("rowheader").first()).toHaveText("Learner 40");
    await page.getByRole("button", { name: "Previous people" }).click();
    releaseTypes();
  });

  await test.step("the results", async () => {
    await expect(page.getByText("but 201 answers could not be graded")).toBeVisible({
      timeout: 120_000,
    });
    await expect(page.getByRole("columnheader", { name: BUTTON.title })).toContainText(
      "149 of 200",
    );
    await expect(page.getByRole("columnheader", { name: CARD.title })).toContainText("200 of 200");
    await expect(
      page.getByRole("button", { name: /^Learner 0, .*crashed the compiler/ }),
    ).toBeVisible();
    await expect(page.getByRole("rowheader", { name: /^Learner 2 / })).toHaveText([
      "Learner 2 (0002)",
      "Learner 2 (0003)",
    ]);
    await expect(
      page.getByRole("region", { name: "Failed most" }).getByRole("listitem"),
    ).toHaveText([
      /^50 of 199 failedNo children/,
      /^50 of 199 failedEach prop has exactly the type/,
    ]);
  });

  await test.step("step through those who fail a case, and remove one", async () => {
    await page.getByRole("button", { name: "Read their answers" }).first().click();
    await page.getByRole("button", { name: "Next person" }).click();
    await expect(page.getByRole("dialog")).toHaveAccessibleName(`Learner 5: ${BUTTON.title}`);
    await page.getByRole("button", { name: "Remove this submission" }).click();
    await page.reload();
    await expect(page.getByRole("heading", { name: "199 submissions" })).toBeVisible();
  });
});
