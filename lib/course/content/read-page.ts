import { readdirSync } from "node:fs";
import path from "node:path";
import { readContentFile } from "./content-file";
import { contentDirectory } from "./layout";
import { outlineOf, type Outline } from "./outline";

/** An MDX file outside `lessons/`. The course check covers its examples and links too. */
export interface ContentPage {
  file: string;
  mdx: string;
  outline: Outline;
}

export function readPage(name: string, content: string = contentDirectory()): ContentPage {
  const file = path.join(content, name);
  const mdx = readContentFile(file);
  return { file, mdx, outline: outlineOf(file, mdx) };
}

export function listPages(content: string): string[] {
  return readdirSync(content, { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".mdx") && !name.startsWith(`lessons${path.sep}`),
  );
}
