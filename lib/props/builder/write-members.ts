import ts from "typescript";
import { parse } from "../../compiler/syntax";
import { actsAsFlag, quote } from "../form";
import { isIdentifier } from "../probe";
import { isBanned, type WrittenProp } from "./slots";

export const writeKey = (name: string): string => (isIdentifier(name) ? name : quote(name));

/** The compiler finds these on every object, so to it they are never absent. */
export const INHERITED_KEYS: readonly string[] = [
  "constructor",
  "hasOwnProperty",
  "isPrototypeOf",
  "propertyIsEnumerable",
  "toLocaleString",
  "toString",
  "valueOf",
];

function writeSlot(slot: WrittenProp): string {
  const { prop, need, type = prop.type } = slot;
  const key = writeKey(prop.name);
  if (need === "required") return `${key}: ${actsAsFlag(prop) ? "true" : type}`;
  const allowed = isBanned(slot) ? actsAsFlag(prop) && "false" : type;
  if (!INHERITED_KEYS.includes(prop.name)) return `${key}?: ${allowed || "never"}`;
  return `${key}?: ${allowed ? `(${allowed}) | ` : ""}typeof Object.prototype.${key}`;
}

/** On one line, which Prettier breaks if it is long. `first` is a tag, already written. */
export function writeObject(slots: WrittenProp[], first?: string): string {
  const lines = [...(first ? [first] : []), ...slots.map(writeSlot)];
  return lines.length > 0 ? `{ ${lines.join("; ")} }` : "Record<never, never>";
}

export function writeBlock(slots: WrittenProp[]): string {
  return `{\n${slots.map((slot) => `  ${writeSlot(slot)};\n`).join("")}}`;
}

export function joinTypes(types: string[]): string {
  const bracket = (type: string): string => {
    const [alias] = parse(`type T = ${type}`).statements.filter(ts.isTypeAliasDeclaration);
    const bindsLoosely =
      alias && (ts.isFunctionLike(alias.type) || ts.isConditionalTypeNode(alias.type));
    return bindsLoosely ? `(${type})` : type;
  };
  return (types.length > 1 ? types.map(bracket) : types).join(" | ");
}

export function writeUnion(members: string[]): string {
  return members.map((member) => `\n  | ${member}`).join("");
}
