import type { Compiler } from "../../compiler/compiler";
import { describeObstacle } from "../messages";
import {
  isMessage,
  MAX_ROWS,
  type PropChoice,
  type TableMessage,
  type TableRequest,
} from "../model";
import { propGroups, propsOf, simplestCall, type Group } from "../probe";
import {
  isTagProp,
  readSubject,
  signaturesOf,
  unresolvedBehind,
  type Reading,
  type SnippetReading,
} from "../read";
import { columnSamples, sampleForAll } from "./columns";
import { findProps, type Prop } from "./find-props";
import { countRows, type Column } from "./rows";

export interface Plan {
  reading: SnippetReading;
  columns: Column[];
  choice: PropChoice;
  unresolved: string[];
}

/** `opaque` are the props whose types differ by member and could not be resolved. Each gets one value that fits all. */
function toColumns(props: Prop[], reading: Reading, opaque: string[], vary?: string[]): Column[] {
  return props.flatMap((prop) => {
    const isChosen = vary?.includes(prop.name);
    if (!prop.isRequired && !(isChosen ?? !prop.isInherited)) return [];
    const { samples, differs } = columnSamples(prop, reading);
    const shared = opaque.includes(prop.name) && sampleForAll(prop, reading);
    if (shared)
      return [
        {
          name: prop.name,
          samples: [shared],
          varies: !prop.isRequired,
          canBeAbsent: !prop.isRequired,
        },
      ];
    const isDiscriminant = prop.isRequired && differs;
    const varies = isChosen ?? (!prop.isRequired || isDiscriminant);
    return [
      {
        name: prop.name,
        samples: varies ? samples : [(differs && sampleForAll(prop, reading)) || samples[0]],
        varies,
        canBeAbsent: varies && !isDiscriminant,
      },
    ];
  });
}

/** A rule that no varying prop is part of must be kept in every row, or all would be rejected. */
function withValidBase(columns: Column[], groups: Group[], vary: string[]): Column[] {
  const base = groups
    .filter((group) => !propsOf(group).some((name) => vary.includes(name)))
    .flatMap(simplestCall)
    .map(({ name, sample }): Column => ({
      name,
      samples: [sample],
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

/** Varying `as`, or an attribute that the default element lacks, needs other elements to be read. */
function read(compiler: Compiler, request: TableRequest): SnippetReading | TableMessage {
  const reading = readSubject(compiler, request);
  if (isMessage(reading) || !signaturesOf(reading.type).some((each) => each.typeParameters))
    return reading;
  const isKnown = (name: string): boolean =>
    reading.members.some(({ type }) => type.getProperty(name));
  return request.vary?.some((name) => isTagProp(name) || !isKnown(name))
    ? readSubject(compiler, request, { triesElements: true })
    : reading;
}

/** Decides which props appear in the calls, and with which values. */
export function planTable(compiler: Compiler, request: TableRequest): Plan | TableMessage {
  const reading = read(compiler, request);
  if (isMessage(reading)) return reading;
  const props = findProps(reading);
  const unresolved = unresolvedBehind(reading.written.references, reading.scope().declarations);
  if (props.length === 0)
    return describeObstacle({ kind: "no-props", name: reading.name, unresolved });
  // A choice outlives edits to the code. Once all of its props have gone, it no longer applies.
  const applies =
    request.vary?.length === 0 || props.some(({ name }) => request.vary?.includes(name));
  let vary = applies ? request.vary : undefined;
  const opaque = (unresolved.length > 0 ? propGroups(reading) : []).flatMap(({ keys }) =>
    keys.flatMap((key) => (key.unresolved.length > 0 ? key.name : [])),
  );
  let columns = toColumns(props, reading, opaque, vary);
  const isTooLarge = !vary && countRows(columns) > MAX_ROWS;

  if (vary || isTooLarge || unresolved.length > 0) {
    const groups = propGroups(reading);
    const ruled = groups
      .filter(({ keys }) => keys.length > 1)
      .flatMap(({ keys }) => keys.map(({ name }) => name));
    if (isTooLarge && ruled.length > 0) vary = ruled;
    const unknown = groups.find(
      (group) =>
        group.unresolved.length > 0 && propsOf(group).some((name) => vary?.includes(name) ?? true),
    );
    if (unknown)
      return describeObstacle({
        kind: "unconfirmed",
        props: propsOf(unknown),
        types: unknown.unresolved,
      });
    if (vary) columns = withValidBase(toColumns(props, reading, opaque, vary), groups, vary);
  }
  columns.sort((a, b) => Number(a.canBeAbsent) - Number(b.canBeAbsent));

  const namesOf = (list: { name: string }[]): string[] => list.map(({ name }) => name);
  const inherited = namesOf(props.filter(({ isInherited }) => isInherited)).sort();
  const choice = {
    props: namesOf(columns.filter(({ varies }) => varies)),
    candidates: [...namesOf(props.filter(({ isInherited }) => !isInherited)), ...inherited],
    inherited,
  };
  return { reading, columns, choice, unresolved };
}
