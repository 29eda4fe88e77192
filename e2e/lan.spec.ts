import { launchOptions } from "./support/launch";
import { expect, test } from "./support/test";
import * as tour from "./support/tour";

// A name that is not localhost makes plain HTTP an insecure context, as on a workshop's network.
const NAME = "laptop.test";
test.use({
  launchOptions: launchOptions(`--host-resolver-rules=MAP ${NAME} 127.0.0.1`, "--no-proxy-server"),
});

test("over plain HTTP, all but offline saving works", async ({ page, baseURL }) => {
  const root = `http://${NAME}:${new URL(baseURL).port}/`;

  await test.step("offline saving says why it cannot", async () => {
    await page.goto(`${root}progress/`);
    const withheld = () => [navigator.clipboard, navigator.serviceWorker, crypto.subtle];
    expect(await page.evaluate(withheld)).toEqual([undefined, undefined, undefined]);
    await expect(tour.offlineCard(page)).toContainText("only over HTTPS or on localhost");
    await expect(tour.offlineCard(page).getByRole("button")).toHaveCount(0);
  });

  await test.step("a lesson and the playground", async () => {
    await tour.searchForLesson(page);
    await tour.editLesson(page);
    await tour.link(page, "Playground").first().click();
    await expect(page).toHaveURL(/playground/);
    await tour.tryPlayground(page);
  });

  await test.step("Share puts the link on the clipboard", async () => {
    await tour.button(page, "Share").click();
    await expect(page.getByRole("dialog")).toContainText("Link copied");
    await page.setContent('<textarea aria-label="Chat"></textarea>');
    await tour.pasteInto(page, "Chat");
    await expect(page.getByLabel("Chat")).toHaveValue(new RegExp(`^${root}playground/.*#code/`));
  });

  await test.step("grading and handing in", () => tour.runWorkshop(page, root));
});
