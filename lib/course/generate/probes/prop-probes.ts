// Probes of what no rule speaks of: which props there are, which are required, and their types.
import { code } from "../../../props/messages";
import { baseCall, type Call } from "../../../props/probe";
import { isUndefined, partsOf } from "../../../props/read";
import type { ListedProp, Original } from "../original";
import { unionText, wholeText } from "../type-words";
import { withValue, without, type Probe } from "./probe";
import { leastCalls, settingsFor } from "./rule-probes";
import { spelledOut, valuesOf, wholeValue, written, wrongValues } from "./values";

/** With more free props than this, they share their cases, or the list would bury the rules. */
const MAX_NAMED = 6;
const MAX_MEMBER_CALLS = 12;
const MAX_LEFT_OUT = 60;

export const takesUndefined = ({ isRequired, types }: ListedProp): boolean =>
  isRequired && types.flatMap(partsOf).some(isUndefined);

/** The least call of each member, since an answer may repeat the shared props in each. */
function memberCalls(original: Original): Call[] {
  const calls = original.ruled.flatMap(({ group }) =>
    leastCalls(group).map((least) => [...settingsFor(original, group)[0], ...least]),
  );
  return calls.length > 0 ? calls.slice(0, MAX_MEMBER_CALLS) : [baseCall(original.reading, [])];
}

/** A generic component has no one type for a prop until it is called. */
function canReadProps({ reading: { receiver }, generics }: Original): boolean {
  if (receiver.kind === "type") return true;
  return (
    generics.parameters.length === 0 && (receiver.kind !== "function" || receiver.position === 0)
  );
}

function limitOf(prop: ListedProp, { reading }: Original): Probe {
  const type = wholeText(prop.types, reading);
  const isBare = prop.isRequired && !takesUndefined(prop);
  return {
    title: "No prop's type is wider than the task says",
    expectation: "compile",
    about: [prop.name],
    prop: prop.name,
    within: isBare ? type : unionText([type, "undefined"]),
  };
}

export function propProbes(original: Original): Probe[] {
  const { reading, props } = original;
  const free = props.filter(({ isRuled }) => !isRuled);
  const calls = memberCalls(original);
  const [base = []] = calls;
  const isNamed = free.length <= MAX_NAMED;

  const each = free.flatMap((prop): Probe[] => {
    const { name, types, isRequired } = prop;
    const about = [name];
    const blank = written("undefined", reading);
    const right = types.flatMap((type) => [
      ...valuesOf(type, reading),
      ...spelledOut(type, reading),
    ]);
    const misfits = wrongValues(types[0] ?? reading.checker.getNeverType(), reading);
    const wrong =
      types.length > 1
        ? misfits.slice(-1)
        : misfits.slice(0, canReadProps(original) ? 1 : undefined);
    const takes = isNamed
      ? `${code(name)} accepts any value of its type`
      : "Each prop accepts any value of its type";
    const refuses = isNamed ? `${code(name)} of the wrong type` : "A prop of the wrong type";
    return [
      ...[...right, ...(takesUndefined(prop) ? [blank] : [])].map((sample): Probe => {
        return { title: takes, expectation: "compile", about, call: withValue(base, name, sample) };
      }),
      ...[
        ...wrong,
        ...(isRequired && !takesUndefined(prop) && !canReadProps(original) ? [blank] : []),
      ].map((sample): Probe => ({
        title: refuses,
        expectation: "reject",
        about,
        call: withValue(base, name, sample),
      })),
    ];
  });

  const required = free.filter(({ isRequired }) => isRequired);
  const leftOut = calls.slice(0, Math.max(1, MAX_LEFT_OUT / required.length)).flatMap((call) =>
    required.map(({ name }): Probe => {
      const title =
        required.length <= MAX_NAMED ? `Without ${code(name)}` : "Without a required prop";
      return { title, expectation: "reject", about: [name], call: without(call, name) };
    }),
  );

  const shared = free.flatMap(({ name, types: [type, other] }) =>
    type && !other ? [{ name, sample: wholeValue(type, reading) }] : [],
  );
  const full = (shared.length > 0 ? calls : []).map((call): Probe => {
    const all = shared.reduce((sum, { name, sample }) => withValue(sum, name, sample), call);
    const about = shared.map(({ name }) => name);
    return {
      title: "All the props that are in no rule, together",
      expectation: "compile",
      about,
      call: all,
    };
  });
  // Calls pass one optional prop, so that the weak-type check decides nothing. It must stay optional.
  const bare = free
    .filter(({ name, isRequired }) => !isRequired && base.some((each) => each.name === name))
    .flatMap(({ name }) =>
      calls.map((call): Probe => ({
        title: `Without ${code(name)}`,
        expectation: "compile",
        about: [name],
        call: without(call, name),
      })),
    );
  const unknown = withValue(base, "notAProp", written("true", reading));
  return [
    ...each,
    ...full,
    ...bare,
    ...leftOut,
    ...(canReadProps(original) ? props.map((prop) => limitOf(prop, original)) : []),
    { title: "A prop that is not in the task", expectation: "reject", about: [], call: unknown },
  ];
}
