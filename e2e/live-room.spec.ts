import type { Page } from "@playwright/test";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { STUCK_MS } from "../lib/learner/room/stuck";
import { runScript } from "../lib/testing/installed-command";
import { serveRoom } from "../lib/testing/room-command";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { setCode } from "./support/editor";
import { launchOptions } from "./support/launch";
import { expect, test } from "./support/test";

const COMMAND = "bin/exactly-one.js";
const TRACK = JSON.parse(readFileSync("lib/learner/workshop/fixtures/track-v4.json", "utf8"));
const RIGHT = TRACK.exercises[0].solution;
const LEAKY = RIGHT.replace("; src?: never", "");
const MARKUP = "=<img src=x>";
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

// Learners come by a name that is not localhost, so they are in an insecure context, as on a LAN.
const NAME = "laptop.test";
test.use({
  launchOptions: launchOptions(`--host-resolver-rules=MAP ${NAME} 127.0.0.1`, "--no-proxy-server"),
  expectedErrors: /Failed to load resource.*\/room\/v1\//,
});

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const bar = (page: Page) => page.getByRole("region", { name: "Live room" });

/** Playwright's own clock would also replace the timers that the open page has running. */
const moveClock = (page: Page, by: number) =>
  page.evaluate((ms) => {
    const { now } = Date;
    Date.now = () => now() + ms;
  }, by);

test("a room of three outlasts a restart, and the grid, the CSV and the command agree", async ({
  page,
  browser,
}) => {
  test.slow();
  const folder = mkdtempSync(path.join(tmpdir(), "room-"));
  let room = await serveRoom(COMMAND, folder);
  const { port } = new URL(room.root);
  const faults = [];
  const [one, two, phone] = await Promise.all(
    [{}, {}, PHONE].map(async (device) => {
      const context = await browser.newContext(device);
      context.on("weberror", (error) => faults.push(error.error()));
      return context.newPage();
    }),
  );
  const needsHelp = page.getByRole("region", { name: "Needs help" });
  const cells = () =>
    page
      .getByRole("table", { name: "Results" })
      .getByRole("button", { name: /Type Avatar/ })
      .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.replace(", Type Avatar", "")));

  try {
    await test.step("the instructor opens the room from the planner", async () => {
      await one.goto(`http://${NAME}:${port}/join/`);
      await expect(one.getByText("has not opened the room yet")).toBeVisible();
      await page.goto(room.privateLink);
      await expect(page).toHaveURL(`${room.root}/workshop/room/`);
      await link(page, "Choose a track").click();
      await page.getByText("Edit a track from its link").click();
      const chooser = page.waitForEvent("filechooser");
      await button(page, "Choose a track file").click();
      const buffer = Buffer.from(JSON.stringify({ ...TRACK, showsSolutions: false }));
      await (await chooser).setFiles({ name: "track.json", mimeType: "application/json", buffer });
      await button(page, "Open the room on this track").click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Onboarding");
    });

    const projector = await test.step("and projects its address", async () => {
      const [opened] = await Promise.all([
        page.waitForEvent("popup"),
        button(page, "Project the address").click(),
      ]);
      await expect(opened.getByText(`${room.root}/join/`)).toBeVisible();
      await expect(opened.getByRole("img", { name: /QR code/ })).toBeVisible();
      return opened;
    });

    await test.step("three learners join, and start the team's lesson", async () => {
      for (const [learner, name] of [
        [one, MARKUP],
        [two, "Second"],
        [phone, "Phone"],
      ] as const) {
        if (learner !== one) await learner.goto(`http://${NAME}:${port}/join/`);
        await expect(learner.getByText("Your answers go to your instructor")).toBeVisible();
        await learner.getByLabel("Your name").fill(name);
        await learner.keyboard.press("Enter");
        await link(learner, "Start").click();
        await expect(learner.getByText("A tag is a link or a button")).toBeVisible();
      }
      expect(await phone.evaluate(() => isSecureContext)).toBe(false);
      await expect(page.getByRole("listitem").filter({ hasText: "3 here" })).toContainText(
        `3 here: ${MARKUP}, Phone, Second`,
      );
    });

    const answer = (learner: Page, code: string) =>
      setCode(learner.getByRole("region", { name: "Type Avatar" }), code);

    await test.step("one passes, and one gets stuck and asks for help", async () => {
      await answer(one, RIGHT);
      await answer(phone, LEAKY);
      await expect
        .poll(cells)
        .toEqual([`${MARKUP}: passed`, "Phone: failed", "Second: not attempted"]);
      await expect(page.getByRole("region", { name: "Failed most" })).toContainText(
        "1 of 2 failed",
      );
      await expect(needsHelp).toContainText("Nobody");
      await moveClock(page, STUCK_MS);
      await expect(needsHelp).toContainText(/Phone.*Stuck for \d minutes on: .*through a variable/);
      await moveClock(page, -STUCK_MS);
      await button(phone, "Ask for help").tap();
      await expect(needsHelp).toContainText(/Phone.*Asked for help/);
      await expectNoOverflow(phone);
      await expectAccessible(page);
    });

    await test.step("the answer is projected without its name", async () => {
      await button(page, "Read the answer").click();
      await button(page, "Project without the name").click();
      await expect(projector.locator("pre")).toContainText(LEAKY.trim());
      await expect(projector.getByRole("main")).not.toContainText("Phone");
      await button(page, "Close").click();
    });

    await test.step("the server is killed, work goes on, and it is sent on return", async () => {
      await room.kill();
      await expect(bar(two)).toContainText("is sent when the room is back");
      await expect(page.getByText("The room cannot be reached")).toBeVisible();
      await answer(two, RIGHT);
      room = await serveRoom(COMMAND, folder, port);
      await expect.poll(cells).toEqual([`${MARKUP}: passed`, "Phone: failed", "Second: passed"]);
      await button(page, "Mark as helped").click();
      await expect(button(phone, "Ask for help")).toBeVisible();
    });

    await test.step("the phone loses its network, and hears of the changes afterward", async () => {
      await phone.context().setOffline(true);
      await expect(bar(phone)).toContainText("Not connected");
      await expect(button(phone, "Show the solution")).toHaveCount(0);
      await button(page, "Reveal solution").click();
      await expect(bar(two)).toContainText("revealed the solution");
      await page.getByLabel("Step to add").selectOption("exercises/button-flags");
      await button(page, "Add a step").click();
      await expect(bar(two)).toContainText("added a step");
      await expect(link(two, "One style per button")).toBeVisible();
      await phone.context().setOffline(false);
      await button(phone, "Show the solution").tap();
    });

    await test.step("a learner who reloads, leaves and joins again stays one person", async () => {
      await two.reload();
      await link(two, "In the room").click();
      await button(two, "Leave the room").click();
      await expect(bar(two)).toHaveCount(0);
      await expect(page.getByRole("region", { name: "Steps" })).toContainText("Second (away)");
      await button(two, "Join").click();
      await expect(two.getByText("You are in a live room")).toBeVisible();
    });

    await test.step("the grid, the CSV and the command agree", async () => {
      const expected = [
        `${MARKUP}: passed`,
        "Phone: failed, opened the solution",
        "Second: passed",
      ];
      await expect.poll(cells).toEqual(expected);
      await expect(button(page, /One style per button: not attempted/)).toHaveCount(3);
      for (const learner of [one, two, phone]) {
        await expect(bar(learner)).toHaveAttribute("data-status", "sent");
        await learner.context().close();
      }
      await page.reload();
      await expect.poll(cells).toEqual(expected);
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button(page, "Export CSV").click(),
      ]);
      const csv = readFileSync(await download.path(), "utf8");
      expect(csv.match(/"(passed|failed)"/g)).toEqual(['"passed"', '"failed"', '"passed"']);
      const command = await runScript(COMMAND, ".", ["report", folder, "--csv", "--timeout=120"]);
      expect(command).toEqual({ status: 1, out: csv, err: "" });
    });
    expect(faults).toEqual([]);
  } finally {
    await room.kill();
    rmSync(folder, { recursive: true });
  }
});

test("with no room, only /join/ asks for one, and it says that there is none", async ({ page }) => {
  const asked = [];
  page.on("request", (request) => request.url().includes("/room/") && asked.push(request.url()));
  await page.goto("/workshop/");
  await page.getByText("30-minute onboarding").click();
  await link(page, "Open as a learner").click();
  await expect(page.getByText("Nobody sees your work until you submit it")).toBeVisible();
  expect(asked).toEqual([]);
  await page.goto("/join/");
  await expect(page.getByText("No room is open at this address.")).toBeVisible();
});
