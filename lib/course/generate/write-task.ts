import { allOf, code, describeRule, isIdentifier, settingSource } from "../../props/messages";
import type { Clause } from "../../props/model";
import { ABSENT, casesOf, propsOf } from "../../props/probe";
import { unique } from "../../support/lists";
import { isNominal } from "./carry/carry";
import type { Chosen } from "./choose-probes";
import type { Task, TaskProp } from "./exercise";
import { baseText } from "./inherited";
import { valuesOfKey } from "./probes/member-probes";
import type { Subject } from "./subject";
import { memberText, parametersText, propText } from "./write-type";

const INLINE_ONLY = "(This need only hold where the props are written out in the call.)";

function ruleTexts(
  { ruled, reading, elementRule, generics }: Subject,
  { leaky, probes }: Chosen,
): string[] {
  const { notation } = reading.receiver;
  const say = (clauses: Clause[]): string =>
    describeRule(clauses, { notation, isExhaustive: true }).join(" ");
  const preset = generics.parameters.find(({ kind }) => kind === "element")?.argument;
  const texts = ruled.flatMap(({ clauses }) => {
    const loose = say(clauses.filter((clause) => leaky.has(clause)));
    return [
      say(clauses.filter((clause) => !leaky.has(clause))),
      loose && `${loose} ${INLINE_ONLY}`,
    ];
  });
  return [
    ...texts.filter(Boolean),
    ...probes.flatMap(({ unsaid }) => (unsaid ? `${unsaid} ${INLINE_ONLY}` : [])),
    ...(elementRule
      ? [
          `${elementRule.sentence}${preset ? ` Left out, it is ${code(preset)}.` : ""} ${INLINE_ONLY}`,
        ]
      : []),
  ];
}

/** Whether `false` and `null` count as passing a prop. */
function offNotes({ ruled, reading }: Subject): string[] {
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
      "left out",
    ),
    ...note(
      values.filter(({ isOff, isPlain }) => !isOff && isPlain).map(({ text }) => text),
      "passed",
    ),
  ];
}

export function writeTask(subject: Subject, chosen: Chosen): Task {
  const { exportName, reading, props, bases, elementRule, generics, givens } = subject;
  const { kind } = reading.receiver;
  const head = code(exportName + parametersText(subject));
  const listed = props.map((prop): TaskProp => ({
    name: prop.name,
    type: generics.restore(propText(prop, subject)),
    need: prop.isRequired ? "required" : prop.isRuled ? "ruled" : "optional",
  }));
  const tag = elementRule?.props[0];
  const used = givens(listed.map(({ type }) => type)).filter(({ isImport }) => !isImport);
  const exported = used.filter(({ text }) => isNominal(text)).map(({ name }) => code(name));
  const isFirm = chosen.probes.some(({ form, broken }) => form && broken);
  const typed = unique(chosen.probes.flatMap(({ mistyped }) => mistyped ?? [])).map(code);
  const inherited = allOf(bases.map((base) => code(baseText(base))));
  const notes = [
    inherited &&
      `It also takes the attributes of ${inherited}${bases.length > 1 ? ", where the rules allow them" : ""}.`,
    ...offNotes(subject),
    isFirm &&
      `${chosen.leaky.size > 0 ? "Unless it says otherwise, a" : "A"} rule must also hold when the props come in a variable or a spread.`,
    typed.length > 0 &&
      `A value of the wrong type for ${allOf(typed)} must be rejected in a variable or a spread too.`,
    used.length > 0 &&
      `The starter declares ${allOf(used.map(({ name }) => code(name)))}. Keep what ${used.length > 1 ? "they mean" : "it means"}.`,
    exported.length > 0 && `Keep ${allOf(exported)} exported.`,
    "A prop that is `undefined` counts as left out, unless its type says `undefined`.",
    "Every call that keeps to this must compile, and no other prop is allowed.",
  ];
  return {
    goal:
      kind === "type"
        ? `Write the type ${head}, so that it takes these props and enforces the rules below.`
        : `Type the ${kind} ${head}, so that it takes these ${kind === "function" ? "options" : "props"} and enforces the rules below. It needs no body.`,
    props: [
      ...(tag ? [{ name: tag, type: "ElementType", need: "optional" } as const] : []),
      ...listed,
    ],
    rules: ruleTexts(subject, chosen).map(generics.restore),
    notes: notes.filter((note) => typeof note === "string").filter(Boolean),
  };
}

/** From the name of the pattern to the shape of one member. */
export function writeHints(subject: Subject): string[] {
  const ruled = subject.ruled.filter(({ clauses }) => clauses.length > 0);
  const [first] = ruled;
  const tag = code(subject.elementRule?.props[0] ?? "as");
  if (!first) {
    return [
      "This is a polymorphic component: make it generic in its element.",
      `Give ${tag} the type of a parameter ${code("E extends ElementType")}, and take the other attributes from ${code("ComponentProps<E>")}.`,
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
    cases.find((each) => memberText(group, each.member, subject) !== "{}")?.member ?? 0;
  const pads = group.keys
    .filter(({ slots }) => !slots[member] || slots[member].need === "forbidden")
    .map(({ name }) => `; ${isIdentifier(name) ? name : JSON.stringify(name)}?: never`);
  const shape = memberText(group, member, subject).replace(/ \}$/, () => `${pads.join("")} }`);
  return [
    tags[0]
      ? `Use a discriminated union, with ${code(tags[0])} as its tag.`
      : "Use a union with never padding: each member marks the props that it forbids with `?: never`.",
    ruled.length > 1
      ? `The rules share no prop, so write a union for each, and join them and the other props with \`&\`.`
      : `Write one member for each valid way to pass ${allOf(propsOf(group).slice(0, 8).map(code))}. ${cases.length} are enough.`,
    `One member is ${code(subject.generics.restore(shape))}.`,
  ];
}
