import { unique } from "../../../support/lists";
import type { Model } from "../model";
import { isBanned, lightlyPadded, type WrittenMember, type WrittenProp } from "../slots";
import { namerFor, writeComment, writeFile, writeShared, type Written } from "../write-file";
import { joinTypes, writeObject } from "../write-members";

const MAX_SIGNATURES = 12;

function signatureSlots(member: WrittenMember, hasShared: boolean): WrittenProp[] {
  const slots = lightlyPadded(member);
  // An empty object type gets no excess property check, so it would accept anything.
  return slots.length > 0 || hasShared ? slots : member;
}

/** What the implementation takes: any type that a signature gives each prop. */
function loosest(members: WrittenMember[]): WrittenProp[] {
  return (members[0] ?? []).map(({ prop, isTag }, place): WrittenProp => {
    const slots = members.flatMap((member) => member[place] ?? []).filter((is) => !isBanned(is));
    const types = unique(slots.map(({ type = prop.type }) => type));
    return { prop, need: "optional", type: isTag ? prop.type : joinTypes(types) };
  });
}

export function writeOverloads(model: Model): Written {
  const { spec, shared, unions } = model;
  const count = unions.reduce((product, { members }) => product * members.length, 1);
  if (count === 1)
    return { reason: "Your rules need only one signature, so there is nothing to overload." };
  if (count > MAX_SIGNATURES) {
    return {
      reason: `Overloads cannot be intersected, so each combination of members needs its own signature. Your rules would need ${count}.`,
    };
  }
  const members = unions.reduce<WrittenMember[]>(
    (mixes, union) => mixes.flatMap((mix) => union.members.map((member) => [...mix, ...member])),
    [[]],
  );
  const base = shared.length > 0 ? writeShared(model, namerFor(spec)) : undefined;
  const head = (slots: WrittenProp[]): string => {
    const own = slots.length > 0 ? [writeObject(slots)] : [];
    const type = [...(base ? [base.name] : []), ...own].join(" & ");
    return `export function ${spec.name}(props: ${type}): ReactNode`;
  };
  const code =
    writeComment(spec, spec.rules) +
    members.map((member) => `${head(signatureSlots(member, !!base))};\n`).join("") +
    `${head(loosest(members))} {\n  // Callers cannot see this last signature. Render here.\n  return null;\n}`;
  return { source: writeFile(model, [base?.code ?? "", code], ["ReactNode"]), subject: spec.name };
}
