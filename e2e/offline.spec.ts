import type { Page } from "@playwright/test";
import { readCourse } from "../lib/course/content/course";
import { exercisePath, lessonPath, PATTERN_SLUGS, patternPath } from "../lib/course/content/routes";
import { makeDrill, writeAddress } from "../lib/course/practice/address";
import { playgroundPath } from "../lib/learner/share/playground-link";
import { isOlderCompiler } from "../lib/site/offline/site-files";
import { listSiteFiles } from "../lib/site/serve/compress";
import { createSiteHandler } from "../lib/site/serve/handler";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expectProblems, setCode } from "./support/editor";
import { test } from "./support/host";
import { expect } from "./support/test";
import * as tour from "./support/tour";

const site = createSiteHandler("out");
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const stored = (page: Page) =>
  page.evaluate(async () => ({
    workers: (await navigator.serviceWorker.getRegistrations()).length,
    caches: (await caches.keys()).length,
  }));

test.describe("with the server stopped", () => {
  test.use({
    expectedErrors:
      /Failed to load resource.*\/nowhere\/|offline\.json\?offline-copy|-5\.9-|site\.json/,
  });

  test("the whole site works after one save", async ({ page, host }) => {
    test.slow();
    const origin = await host.serve(site);
    await tour.saveForOffline(page, `${origin}/`);
    const source = "const ids: number[] = [1, null].filter((id) => id !== null);";
    await page.goto(origin + playgroundPath({ source, version: "5.4", panel: "preview" }));
    await expectProblems(page, [[1, 2322]]);
    await host.stop();
    // Otherwise the browser's own cache could stand in for a file that was not saved.
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");

    await test.step("of the older compilers, only the one that was used is saved", async () => {
      await page.reload();
      await expectProblems(page, [[1, 2322]]);
      await page.getByLabel("TypeScript version").selectOption("5.9");
      await expect(page.getByText("TypeScript 5.9 did not load")).toBeVisible();
    });

    await test.step("every page and script in the export answers", async () => {
      const paths = listSiteFiles("out")
        .filter((file) => /\.(html|txt|js|css|woff2)$/.test(file))
        .filter((file) => !/^(_not-found\/|404\.html|sw\.js)/.test(file) && !isOlderCompiler(file))
        .map((file) => `/${file.replace(/index\.html$/, "")}?_rsc=1`);
      expect(paths).toContain("/playground/?_rsc=1");
      const missing = await page.evaluate(async (all) => {
        const isThere = (path) =>
          fetch(path, { method: "HEAD" }).then(
            ({ ok }) => ok,
            () => false,
          );
        return (
          await Promise.all(all.map(async (path) => ((await isThere(path)) ? [] : path)))
        ).flat();
      }, paths);
      expect(missing).toEqual([]);
    });

    await test.step("a lesson, by a full load with a query and no slash", async () => {
      await page.goto(`${origin}/learn/boolean-flags?from=chat`);
      await expect(page).toHaveURL(`${origin}/learn/boolean-flags/?from=chat`);
      await tour.editLesson(page);
      await page.evaluate(() => (document.body.dataset.sameDocument = "yes"));
    });

    await test.step("every lesson, exercise and pattern, by client navigation", async () => {
      const pages = [
        ...readCourse().flatMap(({ slug, title, exercises }) => [
          { path: lessonPath(slug), title },
          ...exercises.map(({ id, title }) => ({ path: exercisePath(id), title })),
        ]),
        ...PATTERN_SLUGS.map((slug) => ({ path: patternPath(slug), title: "" })),
        { path: "/glossary/", title: "Glossary" },
      ];
      for (const { path, title } of pages) {
        await page.evaluate((to) => window.next.router.push(to), path);
        await page.waitForURL(origin + path);
        await expect(heading(page)).toContainText(title.replaceAll("`", ""));
        await expect(heading(page)).not.toContainText("did not load");
      }
    });

    await test.step("the playground, the builder and search, by their links", async () => {
      await tour.link(page, "Playground").first().click();
      await expect(page).toHaveURL(/playground/);
      await tour.tryPlayground(page);
      await tour.link(page, "Builder").first().click();
      await tour.tryBuilder(page);
      await tour.searchForLesson(page);
      await expect(page.locator("body")).toHaveAttribute("data-same-document", "yes");
    });

    await test.step("a workshop, by full loads", () => tour.runWorkshop(page, `${origin}/`));

    await test.step("a drill and the placement, by full loads", async () => {
      const address = { skill: "xor", kind: "write", seed: "abc123" } as const;
      await page.goto(`${origin}/practice/#${writeAddress(address)}`);
      await setCode(page, makeDrill(address).solution);
      await tour.expectSolved(page);
      await page.goto(`${origin}/practice/start/`);
      await tour.button(page, "I am not sure").click();
      await expect(page.getByText("Question 2 of 8")).toBeVisible();
    });

    await test.step("an unknown address gets the 404 page", async () => {
      expect((await page.goto(`${origin}/nowhere/`)).status()).toBe(404);
      await expect(heading(page)).toContainText("There is no page");
    });
  });
});

test.describe("saving", () => {
  test.use({ expectedErrors: /Failed to load resource/, viewport: { width: 360, height: 740 } });

  test("waits to be asked, shows progress, and can be cancelled, resumed and removed", async ({
    page,
    host,
  }) => {
    const card = tour.offlineCard(page);
    const isLate = (request) => /^\/learn\/.*offline-copy/.test(request.url);
    const origin = await host.serve(
      (request, response) => isLate(request) || site(request, response),
    );

    await page.goto(`${origin}/workshop/`);
    await tour.link(page, "Use offline").click();
    await expect(card).toContainText(/The download is about [\d.]+\sMB/);
    await expect(card).toBeInViewport();
    expect(await stored(page)).toEqual({ workers: 0, caches: 0 });

    await test.step("a download that stalls can be cancelled, and leaves nothing", async () => {
      await tour.button(page, "Save for offline").press("Enter");
      await expect(card.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^[1-9]\d?$/);
      await expectAccessible(page);
      await expectNoOverflow(page);
      await page.keyboard.press("Enter");
      await expect(card).toContainText("Not saved");
      await expect.poll(() => stored(page)).toEqual({ workers: 0, caches: 0 });
    });

    await test.step("one that is cut off says so, and carries on", async () => {
      await host.serve((request, response) =>
        isLate(request) ? response.destroy() : site(request, response),
      );
      await tour.button(page, "Save for offline").click();
      await expect(card.getByRole("alert")).toContainText("The download stopped");
      await host.serve(site);
      await tour.button(page, "Save for offline").click();
      await expect(card).toContainText(/Saved for offline use.*uses [\d.]+\sMB/);
    });

    await test.step("removing it leaves nothing", async () => {
      await page.reload();
      await tour.button(page, "Remove offline copy").click();
      await expect(card).toContainText("Not saved");
      expect(await stored(page)).toEqual({ workers: 0, caches: 0 });
    });
  });

  test("says when the device is full", async ({ page, host }) => {
    const origin = await host.serve(site);
    await page.goto(`${origin}/progress/`);
    const session = await page.context().newCDPSession(page);
    await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1_000_000 });
    await tour.button(page, "Save for offline").click();
    await expect(tour.offlineCard(page).getByRole("alert")).toContainText("not enough room");
    expect(await stored(page)).toEqual({ workers: 0, caches: 0 });
  });
});
