import type ts from "typescript";
import { groupBy } from "../../support/lists";
import {
  flatteningsIn,
  mapsKeyOf,
  membersIn,
  sourceOfMapped,
  utilityOf,
  type Member,
  type Reading,
  type Utility,
} from "../read";

/** The union that a subject's props were made from, before a mapped type changed it. */
export interface Origin {
  members: Member[];
  mapped: ts.Type;
  /** The member that it is part of. */
  holder: ts.Type;
  utility?: Utility;
  /** The prop came through the mapped type. */
  isKept(name: string): boolean;
  /** The prop is gone, though nobody asked for that. */
  isLost(name: string): boolean;
}

function flattenedOrigins({ members, checker }: Reading): Origin[] {
  const all = members.flatMap(({ type }) =>
    flatteningsIn(type, checker).map((each) => ({ ...each, holder: type })),
  );
  return groupBy(all, ({ flat }) => flat).map(([{ flat, union, holder }]) => {
    const utility = utilityOf(flat, checker);
    // A prop that is declared again beside the mapped type is no longer the union's.
    const isKept = (name: string): boolean => {
      const [before, after] = [flat, holder].map(
        (type) => type.getProperty(name)?.declarations ?? [],
      );
      return (
        !!flat.getProperty(name) &&
        !!holder.getProperty(name) &&
        !!after?.every((node) => before?.includes(node))
      );
    };
    const isUnasked = (name: string): boolean =>
      utility
        ? utility.name === "Omit" && !utility.keys.includes(name)
        : mapsKeyOf(flat) && !checker.getPropertiesOfType(union).some((prop) => prop.name === name);
    const isLost = (name: string): boolean =>
      isUnasked(name) && !flat.getProperty(name) && !holder.getProperty(name);
    return { members: membersIn(union, checker), mapped: flat, holder, utility, isKept, isLost };
  });
}

/** `Partial` keeps a union's members apart, but makes every key of each optional. */
function partialOrigins({ members, checker }: Reading): Origin[] {
  const partials = members.flatMap(({ type }) => {
    const parts = type.isIntersection() ? type.types : [type];
    return parts.filter(
      (part) => sourceOfMapped(part) && utilityOf(part, checker)?.name === "Partial",
    );
  });
  // What every member is intersected with was no union.
  const distinct = groupBy(partials, (part) => part)
    .filter(({ length }) => length < members.length)
    .map(([part]) => part);
  const [mapped, other] = distinct;
  const isOfEachMember = members.every(({ type }) =>
    distinct.some((part) => part === type || (type.isIntersection() && type.types.includes(part))),
  );
  if (!mapped || !other || !isOfEachMember) return [];
  const sources = distinct
    .flatMap((part) => sourceOfMapped(part) ?? [])
    .flatMap((source) => membersIn(source, checker));
  return [
    {
      members: sources,
      mapped,
      holder: mapped,
      utility: { name: "Partial", keys: [] },
      isKept: () => true,
      isLost: () => false,
    },
  ];
}

export function originsOf(reading: Reading): Origin[] {
  return [...flattenedOrigins(reading), ...partialOrigins(reading)];
}
