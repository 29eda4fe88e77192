// Optional props that say less than their types seem to.
import ts from "typescript";
import { isInherited } from "../probe/groups";
import { definedPartsOf, isObjectType, type Slot } from "../read/members";
import { labelOf, type Context } from "../probe/samples";

/** An optional callback whose type is longer than this makes a rule that nobody could read. */
const MAX_SIGNATURE = 120;
/** So does an optional object this long, such as `slotProps`, which can take seconds to compare. */
const MAX_OBJECT = 1000;

export function isUnreadable(slot: Slot, context: Context): boolean {
  const objects = definedPartsOf(slot.type).filter((part) => isObjectType(part, context.checker));
  if (objects.length === 0 || isInherited([slot])) return false;
  const isCallback = objects.some((part) => part.getCallSignatures().length > 0);
  return labelOf(slot.type, context).length > (isCallback ? MAX_SIGNATURE : MAX_OBJECT);
}

/** A type argument of `never` is how some libraries switch off a callback that returns it. */
export function isSwitchedOff({ need, type }: Slot): boolean {
  const [part, other] = need === "optional" ? definedPartsOf(type) : [];
  const [call] = part && !other ? part.getCallSignatures() : [];
  const written = call?.declaration?.type;
  return (
    !!written &&
    ts.isTypeReferenceNode(written) &&
    (call.getReturnType().flags & ts.TypeFlags.Never) !== 0
  );
}
