import ts from "typescript";

/** One mistake, as a change to the text. */
export interface Mutation {
  /** What it does to a prop's type. A change of any other kind has none. */
  kind?: "widen" | "narrow" | "make-optional" | "make-required" | "drop-never";
  /** Such as "drop `photo?: never`". */
  description: string;
  start: number;
  end: number;
  text: string;
}

const MAX_QUOTED_LENGTH = 40;

export function quote(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ").replace(/[;,]$/, "");
  return `\`${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text}\``;
}

export function replace(node: ts.Node, text: string, description: string): Mutation {
  return { description, start: node.getStart(), end: node.end, text };
}

export const drop = (node: ts.Node): Mutation => replace(node, "", `drop ${quote(node)}`);

/** Swaps each value with the next one that differs from it. */
export function swaps(values: readonly ts.Node[]): Mutation[] {
  return values.flatMap((first, index) => {
    const second = values[index + 1];
    if (!second || second.getText() === first.getText()) return [];
    const between = first.getSourceFile().text.slice(first.end, second.getStart());
    return {
      description: `swap ${quote(first)} and ${quote(second)}`,
      start: first.getStart(),
      end: second.end,
      text: second.getText() + between + first.getText(),
    };
  });
}

/** Leaves out each part of a union or an intersection in turn, with the operator beside it. */
export function dropParts({ types }: ts.UnionTypeNode | ts.IntersectionTypeNode): Mutation[] {
  return types.map((part, index) => {
    const [previous, next] = [types[index - 1], types[index + 1]];
    return {
      ...drop(part),
      ...(next ? { end: next.getStart() } : { start: previous?.end ?? part.getStart() }),
    };
  });
}
