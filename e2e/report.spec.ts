import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { handInText } from "../lib/learner/workshop/write-hand-in";
import { trackPath } from "../lib/learner/workshop/track-link";
import { courseExercise } from "../lib/testing/exercises";
import { handInOf } from "../lib/testing/hand-ins";
import { expectAccessible } from "./support/accessibility";
import { button } from "./support/playground";
import { expect, test } from "./support/test";

const BUTTON = courseExercise("button-flags");
const TRACK = JSON.parse(readFileSync("lib/learner/workshop/fixtures/track-v3.json", "utf8"));
const [TEAM] = TRACK.exercises;
const NAMES = ["Anna", "Zoë"].map((last) => `=Maria Magdalena de los Santos Fernández ${last}`);
const CHAT = [BUTTON.solution.replace("children:", "children?:"), BUTTON.solution]
  .map((answer, n) =>
    handInText(
      handInOf(
        { "button-flags": answer, [TEAM.id]: TEAM.solution },
        { name: NAMES[n], person: `000${n}` },
      ),
    ).replace(/^/gm, `[10:0${n}] Maria ${n}: `),
  )
  .join("\n");

test("a chat is reported alike by the page and the command, with and without the track", async ({
  page,
}, testInfo) => {
  const file = testInfo.outputPath("chat.txt");
  async function load(chat: string, outcome: string, status: number) {
    writeFileSync(file, chat);
    await page.locator("input[type=file]:enabled").setInputFiles(file);
    await expect(page.getByText(outcome)).toBeVisible();
    const [csv] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Export CSV").click(),
    ]);
    const command = spawnSync(process.execPath, ["bin/exactly-one.js", "report", "--csv", file]);
    expect(command.stdout.toString("latin1")).toBe(readFileSync(await csv.path(), "latin1"));
    expect(command.status).toBe(status);
  }
  await page.goto("/workshop/report/");

  await load(CHAT, "2 answers could not be graded", 2);
  await expect(page.getByRole("columnheader", { name: "Team exercise" })).toContainText(
    "Not graded",
  );
  await expect(page.getByRole("cell", { name: /^\d\/\d$/ })).toHaveText(["0/2", "1/2"]);
  await expect(page.getByRole("rowheader")).toHaveText(NAMES);
  for (const name of await page.getByRole("rowheader").all()) {
    expect(await name.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
  }

  await page.getByRole("button", { name: /Anna.*: failed/ }).click();
  const checks = page.getByRole("dialog").getByRole("group", { name: "Checks" }).first();
  await expect(checks.getByRole("listitem").first().getByRole("button")).toHaveAccessibleName(
    /^Fails:/,
  );
  await expect(checks.getByText("No children")).toBeInViewport();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const invitation = `[09:00] Host: Start at http://localhost${trackPath(TRACK)} please\n`;
  await load(invitation + CHAT, "Every answer has been graded again", 1);
  await page.reload();
  await expect(page.getByRole("columnheader", { name: TEAM.title })).toContainText("2 of 2");
});
