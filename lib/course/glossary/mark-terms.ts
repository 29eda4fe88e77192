import type { Nodes, Parent, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import type { Term } from "./read-glossary";

/** Marks each term once on a page, however many pieces of Markdown the page is made of. */
export interface TermMarker {
  /** A remark plugin that wraps first uses in `<Term slug>`. Give it the pieces in reading order. */
  plugin(): (tree: Root) => void;
  /** The terms marked so far. */
  marked(): Term[];
}

const UNMARKED = ["heading", "link", "linkReference"];

const nameOf = (node: Nodes): string => ("name" in node && node.name) || "";

/** HTML such as `<code>` or `<a>` is left as its author wrote it. */
const isUnmarked = (node: Nodes): boolean =>
  UNMARKED.includes(node.type) || /^[a-z]/.test(nameOf(node));

const normalize = (phrase: string): string => phrase.toLowerCase().replace(/\s+/g, " ");

/** Whole words, singular or plural. The longest wins, so "discriminated union" is not "union". */
function patternOf(phrases: string[]): RegExp {
  const choices = phrases
    .toSorted((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[^\w ]/g, "\\$&").replaceAll(" ", "\\s+"));
  return new RegExp(`(?<![\\w-])(${choices.join("|")})s?(?![\\w-])`, "gi");
}

export function createTermMarker(terms: Term[]): TermMarker {
  const meanings = new Map<string, Term | undefined>([
    ...terms.flatMap(({ except }) => except.map((text) => [normalize(text), undefined] as const)),
    ...terms.flatMap((term) => term.marks.map((text) => [normalize(text), term] as const)),
  ]);
  const pattern = patternOf([...meanings.keys()]);
  const onPage = new Set<Term>();
  const marked = new Set<Term>();

  /** `before` is the text just before, so that "`enum` member" is read as one phrase. */
  function split(text: string, before: string, seen: Set<Term>): RootContent[] {
    const parts: RootContent[] = [];
    let end = 0;
    for (const { 0: words, 1: phrase = "", index } of (before + text).matchAll(pattern)) {
      const term = meanings.get(normalize(phrase));
      const start = index - before.length;
      if (!term || start < 0 || seen.has(term)) continue;
      seen.add(term);
      marked.add(term);
      parts.push(
        { type: "text", value: text.slice(end, start) },
        {
          type: "mdxJsxTextElement",
          name: "Term",
          attributes: [{ type: "mdxJsxAttribute", name: "slug", value: term.slug }],
          children: [{ type: "text", value: words }],
        },
      );
      end = start + words.length;
    }
    return [...parts, { type: "text", value: text.slice(end) }];
  }

  function mark(parent: Parent, seen: Set<Term>): void {
    parent.children = parent.children.flatMap((node, index, siblings) => {
      if (node.type === "text") return split(node.value, toString(siblings[index - 1]), seen);
      const isTableHeading = parent.type === "table" && index === 0;
      if (!("children" in node) || isUnmarked(node) || isTableHeading) return node;
      // A deep dive is closed at first, so a use inside it must not take the place of a later one.
      mark(node, nameOf(node) === "DeepDive" ? new Set(seen) : seen);
      return node;
    });
  }

  return { plugin: () => (tree) => mark(tree, onPage), marked: () => [...marked] };
}
