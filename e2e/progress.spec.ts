import { readFileSync } from "node:fs";
import { exerciseFile, setCode, visibleCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const fixture = (name) => readFileSync(`lib/learner/progress/fixtures/${name}`, "utf8");

async function importProgress(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Import progress" }).click();
  await (
    await chooser
  ).setFiles({ name: "my progress.json", mimeType: "application/json", buffer });
}

async function exportProgress(page) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export progress" }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("two tabs share their work, and the home page resumes it", async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([page, other].map((tab) => tab.goto("/exercises/button-flags/")));
  await wake(other);
  await setCode(page, "// from the first tab");
  await expect.poll(() => visibleCode(other)).toBe("// from the first tab");

  await other.getByRole("link", { name: "Progress", exact: true }).click();
  const row = other.getByRole("link", { name: /One style per button/ });
  await expect(row).toContainText("Started");
  await setCode(page, exerciseFile("button-flags", "solution.tsx"));
  await expect(row).toContainText("Passed");

  await other.getByRole("link", { name: "Exactly One" }).first().click();
  await expect(other.getByRole("heading", { level: 1 })).toContainText("fail to compile");
  await other.getByRole("link", { name: /Continue where you left off/ }).click();
  await expect(other).toHaveURL(/\/learn\/boolean-flags\/#exercise-/);
});

test("import merges, refuses a newer version, and export keeps everything", async ({ page }) => {
  await page.addInitScript(() => {
    const draft = { version: 1, updatedAt: 1897750000000, text: "// newer work" };
    localStorage.setItem("exactly-one:draft:exercise/button-flags", JSON.stringify(draft));
    localStorage.setItem("exactly-one:exercise:xor-helper", "{ damaged");
  });
  await page.goto("/progress/");
  await expect(page.getByText("exercise:xor-helper")).toBeVisible();
  const saved = fixture("progress-v1.json");

  await importProgress(page, Buffer.from(saved.replace('"version": 1', '"version": 9')));
  await expect(page.getByRole("alert").filter({ hasText: "my progress.json" })).toContainText(
    "newer version",
  );

  await importProgress(page, Buffer.from(`\uFEFF${saved.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(page.getByRole("status").filter({ hasText: "my progress.json" })).toContainText(
    "This browser had newer work, which is still in use, for:the exercise “One style per button”",
  );
  await expect(page.getByText("A version of the exercise “One style per button”")).toBeVisible();
  await expect(page.getByRole("link", { name: /^One style per button/ })).toContainText("Passed");

  const exported = await exportProgress(page);
  for (const kept of ["// newer work", "// café", "{ damaged"]) expect(exported).toContain(kept);
});

const BROKEN_STORAGE = {
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied.", "SecurityError");
      },
    }),
  full: () => {
    for (let size = 2 ** 22, index = 0; size >= 1; index += 1) {
      try {
        localStorage.setItem(`f${index}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state}, an exercise is still graded, and the export is offered`, async ({
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await page.goto("/exercises/button-flags/");
    await setCode(page, `${exerciseFile("button-flags", "solution.tsx")}// mine`);
    await expect(page.locator("[data-verdict]")).toContainText("Solved");
    await expect(page.getByText("This browser cannot save your work.")).toBeVisible();
    expect(await exportProgress(page)).toContain("// mine");
  });
}
