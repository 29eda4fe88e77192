import type ts from "typescript";
import { message } from "../messages";
import type { TableMessage } from "../model";
import { isAny, isObjectType, partsOf, possiblePartsOf, propertiesOf } from "../read";

/** The props of one member of a union, or of one overload. */
export type MemberProps = ts.Symbol[];

/** `what` opens each message. `undefined` stands for an overload that takes nothing. */
export function membersOf(
  types: (ts.Type | undefined)[],
  checker: ts.TypeChecker,
  what: string,
): MemberProps[] | TableMessage {
  const parts = types.flatMap((type) => (type ? partsOf(type) : []));
  if (parts.some(isAny)) {
    return message("any", `${what} is \`any\`, which turns checking off: everything compiles.`);
  }
  const possible = parts.flatMap((part) => possiblePartsOf(part, checker));
  const members = possible
    .filter((part) => isObjectType(part, checker))
    .map((part) => propertiesOf(part, checker));
  if (types.includes(undefined)) members.push([]);
  if (members.length > 0) return members;
  return possible.length === 0
    ? message("never", `${what} is \`never\`: no value fits it, so nothing compiles.`)
    : message("not-object", `${what} is not an object type, so it has no props to combine.`);
}
