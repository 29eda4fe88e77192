import ts from "typescript";
import { DOM_FILE, OMITTED, wordsIn } from "../../lib/compiler/outline";
import { findNodes, parse } from "../../lib/compiler/syntax";
import type { TypePack } from "../../lib/compiler/type-packs";

const CSS_FILE = "/node_modules/csstype/index.d.ts";

/** What is outlined in React and the standard library. A wrong guess here costs time, and no more. */
const RARELY_OPENED =
  /(Int|Uint|Float)\d+(Clamped)?Array|^(Intl|Atomics|DataView|Proxy)|Decorator|HTML|SVG|Aria|AutoFill|^DOMAttributes$|^IntrinsicElements$|.Event$/;

/** Globals such as `location` and `Notification`, which people also name their own things after. */
const EVERYDAY_NAME = /^[A-Za-z][a-z]+$/;

/** The node's text, with `inside` in place of all from `end` on. */
function upTo(node: ts.Node, end: number, inside: string): string {
  return node.getSourceFile().text.slice(node.getStart(), end) + inside;
}

function nameOf(node: ts.Statement): string {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText() ?? "";
}

function outlineOf(node: ts.Statement, isInOutline: boolean): string {
  const isOutlined = isInOutline || RARELY_OPENED.test(nameOf(node));
  if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body)) {
    const { statements } = node.body;
    const inside = statements.map((inner) => outlineOf(inner, isOutlined));
    return upTo(node, statements.pos, `${inside.join("\n")}}`);
  }
  if (!isOutlined) return node.getText();
  if (ts.isInterfaceDeclaration(node) && node.members.length > 0) {
    // A mention of `this` changes the order in which types are made, and so how unions are printed.
    const mentionsThis = findNodes(node, ts.isThisTypeNode).length > 0;
    // The checker resolves an index signature whenever it wants any member.
    return upTo(node, node.members.pos, `[_:string]:${OMITTED}${mentionsThis ? "&this" : ""}}`);
  }
  if (ts.isTypeAliasDeclaration(node)) return upTo(node, node.type.pos, OMITTED);
  if (ts.isVariableStatement(node)) {
    const [only, other] = node.declarationList.declarations;
    if (only?.type && !other) return upTo(node, only.type.pos, OMITTED);
  }
  return node.getText();
}

interface Outline {
  /** The references and the license. */
  head: string;
  statements: { name: string; text: string }[];
}

function outlineFile(text: string, isWhole: boolean): Outline {
  const { statements } = parse(text, ".d.ts");
  return {
    head: text.slice(0, statements[0]?.getStart()),
    statements: statements.map((node) => ({ name: nameOf(node), text: outlineOf(node, isWhole) })),
  };
}

const textOf = ({ head, statements }: Outline): string =>
  head + statements.map(({ text }) => text).join("\n");

/** Keeps the statements with these names, and those that they name in turn. */
function keepReached({ head, statements }: Outline, names: string[]): Outline {
  const reached = new Set(["", ...names]);
  for (let before = 0; before < reached.size;) {
    before = reached.size;
    for (const { name, text } of statements)
      if (reached.has(name)) wordsIn(text).forEach((word) => reached.add(word));
  }
  return { head, statements: statements.filter(({ name }) => reached.has(name)) };
}

/**
 * The outline of each file of the core types that has one. See `lib/compiler/outline.ts`.
 * It keeps every name that `libraries` use, because the compiler reports no errors in their files.
 */
export function writeOutlines(core: TypePack, libraries: TypePack[]): TypePack {
  const { [DOM_FILE]: domText = "", [CSS_FILE]: cssText = "", ...others } = core;
  const outlines: TypePack = {};
  for (const [path, text] of Object.entries(others)) {
    const outline = path.endsWith(".d.ts") ? textOf(outlineFile(text, false)) : "";
    if (outline.includes(OMITTED)) outlines[path] = outline;
  }
  const used = [{ ...others, ...outlines }, ...libraries]
    .flatMap((pack) => Object.entries(pack))
    .flatMap(([path, text]) => (path.endsWith(".json") ? [] : wordsIn(text)));
  // React imports these as `CSS`.
  const usedStyles = used.filter((_, index) => used[index - 1] === "CSS");

  const whole = outlineFile(domText, true);
  const names = [...new Set(whole.statements.map(({ name }) => name))];
  const dom = keepReached(whole, [...used, ...names.filter((name) => EVERYDAY_NAME.test(name))]);
  const kept = new Set(dom.statements.map(({ name }) => name));
  const leftOut = names.filter((name) => !kept.has(name)).join(" ");
  return {
    ...outlines,
    [DOM_FILE]: textOf({ ...dom, head: `${dom.head}type ${OMITTED} = any | "${leftOut}"\n` }),
    [CSS_FILE]: textOf(keepReached(outlineFile(cssText, true), usedStyles)),
  };
}
