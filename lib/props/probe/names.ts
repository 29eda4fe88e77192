import ts from "typescript";

const RESERVED = ["arguments", "eval", "exports", "globalThis", "require", "__proto__"];

export function isIdentifier(text: string): boolean {
  const [first, ...rest] = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  if (first === undefined || !ts.isIdentifierStart(first, ts.ScriptTarget.ES2022)) return false;
  return rest.every((point) => ts.isIdentifierPart(point, ts.ScriptTarget.ES2022));
}

/** Also `aria-label` and `xlink:href`. */
export function isAttributeName(text: string): boolean {
  const halves = text.split(":");
  return halves.length <= 2 && halves.every((half) => isIdentifier(half.replace(/(?!^)-/g, "_")));
}

function isKeyword(name: string): boolean {
  return ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) !== undefined;
}

/** Gives names as close as can be to those asked for: none is taken, and none is given twice. */
export function createNamer(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set([...RESERVED, ...taken]);
  return (wanted) => {
    const camel = wanted.replace(/[^\w$]+(\w?)/g, (_, letter: string) => letter.toUpperCase());
    const word = isIdentifier(camel) ? camel : "value";
    const stem = isKeyword(word) ? `${word}Value` : word;
    let name = stem;
    for (let count = 2; used.has(name); count += 1) name = `${stem}${count}`;
    used.add(name);
    return name;
  };
}
