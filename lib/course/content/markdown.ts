// Parses Markdown that arrives in a link or a file. MDX would run its imports and expressions, so
// this is plain Markdown, in which only the tags of a lesson's own components are read as JSX.
import type { Nodes, Root } from "mdast";
import { fromMarkdown, type Options } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { mdxJsxFromMarkdown } from "mdast-util-mdx-jsx";
import { gfm } from "micromark-extension-gfm";
import { mdxJsx } from "micromark-extension-mdx-jsx";

type Syntax = NonNullable<Options["extensions"]>[number];

const LESS_THAN = "<".charCodeAt(0);
/** Far more than any document has, and far less than would overflow the stack. */
const MAX_DEPTH = 40;
/** Refused before parsing, whose time grows with the square of a line's quote and list marks. */
const DEEP_LINE = /^(?:[ \t]*(?:>|(?:[-+*]|\d+[.)])[ \t])){200}/;

/** JSX for these names only. `a < b`, `<https://…>` and HTML keep their usual meaning. */
function componentSyntax(text: string, names: string[]): Syntax {
  const tag = `</?(${names.join("|")})(?=[\\s/>])`;
  const startsTag = new RegExp(tag, "y");
  const limited = (constructs: Syntax["flow"]): Syntax["flow"] => ({
    [LESS_THAN]: [constructs?.[LESS_THAN] ?? []].flat().map((construct) => ({
      ...construct,
      tokenize(effects, ok, nok) {
        startsTag.lastIndex = this.now().offset;
        return startsTag.test(text) ? construct.tokenize.call(this, effects, ok, nok) : nok;
      },
    })),
  });
  const jsx = mdxJsx();
  return {
    flow: limited(jsx.flow),
    text: limited(jsx.text),
    // As in MDX, a component's contents may be indented.
    disable: { null: new RegExp(`^\\s*${tag}`, "m").test(text) ? ["codeIndented"] : [] },
  };
}

function tooDeep(line?: number): Error {
  const message = `Lists, quotes or emphasis are nested more than ${MAX_DEPTH} levels deep.`;
  return Object.assign(new Error(message), { line });
}

function assertShallow(node: Nodes, depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep(node.position?.start.line);
  if ("children" in node) for (const child of node.children) assertShallow(child, depth + 1);
}

/** Throws if a component's tag is malformed or left open, or if the nesting is too deep. */
export function parseMarkdown(text: string, components: string[] = []): Root {
  const deep = text.split("\n").findIndex((line) => DEEP_LINE.test(line));
  if (deep >= 0) throw tooDeep(deep + 1);
  const tree = fromMarkdown(text, {
    extensions: [gfm(), ...(components.length > 0 ? [componentSyntax(text, components)] : [])],
    mdastExtensions: [gfmFromMarkdown(), mdxJsxFromMarkdown()],
  });
  assertShallow(tree, 0);
  return tree;
}

export const sourceOf = ({ position }: Nodes, text: string): string =>
  text.slice(position?.start.offset, position?.end.offset);

export const isComment = (html: string): boolean => /^\s*<!--((?!-->)[^])*-->\s*$/.test(html);

/** Only the first three kinds may become links. A browser reads `//host` and `/\host` as another site. */
export function kindOfLink(url: string): "web" | "site" | "fragment" | "file" | "unsafe" {
  if (/[\p{Cc}\\]/u.test(url)) return "unsafe";
  if (/^(https?:\/\/|mailto:)/i.test(url)) return "web";
  if (url.startsWith("#")) return "fragment";
  if (/^[^/?#]*:|^\/.*\/\/|^\/\//.test(url)) return "unsafe";
  return url.startsWith("/") ? "site" : "file";
}
