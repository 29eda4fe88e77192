import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { courseExercise } from "../lib/testing/exercises";
import type { Track } from "../lib/learner/workshop/track";
import { trackPath } from "../lib/learner/workshop/track-link";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import {
  expectProblems,
  focusEditor,
  problems,
  setCode,
  visibleCode,
  wake,
} from "./support/editor";
import { noteStorageWhenShown } from "./support/storage";
import { expect, test } from "./support/test";

const BUTTON = courseExercise("button-flags");
const TITLE = "Café <b>day</b>";
const TRACK: Track = {
  version: 1,
  id: "t1",
  title: "Old link",
  notes: "",
  showsSolutions: true,
  steps: ["learn/retired", "exercises/extra-key-predictions"],
};

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const sidebar = (page: Page) => page.getByRole("navigation", { name: "Track" });

async function expectFitsAndAccessible(page: Page) {
  const size = page.viewportSize();
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoOverflow(page);
  await page.setViewportSize(size);
  await expectAccessible(page);
}

test("a track goes from the instructor to a learner, and the answers come back", async ({
  page,
  context,
}) => {
  const address = await test.step("plan", async () => {
    await page.goto("/workshop/");
    await page.getByRole("button", { name: /^90-minute workshop/ }).click();
    await expect(page.getByRole("list", { name: "Steps" }).getByRole("listitem")).toHaveCount(6);
    await button(page, "Start an empty track").click();
    await page.getByRole("button", { name: /exercises in Boolean flags/ }).click();
    await page.getByRole("checkbox", { name: BUTTON.title }).check();
    await page.getByRole("checkbox", { name: "Impossible states" }).check();
    await button(page, "Move Impossible states up").click();
    await page.getByRole("button", { name: /exercises in Impossible states/ }).click();
    await page
      .getByRole("checkbox", { name: courseExercise("contact-card-union").title })
      .uncheck();
    await page.getByLabel("Title").fill(TITLE);
    await page.getByLabel("Notes for learners").fill("Room 2 & <i>tea</i>");
    await page.getByLabel("Show solutions").uncheck();
    await expect(page.getByRole("img", { name: /QR code/ })).toBeVisible();
    await expectFitsAndAccessible(page);
    return page.getByLabel("Link for learners").inputValue();
  });

  await test.step("the link leads through the track, and writes only to its progress", async () => {
    const storageWhenOpened = await noteStorageWhenShown(page, "h1", TITLE);
    await page.goto(address);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(TITLE);
    expect(await storageWhenOpened()).toHaveProperty("exactly-one:active-track");
    await expect(page.getByText("Room 2 & <i>tea</i>")).toBeVisible();
    await expectFitsAndAccessible(page);
    await expect(link(page, "Start")).toHaveAttribute("href", "/learn/impossible-states/");
    // A whole page load, so that the lesson hydrates inside the track.
    await page.goto("/learn/impossible-states/");
    await expect(sidebar(page)).toContainText(TITLE);
    await expect(page.locator("#exercise-contact-card-union .eyebrow").first()).toHaveCSS(
      "content",
      /Optional/,
      { pseudo: "after" },
    );
    await page.locator("a[rel=next]", { hasText: BUTTON.title }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(BUTTON.title);
    await page.getByRole("button", { name: /^Show hint 1/ }).click();
    await expect(button(page, "Show the solution")).toHaveCount(0);
    await setCode(page, BUTTON.solution);
    await expect(sidebar(page)).toContainText("1 of 2 exercises passed");
    await setCode(page, "broken");
    await expectProblems(page, [[1, 2304]]);
    await expectFitsAndAccessible(page);
    const keys = await page.evaluate(() => Object.keys(localStorage));
    expect(
      keys.filter((key) => /:(lesson|exercise|draft):(?!workshop\/)/.test(key)).sort(),
    ).toEqual([
      expect.stringMatching(/:draft:track\/\w+\/exercise\/button-flags$/),
      expect.stringMatching(/:exercise:track\/\w+\/button-flags$/),
      expect.stringMatching(/:lesson:track\/\w+\/impossible-states$/),
    ]);
  });

  const handIn =
    await test.step("a new tab is in the track, and stays when this one leaves", async () => {
      const tab = await context.newPage();
      await tab.goto("/workshop/hand-in/");
      await expect(tab.getByText("What goes in: 1 of 2 passed")).toBeVisible();

      await expect(page.locator("a[rel=next]")).toContainText("Submit your answers");
      await button(page, "Leave track").click();
      await expect(page.getByRole("navigation", { name: "Course" })).toContainText(
        /\D0 of \d+ exercises passed/,
      );
      await expect(button(page, "Show the solution")).toBeVisible();
      await expect.poll(() => visibleCode(page)).toBe(BUTTON.rules.start);

      await tab.reload();
      await button(tab, "Copy as text").click();
      await expect(tab.getByText("Type your name first")).toBeVisible();
      await tab.getByLabel("Your name").fill("First try");
      await button(tab, "Copy as text").click();
      const text = await tab.getByLabel("Your submission as text").inputValue();
      await expectFitsAndAccessible(tab);
      await tab.getByLabel("Your name").fill("=1+1 é");
      const [download] = await Promise.all([
        tab.waitForEvent("download"),
        button(tab, "Download file").click(),
      ]);
      return { text, file: await download.path() };
    });

  await test.step("review", async () => {
    await link(page, "Workshop").click();
    await link(page, "Review submissions").click();
    // The planner, which is still on show for a moment, takes files too.
    await expect(page.getByRole("heading", { name: "Review submissions" })).toBeVisible();
    await page.locator("input[type=file]:enabled").setInputFiles(handIn.file);
    const cell = button(page, `=1+1 é, ${BUTTON.title}: passed, 1 hint`);
    await expect(cell).toBeVisible();

    await page.getByLabel("Paste submissions").evaluate((box, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", `Here is mine\n${text.replace(/^/gm, "> ")}\nThanks`);
      box.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, handIn.text);
    await expect(page.getByText("the newer one counts")).toBeVisible();
    await expect(page.getByRole("rowheader")).toHaveText(["=1+1 é"]);

    await cell.press("Enter");
    await expect(page.getByRole("group", { name: "Their answer" })).toContainText("danger?: never");
    await expect(page.getByRole("group", { name: "Solution" })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(cell).toBeFocused();

    const [csv] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Export CSV").click(),
    ]);
    expect(readFileSync(await csv.path(), "utf8")).toMatch(
      /^\ufeff"Name".*\r\n"'=1\+1 é",.*"not attempted","passed",0,1\r\n$/,
    );
    await expectFitsAndAccessible(page);
  });
});

test("with storage blocked, an old link still opens, and a bad one says why", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await page.goto(trackPath(TRACK).slice(0, -9));
  await expect(page.getByText("This link was cut short")).toBeVisible();
  await page.goto(trackPath(TRACK));
  await expect(page.getByText("the lesson retired")).toBeVisible();
  await link(page, "Start").click();
  await page.getByRole("radio", { name: "Error" }).first().check();
  await sidebar(page).getByRole("link", { name: "Submit" }).click();
  await expect(page.getByRole("list", { name: "Your answers" })).toContainText("Not passed yet");
});

test("the presenter steps through a track by keyboard, but not while typing", async ({ page }) => {
  await page.goto("/workshop/present/boolean-flags/#example=1&lessons=xor,boolean-flags");
  const heading = page.getByRole("heading", { level: 1 });
  await wake(page);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/boolean-flags\/#example=2&lessons=xor,boolean-flags$/);
  await expect(heading).toHaveText(/^Boolean flags ./);

  await setCode(page, 'const n: number = "";');
  await expect(problems(page).locator('[data-line="1"][data-code="2322"]')).toBeVisible();
  await expect(page.locator(".view-lines")).toHaveCSS("font-size", "22px");
  const keyboard = await focusEditor(page);
  await keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/example=2/);
  await keyboard.press("Escape");
  await keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/example=1/);

  await keyboard.press("PageUp");
  await expect(heading).toContainText("XOR");
  await expect(page).toHaveURL(/xor\/#example=(?!1&)/);
  const place = page.getByRole("navigation", { name: "Presenter" }).getByRole("status");
  const example = /example=(\d+)/.exec(page.url())[1];
  await expect(place).toHaveText(new RegExp(`^${example} of `));
  await expect(problems(page)).toHaveAttribute("aria-busy", "false");
  await expectFitsAndAccessible(page);

  await keyboard.press("PageDown");
  await expect(heading).toHaveText("Boolean flags");
  await button(page, "Run").click();
  const preview = page.frameLocator("iframe").frameLocator("iframe");
  await expect(preview.getByRole("button")).toHaveText("Delete account");
});
