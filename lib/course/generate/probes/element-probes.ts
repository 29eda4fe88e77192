// Probes of DOM attributes, which come from a base type or from the element that a prop names.
import ts from "typescript";
import { code } from "../../../props/messages";
import { anySample, baseCall, propsOf } from "../../../props/probe";
import type { Base } from "../inherited";
import type { Original } from "../original";
import { withValue, type Probe } from "./probe";
import { written } from "./values";

const COMMON = ["className", "id", "title", "children", "onClick", "onFocus"];
/** Each belongs to few elements, so that the wrong element's attributes show. */
const TELLING = { href: '"text"', checked: "true", rows: "1", src: '"text"', formAction: '"text"' };
const MAX_PARTICULAR = 6;

const isParticular = ({ declarations: [node] = [] }: ts.Symbol): boolean =>
  !!node &&
  ts.isInterfaceDeclaration(node.parent) &&
  !/^(HTML|Aria|DOM)Attributes$/.test(node.parent.name.text);

function baseProbes({ reading, ruled, props, bases }: Original, base: Base): Probe[] {
  const named = [...ruled.flatMap(({ group }) => propsOf(group)), ...props.map(({ name }) => name)];
  const call = baseCall(reading, []);
  const probe = (attribute: ts.Symbol, rest: Pick<Probe, "title" | "expectation">): Probe[] => {
    const sample = anySample(reading.checker.getTypeOfSymbol(attribute), reading);
    if (sample.code === undefined) return [];
    return [{ ...rest, about: [], call: withValue(call, attribute.name, sample) }];
  };
  const has = ({ taken }: Base, name: string): boolean => taken.some((each) => each.name === name);
  const free = base.taken.filter(({ name }) => !named.includes(name));
  const tried = [
    ...free.filter(({ name }) => COMMON.includes(name)),
    ...(bases.length === 1 ? free.filter(isParticular).slice(0, MAX_PARTICULAR) : []),
    ...(bases.length === 1 ? free.filter(({ name }) => name in TELLING) : []),
  ];
  const gone = base.dropped.filter(
    ({ name }) => !named.includes(name) && !bases.some((each) => has(each, name)),
  );
  return [
    ...tried.flatMap((each) =>
      probe(each, { title: "Inherited attributes", expectation: "compile" }),
    ),
    ...gone.flatMap((each) =>
      probe(each, { title: "An attribute that the task omits", expectation: "reject" }),
    ),
    ...Object.entries(TELLING)
      .filter(([name]) => !named.includes(name) && !bases.some((each) => has(each, name)))
      .map(([name, value]): Probe => ({
        title: "A prop that is not in the task",
        expectation: "reject",
        about: [],
        call: withValue(call, name, written(value, reading)),
      })),
  ];
}

/** Each element is tried with each attribute, and the original says which go together. */
function chosenProbes({ reading, elementRule, props }: Original): Probe[] {
  const [prop] = elementRule?.props ?? [];
  if (prop === undefined) return [];
  const base = baseCall(reading, [prop]);
  const attributes = Object.entries({ ...TELLING, className: '"text"' }).filter(
    ([name]) => !props.some((each) => each.name === name),
  );
  return [undefined, '"a"', '"button"', '"span"'].flatMap((tag) => {
    const chosen = tag ? withValue(base, prop, written(tag, reading)) : base;
    return attributes.flatMap(([name, value]): Probe[] => {
      const call = withValue(chosen, name, written(value, reading));
      return [
        {
          title: `An attribute of the element that ${code(prop)} names`,
          expectation: "compile",
          about: [],
          call,
        },
        { title: "An attribute of another element", expectation: "reject", about: [], call },
      ];
    });
  });
}

export function elementProbes(original: Original): Probe[] {
  return [
    ...original.bases.flatMap((base) => baseProbes(original, base)),
    ...chosenProbes(original),
  ];
}
