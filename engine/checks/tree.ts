// What React renders into here, in place of a DOM.

export type Props = Record<string, unknown>;

interface Hideable {
  /** React keeps it, but does not show it: it is in a hidden `Activity`, or has suspended. */
  isHidden?: boolean;
}

export interface ElementNode extends Hideable {
  /** A tag, or the name of one of the starter's components. */
  type: string;
  props: Props;
  children: TreeNode[];
  text?: never;
}

export interface TextNode extends Hideable {
  text: string;
  type?: never;
}

export type TreeNode = ElementNode | TextNode;

export const shownChildren = ({ children }: ElementNode): TreeNode[] =>
  children.filter(({ isHidden }) => !isHidden);

/** Every element below this one, in the order of the page. */
export function elementsIn(node: ElementNode): ElementNode[] {
  return shownChildren(node).flatMap((child) =>
    child.type === undefined ? [] : [child, ...elementsIn(child)],
  );
}

export function rawText(node: TreeNode): string {
  if (node.type === undefined) return node.text;
  const { hidden, style } = node.props;
  const isShown = hidden !== true && Reflect.get(Object(style), "display") !== "none";
  return isShown ? shownChildren(node).map(rawText).join("") : "";
}

/** As a reader sees it: any run of spaces, breaking or not, is one space. */
export function textOf(node: TreeNode): string {
  return rawText(node).replace(/\s+/g, " ").trim();
}

/** The text and the elements, in the order of the page. An element stands as `<type>`. */
export function outlineOf(node: TreeNode): string {
  if (node.type === undefined) return node.text;
  return `<${node.type}>${shownChildren(node).map(outlineOf).join("")}`;
}
