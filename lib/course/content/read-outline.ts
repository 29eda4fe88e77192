import Slugger from "github-slugger";
import type { Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { parseExample, type Example } from "./example";
import { attributeOf, readHeading, type Heading } from "./headings";
import { readTry, type Try } from "./read-try";

export const LESSON_COMPONENTS = ["Goals", "Pitfall", "DeepDive", "Recap", "Exercise", "Try", "Was"];

type Placed<T> = T & { line: number };

/** What an MDX file holds, for the course check, the sidebar and search. */
export interface Outline {
  tree: Root;
  headings: Placed<Heading>[];
  /** `line` is that of the opening fence. */
  examples: Placed<Example>[];
  tries: Placed<Try>[];
  links: Placed<{ url: string }>[];
  components: Placed<{ name: string; id?: string; text: string }>[];
}

/** What cannot be read is left out, unless `onFault` throws. */
export function readOutline(tree: Root, onFault: (line: number, message: string) => void): Outline {
  const outline: Outline = { tree, headings: [], examples: [], tries: [], links: [], components: [] };
  const slugger = new Slugger();

  function add(node: Nodes, line: number): void {
    if (node.type === "heading") {
      outline.headings.push({ line, ...readHeading(node, slugger) });
    } else if (node.type === "link" || node.type === "definition") {
      outline.links.push({ line, url: node.url });
    } else if (node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement") {
      const url = attributeOf(node, "href");
      if (url) outline.links.push({ line, url });
      const name = node.name ?? "";
      outline.components.push({ line, name, id: attributeOf(node, "id"), text: toString(node) });
      if (name !== "Try") return;
      if (node.type === "mdxJsxTextElement") throw new Error("Put <Try> on a line of its own.");
      const found = readTry(node);
      outline.tries.push({ line, ...found });
      outline.examples.push(found.starter);
    } else if (node.type === "code" && (node.lang === "tsx" || node.lang === "ts")) {
      if (line <= (outline.tries.at(-1)?.solution.line ?? 0)) return;
      outline.examples.push({ line, ...parseExample(node.value, node.meta ?? "") });
    }
  }

  visit(tree, (node) => {
    const line = node.position?.start.line ?? 1;
    try {
      add(node, line);
    } catch (error) {
      onFault(line, (error as Error).message);
      return SKIP;
    }
    return undefined;
  });
  return outline;
}

/** Each example by itself, with its goal if it has one, so that each can be checked in its own time. */
export function splitOutline({ examples, tries }: Outline): Placed<Pick<Outline, "examples" | "tries">>[] {
  return examples.map((example) => ({
    line: example.line,
    examples: [example],
    tries: tries.filter(({ starter }) => starter === example),
  }));
}
