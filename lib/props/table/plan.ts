import type { Compiler } from "../../compiler/compiler";
import { countCombinations } from "../../support/lists";
import { describeUnconfirmed, describeUnresolved, message } from "../messages";
import {
  isMessage,
  MAX_ROWS,
  type PropChoice,
  type TableMessage,
  type TableRequest,
} from "../model";
import { propsOf, simplestCall, type Group } from "../probe";
import {
  isTagProp,
  openScope,
  readProps,
  runTask,
  unresolvedBehind,
  withOpaqueImports,
} from "../read";
import { findProps, type Prop } from "./find-props";
import { columnValues, valueForAll, type Value } from "./prop-values";
import { resolveSubject, type TableSubject } from "./resolve-subject";

/** A prop that appears in the calls. */
export interface Column {
  name: string;
  values: Value[];
  varies: boolean;
  canBeAbsent: boolean;
}

export interface Plan {
  subject: TableSubject;
  columns: Column[];
  choice: PropChoice;
  unresolved: string[];
}

export function countRows(columns: Column[]): number {
  return countCombinations(
    columns.map(({ values, canBeAbsent }) => (canBeAbsent ? [...values, undefined] : values)),
  );
}

function toColumns(props: Prop[], subject: TableSubject, vary?: string[]): Column[] {
  return props.flatMap((prop) => {
    const isChosen = vary?.includes(prop.name);
    if (!prop.isRequired && !(isChosen ?? !prop.isInherited)) return [];
    const { values, differs } = columnValues(prop, subject);
    const isTag = prop.isRequired && differs;
    const varies = isChosen ?? (!prop.isRequired || isTag);
    return [
      {
        name: prop.name,
        values: varies ? values : [(differs && valueForAll(prop, subject)) || values[0]],
        varies,
        canBeAbsent: varies && !isTag,
      },
    ];
  });
}

/** A rule that no varying prop is part of must be kept in every row, or all would be rejected. */
function withValidBase(columns: Column[], groups: Group[], vary: string[]): Column[] {
  const base = groups
    .filter((group) => !propsOf(group).some((name) => vary.includes(name)))
    .flatMap(simplestCall)
    .map(({ name, sample: { label, code, type = "never" } }): Column => ({
      name,
      values: [code === undefined ? { label, type } : { label, code }],
      varies: false,
      canBeAbsent: false,
    }));
  const namesake = (list: Column[], { name }: Column): Column | undefined =>
    list.find((each) => each.name === name);
  return [
    ...columns.map((column) => namesake(base, column) ?? column),
    ...base.filter((column) => !namesake(columns, column)),
  ];
}

function resolve(
  compiler: Compiler,
  { snippet, subject: text, vary = [] }: TableRequest,
): TableSubject | TableMessage {
  const scope = openScope(withOpaqueImports(compiler, snippet));
  const subject = resolveSubject(compiler, scope, text);
  if (
    isMessage(subject) ||
    !subject.located.type.getCallSignatures().some((each) => each.typeParameters)
  )
    return subject;
  const isKnown = (name: string): boolean =>
    subject.members.flat().some((prop) => prop.name === name);
  return vary.some((name) => isTagProp(name) || !isKnown(name))
    ? resolveSubject(compiler, scope, text, true)
    : subject;
}

/** Decides which props appear in the calls, and with which values. */
export function planTable(compiler: Compiler, request: TableRequest): Plan | TableMessage {
  const subject = resolve(compiler, request);
  if (isMessage(subject)) return subject;
  const props = findProps(subject);
  const unresolved = unresolvedBehind(subject.written.references, subject.scope.declarations);
  if (props.length === 0) {
    const cause = unresolved.length > 0 ? ` ${describeUnresolved(unresolved)}` : "";
    return message(
      "no-props",
      `\`${subject.written.text}\` has no named props to combine.${cause}`,
    );
  }
  // A choice outlives edits to the code. Once all of its props have gone, it no longer applies.
  const applies =
    request.vary?.length === 0 || props.some(({ name }) => request.vary?.includes(name));
  let vary = applies ? request.vary : undefined;
  let columns = toColumns(props, subject, vary);
  const isTooLarge = !vary && countRows(columns) > MAX_ROWS;

  if (vary || isTooLarge || unresolved.length > 0) {
    const groups = runTask(compiler, readProps(subject.located))?.groups ?? [];
    const ruled = groups
      .filter(({ keys }) => keys.length > 1)
      .flatMap(({ keys }) => keys.map(({ name }) => name));
    if (isTooLarge && ruled.length > 0) vary = ruled;
    const unknown = groups.find(
      (group) =>
        group.unresolved.length > 0 && propsOf(group).some((name) => vary?.includes(name) ?? true),
    );
    if (unknown)
      return message(
        "in-error",
        describeUnconfirmed({ props: propsOf(unknown), types: unknown.unresolved }),
      );
    if (vary) columns = withValidBase(toColumns(props, subject, vary), groups, vary);
  }
  columns.sort((a, b) => Number(a.canBeAbsent) - Number(b.canBeAbsent));

  const namesOf = (list: { name: string }[]): string[] => list.map(({ name }) => name);
  const inherited = namesOf(props.filter(({ isInherited }) => isInherited)).sort();
  const choice = {
    props: namesOf(columns.filter(({ varies }) => varies)),
    candidates: [...namesOf(props.filter(({ isInherited }) => !isInherited)), ...inherited],
    inherited,
  };
  return { subject, columns, choice, unresolved };
}
