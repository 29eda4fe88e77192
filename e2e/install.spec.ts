import * as fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { isBuildCurrent } from "../scripts/build-stamp";
import { exerciseFile } from "./support/editor";
import { test } from "./support/host";
import { copySmallCheckout, NEW_SENTENCE, run, scratchFolder } from "./support/small-checkout";
import { expect } from "./support/test";
import * as tour from "./support/tour";

let scratch: string;
test.beforeEach(() => void (scratch = scratchFolder()));
test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** Installs into an empty folder, and checks that Next did not come too and that `grade` works. */
async function install(source: string, settings = {}) {
  const folder = path.join(scratch, "empty");
  fs.mkdirSync(folder);
  await run(folder, ["npm", "install", "--prefix", ".", "--prefer-offline", source], settings);
  expect(fs.readdirSync(path.join(folder, "node_modules"))).not.toContain("next");

  const bin = path.join(folder, "node_modules/.bin/exactly-one");
  const files = ["solution.tsx", "start.tsx"];
  for (const file of files)
    fs.writeFileSync(path.join(folder, file), exerciseFile(tour.EXERCISE, file));
  const failure = await run(folder, [bin, "grade", tour.EXERCISE, ...files, "--json"]).catch(
    (error) => error,
  );
  expect(failure.code, failure.stderr).toBe(1);
  expect(JSON.parse(failure.stdout).map(({ passed }) => passed)).toEqual([true, false]);
  return { folder, bin };
}

/** As Vite's template lays a project out: the root config has only references. */
function plantProject(folder: string) {
  const app = { compilerOptions: { jsx: "react-jsx", skipLibCheck: true }, include: ["src"] };
  const root = { files: [], references: [{ path: "./tsconfig.app.json" }] };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(root));
  fs.writeFileSync(path.join(folder, "tsconfig.app.json"), JSON.stringify(app));
  fs.cpSync("lib/cli/fixtures/planted", path.join(folder, "src"), { recursive: true });
}

test("the tarball serves, grades and audits, with no build", async ({ page, launch }) => {
  expect(isBuildCurrent(), 'Run "npm run build" first').toBe(true);
  const built = fs.readFileSync("out/site.json", "utf8");
  const [{ filename, size }] = JSON.parse(
    await run(".", ["npm", "pack", "--json", "--pack-destination", scratch]),
  );
  expect(size).toBeLessThan(25e6);

  const { folder, bin } = await install(path.join(scratch, filename));
  const root = await launch(bin, ["--port", "0"], folder);
  expect(root).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(`${root}site.json`)).text()).toBe(built);
  const response = await page.goto(`${root}exercises/${tour.EXERCISE}/`);
  expect(response.headers()["content-encoding"]).toBe("br");
  await tour.solveExercise(page);

  plantProject(folder);
  await run(folder, [bin, "audit", "--out", "audit.html", "--site", root]);
  await page.goto(pathToFileURL(path.join(folder, "audit.html")).href);
  const names = page.getByRole("heading", { level: 2 });
  await page.getByRole("combobox", { name: "Show" }).selectOption("findings");
  await expect(names).toHaveText([
    "Action",
    "Thumbnail",
    "Avatar",
    "IconButton",
    "Menu.Item",
    "Toast",
  ]);
  await page.getByRole("searchbox").fill("documented");
  await expect(names).toHaveText(["Menu.Item"]);
  await page.getByRole("link", { name: "Open in the builder" }).click();
  await expect(page.getByText("MenuItemProps").first()).toBeVisible();
});

test("an install in a checkout builds nothing", async () => {
  // The script has no build to call here, so it would fail if it tried.
  fs.cpSync("scripts/prepare.js", path.join(scratch, "scripts/prepare.js"));
  const { name, type, scripts } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  fs.writeFileSync(path.join(scratch, "package.json"), JSON.stringify({ name, type, scripts }));
  for (const command of ["install", "ci"]) {
    expect(await run(scratch, ["npm", command, "--offline"])).toContain("scripts/prepare.js");
  }
});

test("a git URL builds, and its export runs under a base path on a plain host", async ({
  page,
  host,
  launch,
}) => {
  test.setTimeout(900_000);
  // As the GitHub Pages workflow sets them.
  const BASE_PATH = "/team/course";
  const SITE_URL = "https://team.example.test";
  const repository = path.join(scratch, "repository");
  await copySmallCheckout(repository);
  await run(repository, ["git", "init"]);
  await run(repository, ["git", "add", "--force", "."]);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.test"];
  await run(repository, ["git", ...author, "commit", "--no-gpg-sign", "--no-verify", "-m", "Test"]);
  const { folder, bin } = await install(`git+${pathToFileURL(repository)}`, {
    BASE_PATH,
    SITE_URL,
  });

  await test.step("the command serves it under that path", async () => {
    const root = await launch(bin, ["serve", "--port", "0"], folder);
    expect(new URL(root).pathname).toBe(`${BASE_PATH}/`);
    expect(await (await fetch(`${root}learn/boolean-flags/`)).text()).toContain(NEW_SENTENCE);
  });

  // Any request that forgets the base path gets a 404, which fails the test.
  const www = path.join(scratch, "www");
  fs.cpSync(path.join(folder, "node_modules/exactly-one/out"), www + BASE_PATH, {
    recursive: true,
  });
  const root = `${await host.serve(sirv(www))}${BASE_PATH}/`;

  await test.step("link previews and copied links have the public address", async () => {
    const address = `${SITE_URL}${BASE_PATH}`;
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.goto(`${root}patterns/xor/`);
    await expect(page.locator('meta[property="og:image"]')).toHaveAttribute(
      "content",
      `${address}/previews/xor.png`,
    );
    await tour.button(page, "Copy for a review").click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toContain(`More: ${address}/patterns/xor/`);
  });

  await test.step("search, a lesson and the playground", async () => {
    await tour.saveForOffline(page, root);
    await tour.searchForLesson(page);
    await tour.editLesson(page);
    await tour.link(page, "Playground").first().click();
    await expect(page).toHaveURL(`${root}playground/`);
    await tour.tryPlayground(page);
    await tour.button(page, "Share").click();
    const shared = page.getByRole("dialog").getByRole("textbox").first();
    await expect(shared).toHaveValue(new RegExp(`^${root}playground/`));
  });

  await test.step("a workshop, offline", async () => {
    await host.stop();
    await tour.runWorkshop(page, root);
  });
});
