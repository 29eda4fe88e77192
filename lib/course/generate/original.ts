import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { openSnippet } from "../../compiler/open-snippet";
import { code } from "../../props/messages";
import { isMessage, type Clause, type Rule } from "../../props/model";
import { propGroups, isRuled, propsOf, type Group } from "../../props/probe";
import {
  isImpossible,
  isOptional,
  propertiesOf,
  readSubject,
  runTask,
  slotOf,
  together,
  type Reading,
} from "../../props/read";
import { confirmElementRule, confirmRule } from "../../props/rules";
import { groupBy } from "../../support/lists";
import { findExport } from "../grading/declarations";
import { readGenerics, type Generics } from "./generics";
import { createGivens, type FindGivens } from "./givens";
import { findBases, isFromLibrary, MAX_LISTED, type Base } from "./inherited";
import { Refusal } from "./exercise";
import { distinctTypes } from "./type-words";

export interface ListedProp {
  name: string;
  /** Each type that some member gives it. */
  types: ts.Type[];
  isRequired: boolean;
  /** Whether it is in a group with others. */
  isRuled: boolean;
}

/** All that is known of the original. */
export interface Original {
  exportName: string;
  solution: string;
  reading: Reading;
  generics: Generics;
  givens: FindGivens;
  /** The props that the task lists. */
  props: ListedProp[];
  bases: Base[];
  ruled: { group: Group; clauses: Clause[] }[];
  elementRule?: Rule;
}

function listProps(reading: Reading, ruled: string[]): Pick<Original, "props" | "bases"> {
  const { members, checker, file, elementProp } = reading;
  const all = groupBy(
    members.flatMap(({ type }) => propertiesOf(type, checker)),
    ({ name }) => name,
  );
  // A wrapper such as `forwardRef` brings these two, and no answer has to use the same wrapper.
  const graded = all.filter(
    (same) => !/^(ref|key)$/.test(same[0].name) || !same.some(isFromLibrary),
  );
  const isInherited = (same: ts.Symbol[]): boolean =>
    same.some(isFromLibrary) &&
    same.every((each) => isOptional(each) && (isFromLibrary(each) || !each.declarations?.length));
  const inherited = new Map(graded.filter(isInherited).map((same) => [same[0].name, same]));
  const bases = findBases(reading, inherited);
  const covered = new Set(bases.flatMap(({ taken }) => taken.map(({ name }) => name)));
  const rest = [...inherited.keys()].filter((name) => !covered.has(name));
  const isListed = (name: string): boolean =>
    !inherited.has(name) ||
    (!covered.has(name) && (rest.length <= MAX_LISTED || ruled.includes(name)));

  const props = graded.flatMap(([{ name }]): ListedProp[] => {
    if (!isListed(name) || name === elementProp) return [];
    const slots = members.map(({ type }) => slotOf(type, name, file, checker));
    const types = slots.flatMap((slot) => (slot && slot.need !== "forbidden" ? [slot.type] : []));
    if (slots.some(isImpossible)) {
      throw new Refusal(
        `${code(name)} is required and has the type \`never\`, so no call can pass it. Fix that first. If you meant to forbid the prop, write \`?: never\`.`,
      );
    }
    const isRequired = slots.every((slot) => slot?.need === "required");
    return [
      { name, types: distinctTypes(types, reading), isRequired, isRuled: ruled.includes(name) },
    ];
  });
  return { props, bases };
}

export function readOriginal(compiler: Compiler, solution: string, exportName: string): Original {
  const open = openSnippet(compiler, { source: solution });
  const [error] = errorsIn(open.program, open.sourceFile);
  if (error) {
    const { line } = open.sourceFile.getLineAndCharacterOfPosition(error.start ?? 0);
    const place = code(solution.split("\n")[line]?.trim().slice(0, 120) ?? "");
    throw new Refusal(
      `${code(exportName)} does not compile by itself. At ${place}: ${messageOf(error)}`,
    );
  }
  const generics = readGenerics(open, exportName);
  const isValue = !!findExport(open, exportName)?.valueDeclaration;
  const given = isValue ? "" : generics.parameters.map(({ argument }) => argument).join(", ");
  const subject = given ? `${exportName}<${given}>` : exportName;
  const reading = readSubject(compiler, { snippet: { source: generics.source }, subject });
  if (isMessage(reading)) throw new Refusal(reading.message);
  if (!reading.isValue && reading.receiver.kind !== "type") {
    throw new Refusal(
      `${code(exportName)} is the type of a function. Name its props, or a component.`,
    );
  }

  const groups = propGroups(reading).filter(isRuled);
  const tasks = [
    confirmElementRule(reading),
    ...groups.map((group) => confirmRule(reading, group)),
  ];
  const [elementRule, ...rules] = runTask(compiler, together(tasks));
  const ruled = groups.map((group, at) => ({ group, clauses: rules[at]?.clauses ?? [] }));
  const listed = listProps(reading, groups.flatMap(propsOf));
  if (!elementRule && !rules.some(Boolean)) {
    const why =
      groups.length > 0
        ? "Its union forbids nothing, because each combination of props fits some member. Add `?: never` for the props that a member must not take."
        : "No prop depends on another, so the learner would have nothing to write. Try a union, or add a rule in the builder.";
    throw new Refusal(`${code(exportName)} has no rule that the compiler enforces. ${why}`);
  }
  const givens = createGivens(generics.source, exportName);
  return { exportName, solution, reading, generics, givens, ...listed, ruled, elementRule };
}
