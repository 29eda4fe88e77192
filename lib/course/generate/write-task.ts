import { allOf, code, describeRule, isIdentifier, settingSource } from "../../props/messages";
import type { Clause } from "../../props/model";
import { ABSENT, casesOf, propsOf } from "../../props/probe";
import { unique } from "../../support/lists";
import { isNominal } from "./carry/carry";
import type { Chosen } from "./choose-probes";
import type { Task, TaskProp } from "./exercise";
import { baseText } from "./inherited";
import { valuesOfKey } from "./probes/member-probes";
import type { Original } from "./original";
import type { Shortened } from "./shorten";
import { memberText, parametersText, propText } from "./write-type";

const INLINE_ONLY =
  "(This is graded only for props written directly in the call, not in a spread or a variable.)";

function ruleTexts(
  { ruled, reading, elementRule, generics }: Original,
  { inlineOnly, probes }: Chosen,
): string[] {
  const { notation } = reading.receiver;
  const say = (clauses: Clause[]): string =>
    describeRule(clauses, { notation, isExhaustive: true }).join(" ");
  const preset = generics.parameters.find(({ kind }) => kind === "element")?.argument;
  const texts = ruled.flatMap(({ clauses }) => {
    const loose = say(clauses.filter((clause) => inlineOnly.has(clause)));
    return [
      say(clauses.filter((clause) => !inlineOnly.has(clause))),
      loose && `${loose} ${INLINE_ONLY}`,
    ];
  });
  return [
    ...texts.filter(Boolean),
    ...probes.flatMap(({ unsaid }) => (unsaid ? `${unsaid} ${INLINE_ONLY}` : [])),
    ...(elementRule
      ? [
          `${elementRule.sentence}${preset ? ` The default is ${code(preset)}.` : ""} ${INLINE_ONLY}`,
        ]
      : []),
  ];
}

/** Whether `false` and `null` count as passing a prop. */
function offNotes({ ruled, reading }: Original): string[] {
  const values = ruled
    .flatMap(({ group }) => group.keys)
    .filter(({ isInherited }) => !isInherited)
    .flatMap((key) =>
      valuesOfKey(key, reading)
        .filter(({ sample }) => /^(false|null)$/.test(sample.label))
        .map(({ sample, state }) => ({
          text: code(settingSource(key.name, sample.label, reading.receiver.notation)),
          isOff: state === ABSENT,
          isPlain: key.states.length === 2,
        })),
    );
  const note = (texts: string[], as: string): string[] =>
    texts.length > 0 ? [`${allOf(texts)} ${texts.length > 1 ? "count" : "counts"} as ${as}.`] : [];
  return [
    ...note(
      values.filter(({ isOff }) => isOff).map(({ text }) => text),
      "omitted",
    ),
    ...note(
      values.filter(({ isOff, isPlain }) => !isOff && isPlain).map(({ text }) => text),
      "passed",
    ),
  ];
}

export function writeTask({ original, standIns, removed }: Shortened, chosen: Chosen): Task {
  const { exportName, reading, props, bases, elementRule, generics, givens } = original;
  const { kind } = reading.receiver;
  const head = code(exportName + parametersText(original));
  const listed = props.map((prop): TaskProp => ({
    name: prop.name,
    type: generics.restore(propText(prop, original)),
    need: prop.isRequired ? "required" : prop.isRuled ? "ruled" : "optional",
  }));
  const tag = elementRule?.props[0];
  const used = givens(listed.map(({ type }) => type)).filter(({ isImport }) => !isImport);
  const exported = used.filter(({ text }) => isNominal(text)).map(({ name }) => code(name));
  const checksVariables = chosen.probes.some(({ form, broken }) => form && broken);
  const typed = unique(chosen.probes.flatMap(({ mistyped }) => mistyped ?? [])).map(code);
  const inherited = allOf(bases.map((base) => code(baseText(base))));
  const notes = [
    inherited &&
      `It also takes the attributes of ${inherited}${bases.length > 1 ? ", where the rules allow them" : ""}.`,
    ...offNotes(original),
    checksVariables &&
      `${chosen.inlineOnly.size > 0 ? "Unless it says otherwise, each" : "Each"} rule must also be enforced when the props come from a variable or a spread.`,
    typed.length > 0 &&
      `A value of the wrong type for ${allOf(typed)} must be rejected in a variable or a spread too.`,
    used.length > 0 &&
      `The starter declares ${allOf(used.map(({ name }) => code(name)))}. Do not change ${used.length > 1 ? "these types" : "this type"}.`,
    standIns.length > 0 &&
      `${allOf(standIns.map(code))} ${standIns.length > 1 ? "are short stand-ins for longer types" : "is a short stand-in for a longer type"} in the real code.`,
    removed > 0 &&
      `The real ${code(exportName)} has ${removed} more ${removed > 1 ? "props" : "prop"}. No rule involves ${removed > 1 ? "them" : "it"}, so this exercise leaves ${removed > 1 ? "them" : "it"} out.`,
    exported.length > 0 && `Keep ${allOf(exported)} exported.`,
    "A prop that is `undefined` counts as omitted, unless its type includes `undefined`.",
    "Every call that follows these rules must compile. No other prop is allowed.",
  ];
  return {
    goal:
      kind === "type"
        ? `Write the type ${head}, so that it takes these props and enforces the rules below.`
        : `Write the signature of the ${kind} ${head}, so that it takes these ${kind === "function" ? "options" : "props"} and enforces the rules below. It needs no body.`,
    props: [
      ...(tag ? [{ name: tag, type: "ElementType", need: "optional" } as const] : []),
      ...listed,
    ],
    rules: ruleTexts(original, chosen).map(generics.restore),
    notes: notes.filter((note) => typeof note === "string").filter(Boolean),
  };
}

/** From the name of the pattern to the shape of one member. */
export function writeHints(original: Original): string[] {
  const ruled = original.ruled.filter(({ clauses }) => clauses.length > 0);
  const [first] = ruled;
  const tag = code(original.elementRule?.props[0] ?? "as");
  if (!first) {
    return [
      "This is a polymorphic component: make it generic in its element.",
      `Add a type parameter ${code("E extends ElementType")}, give ${tag} the type \`E\`, and take the other attributes from ${code("ComponentProps<E>")}.`,
    ];
  }
  const { group, clauses } = first;
  const tags = unique(
    clauses.flatMap(({ when = [] }) =>
      when.filter(({ values }) => values.length > 0).map(({ prop }) => prop),
    ),
  );
  const cases = casesOf(group);
  const member =
    cases.find((each) => memberText(group, each.member, original) !== "{}")?.member ?? 0;
  const pads = group.keys
    .filter(({ slots }) => !slots[member] || slots[member].need === "forbidden")
    .map(({ name }) => `; ${isIdentifier(name) ? name : JSON.stringify(name)}?: never`);
  const shape = memberText(group, member, original).replace(/ \}$/, () => `${pads.join("")} }`);
  return [
    tags[0]
      ? `Use a discriminated union, with ${code(tags[0])} as its discriminant.`
      : "Use a union with never padding: each member marks the props that it forbids with `?: never`.",
    ruled.length > 1
      ? `The rules have no prop in common, so write one union for each rule. Join the unions and the other props with \`&\`.`
      : `Write one member for each valid way to pass ${allOf(propsOf(group).slice(0, 8).map(code))}. You need at most ${cases.length} members.`,
    `One member is ${code(original.generics.restore(shape))}.`,
  ];
}
