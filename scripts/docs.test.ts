import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import GithubSlugger from "github-slugger";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString } from "mdast-util-to-string";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";

const SOURCE_FOLDERS = "app bench bin components content docs e2e engine lib scripts".split(" ");
const FROM_ROOT = new RegExp(`^(${SOURCE_FOLDERS.join("|")}|\\.ci|\\.github)/[\\w./-]*$`);
/** A name for the reader to fill in, and the folder that the authoring guide has them add. */
const PLACEHOLDER = /\b(SLUG|ID|NN)\b|20-our-tag/;

const files = SOURCE_FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
    path.posix.join(folder, ...name.split(path.sep)),
  ),
);
const pages = ["README.md", "CONTRIBUTING.md"].concat(
  files.filter((file) => /^docs\/.*\.md$|\/README\.md$/.test(file) && !/\/fixtures\//.test(file)),
);

function read(page) {
  const slugger = new GithubSlugger();
  const [anchors, links, code] = [[], [], []] as string[][];
  visit(fromMarkdown(readFileSync(page, "utf8")), (node) => {
    if (node.type === "heading") anchors.push(slugger.slug(toString(node)));
    if (node.type === "link" || node.type === "image") links.push(node.url);
    if (node.type === "inlineCode") code.push(node.value);
  });
  return { anchors, links, code };
}
const parsed = new Map(pages.map((page) => [page, read(page)]));

/** The file and the heading that each relative link of a page leads to. */
const linksOf = (page) =>
  parsed
    .get(page)
    .links.filter((url) => !/^https?:/.test(url))
    .map((url) => {
      const [name, anchor] = url.split("#");
      return { url, anchor, file: name ? path.posix.join(path.dirname(page), name) : page };
    });

test("every relative link leads to a file, and to a heading in it", () => {
  const dead = pages.flatMap((page) =>
    linksOf(page)
      .filter(
        ({ file, anchor }) =>
          !existsSync(file) || (anchor && !parsed.get(file)?.anchors.includes(anchor)),
      )
      .map(({ url }) => `${page}: ${url}`),
  );
  expect(dead).toEqual([]);
});

test("every repository path in backticks exists", () => {
  const isMissing = (page, text) => {
    if (PLACEHOLDER.test(text)) return false;
    if (FROM_ROOT.test(text)) return !existsSync(text);
    if (/^\.\.\/[\w./-]+$/.test(text)) return !existsSync(path.join(path.dirname(page), text));
    // A shortened path, such as `read/task.ts`. The manual's examples are in `src/`.
    const isSourceFile = /^(?!src\/)\w[\w./-]*\.ts$/.test(text);
    return isSourceFile && !existsSync(text) && !files.some((file) => file.endsWith(`/${text}`));
  };
  const missing = pages.flatMap((page) =>
    parsed.get(page).code.flatMap((text) => (isMissing(page, text) ? `${page}: ${text}` : [])),
  );
  expect(missing).toEqual([]);
});

test("the README links to every page of the manual", () => {
  const linked = linksOf("README.md").map(({ file }) => file);
  expect(pages.filter((page) => page.startsWith("docs/") && !linked.includes(page))).toEqual([]);
});

// The package is not on the npm registry, so npx would fetch whoever takes its name.
test("no page runs the command through npx without --no-install", () => {
  const unsafe = /npx (?!--no-install )(-\S+ )*exactly-one/;
  expect(pages.filter((page) => unsafe.test(readFileSync(page, "utf8")))).toEqual([]);
});

// Prettier accepts the markers as Markdown, so nothing else would notice.
test("no page has a merge conflict in it", () => {
  expect(pages.filter((page) => /^<{7} /m.test(readFileSync(page, "utf8")))).toEqual([]);
});
