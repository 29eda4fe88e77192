// Writes the original again: without its rules for the starter, and in another pattern for the proof.
import { isIdentifier } from "../../props/messages";
import { casesOf, createNamer, propsOf, type Group } from "../../props/probe";
import { groupBy } from "../../support/lists";
import { writeGivens } from "./givens";
import { baseText } from "./inherited";
import type { Probe } from "./probes/probe";
import { takesUndefined } from "./probes/prop-probes";
import type { ListedProp, Original } from "./original";
import { optionalTextOf, textOf, unionText, wholeText } from "./type-words";

const keyText = (name: string): string => (isIdentifier(name) ? name : JSON.stringify(name));

export function propText(prop: ListedProp, { reading }: Original): string {
  const [only, other] = prop.types;
  if (!takesUndefined(prop)) return wholeText(prop.types, reading);
  return only && !other
    ? textOf(only, reading)
    : unionText([wholeText(prop.types, reading), "undefined"]);
}

function objectText(props: ListedProp[], original: Original, more: string[] = []): string {
  const lines = props.map(
    (prop) => `${keyText(prop.name)}${prop.isRequired ? "" : "?"}: ${propText(prop, original)}`,
  );
  return `{\n${[...more, ...lines].map((line) => `  ${line};\n`).join("")}}`;
}

/** The props that the group's member takes. */
export function memberText({ keys, members }: Group, member: number, original: Original): string {
  const { reading } = original;
  const lines = keys.flatMap(({ name: first, names, slots, isInherited }) => {
    const slot = slots[member];
    if (!slot || slot.need === "forbidden") return [];
    return (isInherited ? [first] : names).map((name) => {
      const own =
        name === first ? undefined : original.props.find((prop) => prop.name === name)?.types[0];
      const write = members[member]?.pinned.includes(name) ? optionalTextOf : textOf;
      return slot.need === "required"
        ? `${keyText(name)}: ${write(slot.type, reading)}`
        : `${keyText(name)}?: ${optionalTextOf(own ?? slot.type, reading)}`;
    });
  });
  return lines.length > 0 ? `{ ${lines.join("; ")} }` : "{}";
}

/** A component's choices are written out as members, so it keeps only its open parameters. */
export function parametersText({ generics, reading }: Original, more: string[] = []): string {
  const kept = generics.parameters.filter(({ kind }) => !reading.isValue || kind === "open");
  const texts = [...kept.map(({ text }) => text), ...more];
  return texts.length > 0 ? `<${texts.join(", ")}>` : "";
}

/** Each of `shapes` is an overload, and a type has one. */
function writeFile(original: Original, shapes: string[], helper = "", element?: string): string {
  const { exportName, reading, generics, givens } = original;
  const { receiver } = reading;
  const head = parametersText(original, element ? [element] : []);
  const others =
    receiver.kind === "function" ? receiver.others.map((type) => textOf(type, reading)) : [];
  const isComponent = receiver.kind === "component";
  const declare = (props: string): string => {
    const parameters = others.map((type, at) =>
      receiver.kind === "function" && at === receiver.position
        ? `options: ${props}`
        : `argument${at + 1}: ${type}`,
    );
    const signature = isComponent
      ? `(props: ${props}): ReactNode`
      : `(${parameters.join(", ")}): unknown`;
    return `export declare function ${exportName}${head}${signature};`;
  };
  const texts = shapes.map(generics.restore);
  const position = receiver.kind === "function" ? receiver.position : -1;
  const needed = givens([
    ...texts,
    ...others.filter((_, at) => at !== position).map(generics.restore),
    `${head}() => void`,
  ]);
  const alias = createNamer([exportName, ...needed.map(({ name }) => name)])(
    isComponent ? `${exportName}Props` : "Options",
  );
  const names = generics.parameters.filter(({ kind }) => kind === "open").map(({ name }) => name);
  const body =
    receiver.kind === "type"
      ? [`export type ${exportName}${head} = ${texts[0]};`]
      : texts.length > 1 || element
        ? texts.map(declare)
        : [
            `type ${alias}${head} = ${texts[0]};`,
            declare(alias + (head && `<${names.join(", ")}>`)),
          ];
  const imports = [
    ...(isComponent ? ['import { ReactNode } from "react";'] : []),
    ...(/\bReact\./.test(body.join()) ? ['import * as React from "react";'] : []),
  ];
  return `${[...writeGivens(needed, imports), helper, ...body.map(generics.restore)].filter(Boolean).join("\n\n")}\n`;
}

export function writeStarter(original: Original): string {
  const { props, bases, elementRule } = original;
  const tag = elementRule ? [`${elementRule.props[0]}?: React.ElementType`] : [];
  const parts = [...bases.map((base) => baseText(base)), objectText(props, original, tag)];
  return writeFile(original, [parts.join(" & ")]);
}

const PADDED = `type $Padded<Member, Key extends string> = Member extends unknown
  ? Member & { [Other in Exclude<Key, keyof Member>]?: never }
  : never;`;

/** The same rules as overloads where one rule allows it, and otherwise through a mapped helper. */
export function writeOtherPattern(original: Original, probes: Probe[]): string {
  const { props, bases, ruled, reading, elementRule, generics } = original;
  const named = ruled.flatMap(({ group }) => propsOf(group));
  const unions = ruled.map(({ group }, index) => {
    const own = propsOf(group);
    const unlisted = probes.flatMap(({ unlistedIn, call = [] }) => {
      const passed = call.filter(({ name }) => own.includes(name));
      const lines = passed.map(
        ({ name, sample }) => `${keyText(name)}: ${optionalTextOf(sample.of, reading)}`,
      );
      return unlistedIn === index ? [`{ ${lines.join("; ")} }`] : [];
    });
    const members = groupBy(casesOf(group), ({ member }) => member).map(([{ member }]) =>
      memberText(group, member, original),
    );
    const keys = own.map((name) => JSON.stringify(name)).join(" | ");
    return {
      members: [...members, ...unlisted],
      pad: (text: string) => `$Padded<${text}, ${keys}>`,
    };
  });
  const tag = elementRule?.props[0];
  const taken = [...named, ...props.map(({ name }) => name), tag].map((name) =>
    JSON.stringify(name),
  );
  const shared = [
    ...bases.map((base) => baseText(base, named)),
    ...(tag ? [`Omit<React.ComponentProps<$Tag>, ${taken.join(" | ")}>`] : []),
    objectText(
      props.filter(({ isRuled }) => !isRuled),
      original,
      tag ? [`${tag}?: $Tag`] : [],
    ),
  ];
  const [only, other] = unions;
  const shapes =
    reading.isValue && only && !other && !tag
      ? only.members.map((member) => [...shared, only.pad(member)].join(" & "))
      : [[...shared, ...unions.map(({ members, pad }) => pad(members.join(" | ")))].join(" & ")];
  const preset = generics.parameters.find(({ kind }) => kind === "element")?.argument ?? '"span"';
  return writeFile(original, shapes, PADDED, tag && `$Tag extends React.ElementType = ${preset}`);
}
