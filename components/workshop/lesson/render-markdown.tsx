// Turns a stranger's Markdown into elements, by a fixed list. Anything else is shown as its text.
import type { Definition, ListItem, Nodes, Parents, Root, TableRow } from "mdast";
import { Fragment, type ReactNode } from "react";
import { visit } from "unist-util-visit";
import { isComment, kindOfLink, sourceOf } from "@/lib/course/content/markdown";
import { CodeLines } from "../../code/code-lines";
import { plainTokens } from "../../code/use-tokens";
import { InlineCode, ProseLink, ProseTable, STILL_CODE } from "../../lesson/prose-elements";

export interface Extras {
  /** Takes over a node, unless it gives `undefined`. */
  render?(node: Nodes, inner: (parent: Parents) => ReactNode): ReactNode;
  /** Where a relative link leads, if anywhere. */
  pathOfFile?(url: string): string | undefined;
}

const BLOCK_HOLDERS = ["root", "blockquote", "listItem", "footnoteDefinition", "mdxJsxFlowElement"];

/** Put the result inside an element with the class `prose`. `text` is what the tree was parsed from. */
export function renderMarkdown(tree: Root, text: string, extras: Extras = {}): ReactNode {
  const definitions = new Map<string, Definition>();
  visit(tree, "definition", (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });

  function inner(parent: Parents): ReactNode {
    const isBlock = BLOCK_HOLDERS.includes(parent.type);
    return parent.children.map((child, index) => (
      <Fragment key={index}>{render(child, isBlock)}</Fragment>
    ));
  }

  function link(node: Nodes, url: string, label: ReactNode): ReactNode {
    const kind = kindOfLink(url);
    if (kind === "unsafe") return sourceOf(node, text);
    const href = kind === "file" ? extras.pathOfFile?.(url) : url;
    return href ? <ProseLink href={href}>{label}</ProseLink> : label;
  }

  function item({ checked, children }: ListItem, index: number): ReactNode {
    const [first, ...rest] = children;
    const isPlain = first?.type === "paragraph";
    const blocks = isPlain ? rest : children;
    return (
      <li key={index}>
        {typeof checked === "boolean" && (checked ? "☑ " : "☐ ")}
        {isPlain && inner(first)}
        {blocks.length > 0 && (
          <div className="prose mt-1.5">{inner({ type: "listItem", children: blocks })}</div>
        )}
      </li>
    );
  }

  function row({ children }: TableRow, index: number): ReactNode {
    const Cell = index === 0 ? "th" : "td";
    return (
      <tr key={index}>
        {children.map((cell, at) => (
          <Cell key={at}>{inner(cell)}</Cell>
        ))}
      </tr>
    );
  }

  function render(node: Nodes, isBlock: boolean): ReactNode {
    const special = extras.render?.(node, inner);
    if (special !== undefined) return special;
    switch (node.type) {
      case "text":
        return node.value;
      case "paragraph":
        return <p dir="auto">{inner(node)}</p>;
      case "heading":
        return <h2 className="mt-6 text-lg first:mt-0">{inner(node)}</h2>;
      case "emphasis":
        return <em>{inner(node)}</em>;
      case "strong":
        return <strong>{inner(node)}</strong>;
      case "delete":
        return <del>{inner(node)}</del>;
      case "inlineCode":
        return <InlineCode>{node.value}</InlineCode>;
      case "code":
        return <CodeLines lines={plainTokens(node.value)} className={STILL_CODE} />;
      case "break":
        return <br />;
      case "thematicBreak":
        return <hr className="border-line" />;
      case "blockquote":
        return <blockquote className="prose">{inner(node)}</blockquote>;
      case "list":
        return node.ordered ? (
          <ol start={node.start ?? undefined}>{node.children.map(item)}</ol>
        ) : (
          <ul>{node.children.map(item)}</ul>
        );
      case "table": {
        const [head, ...body] = node.children.map(row);
        return (
          <ProseTable>
            <thead>{head}</thead>
            <tbody>{body}</tbody>
          </ProseTable>
        );
      }
      case "link":
        return link(node, node.url, inner(node));
      case "linkReference":
        return link(node, definitions.get(node.identifier)?.url ?? "", inner(node));
      // Loading an image would tell its host who is reading.
      case "image":
      case "imageReference":
        return `[Image${node.alt ? `: ${node.alt}` : ""}]`;
      case "footnoteReference":
        return <sup>{node.label}</sup>;
      case "footnoteDefinition":
        return (
          <div className="flex gap-2 text-sm text-muted">
            <sup className="top-2">{node.label}</sup>
            <div>{inner(node)}</div>
          </div>
        );
      case "definition":
        return null;
      default: {
        const source = node.type === "html" ? node.value : sourceOf(node, text);
        if (isComment(source)) return null;
        return isBlock ? <p className="whitespace-pre-wrap">{source}</p> : source;
      }
    }
  }

  return inner(tree);
}
