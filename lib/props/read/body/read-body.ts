// Finds the rules in a component's body, by running it on paper with one or a few props assumed.
import ts from "typescript";
import { combinations, countCombinations, unique } from "../../../support/lists";
import { interpret, type Body, type Outcome, type RunOptions } from "./interpreter";
import { Names } from "./names";
import {
  anyValueOf,
  isNumber,
  isOff,
  propsOfCode,
  statesOfProp,
  type BodyProp,
  type PropState,
} from "./prop-states";
import { NO_PROPS, union, UNKNOWN } from "./values";

/** A prop that decides what becomes of another. */
export interface Gate {
  prop: BodyProp;
  all: PropState[];
  /** The states in which the rule is broken. */
  breaking: PropState[];
  /** It alone sets an attribute such as `disabled` or `aria-invalid`. */
  isShownAsState: boolean;
  /** In a breaking state the component renders nothing at all. */
  hidesAll: boolean;
}

/** What happens to `prop` when every gate is in one of its breaking states. */
export interface BodyRule {
  effect: "ignored" | "warns" | "throws";
  prop: BodyProp;
  /** The complaint is that `prop` is missing, rather than that it is passed. */
  isMissing?: boolean;
  gates: Gate[];
  /** Where `prop` is read, or the warning or `throw`; and the checks that lead there. */
  prove(): { places: ts.Node[]; checks: ts.Node[] };
}

export interface BodyReading {
  code: ts.Node;
  props: Map<string, BodyProp>;
  rules: BodyRule[];
}

type Assumed = [prop: string, state: PropState][];

/** Expressions evaluated for one component, in all its runs. */
const MAX_STEPS = 400_000;
const MAX_GATES = 3;
const MAX_COMBINATIONS = 128;

const eachOf = (name: string, states: PropState[]): Assumed => states.map((each) => [name, each]);

function findRules(body: Body, props: Map<string, BodyProp>): BodyRule[] {
  const open = new Map([...props].map(([name, prop]) => [name, anyValueOf(prop)]));
  const outcomes = new Map<string, Outcome | undefined>();
  function run(assumed: Assumed, options: RunOptions = {}): Outcome | undefined {
    const settings = assumed.map(([name, { kind, literal }]) => [name, kind, literal]).sort();
    const { isDevelopment, skippedCheck: check } = options;
    const key = JSON.stringify([settings, isDevelopment, check?.pos, check?.end]);
    if (!outcomes.has(key)) {
      const fields = new Map([
        ...open,
        ...assumed.map(([name, { field }]) => [name, field] as const),
      ]);
      const given = { kind: "object", fields, others: UNKNOWN, reads: NO_PROPS } as const;
      outcomes.set(key, interpret(body, given, options));
    }
    return outcomes.get(key);
  }

  const base = run([]);
  if (!base) return [];
  const current = [...props.values()].filter(({ isDeprecated }) => !isDeprecated);
  const complainedOf = union(...base.complaints.map(({ guards }) => guards));
  const checked = union(...base.checks.values(), complainedOf);
  const states = new Map(
    current
      .filter(({ name }) => checked.has(name))
      .map((prop) => {
        const compared = [...(base.comparedWith.get(prop.name) ?? [])];
        return [
          prop,
          statesOfProp(prop, compared, complainedOf.has(prop.name), body.names.checker),
        ];
      }),
  );
  const statesOf = (prop: BodyProp): PropState[] => states.get(prop) ?? [];
  const absent = (some: BodyProp[]): Assumed =>
    some.flatMap((prop) => eachOf(prop.name, statesOf(prop).slice(0, 1)));
  const gateOf = (prop: BodyProp, breaking: PropState[]): Gate => ({
    prop,
    all: statesOf(prop),
    breaking,
    isShownAsState: base.shownAsState.has(prop.name),
    hidesAll: breaking.some((state) => run([[prop.name, state]])?.rendersNothing),
  });
  const waysToBreak = (gates: Gate[]): Assumed[] =>
    combinations(gates.map(({ prop, breaking }) => eachOf(prop.name, breaking)));
  const checksOn = (names: string[]): ts.Node[] =>
    [...base.checks].flatMap(([node, reads]) =>
      names.some((each) => reads.has(each)) ? node : [],
    );

  function ignoredRules(prop: BodyProp): BodyRule[] {
    const isIgnored = (assumed: Assumed, options?: RunOptions): boolean =>
      run(assumed, options)?.matters.has(prop.name) === false;
    const others = [...states.keys()].filter((each) => each !== prop);
    const found = others.flatMap((other): Gate[][] => {
      const breaking = statesOf(other).filter((state) => isIgnored([[other.name, state]]));
      const isRule = breaking.length > 0 && breaking.length < statesOf(other).length;
      return isRule ? [[gateOf(other, breaking)]] : [];
    });

    // It may need any one of several props. Leave them all out, then put back each that plays no part.
    let needed = others.filter((each) => !each.isRequired && !isIgnored(absent([each])));
    if (needed.length > 1 && isIgnored(absent(needed))) {
      for (const other of needed) {
        const fewer = needed.filter((each) => each !== other);
        if (isIgnored(absent(fewer))) needed = fewer;
      }
      const gates = needed.map((each) => gateOf(each, statesOf(each).slice(0, 1)));
      for (const gate of gates.length <= MAX_GATES ? gates : []) {
        const rest = waysToBreak(gates.filter((each) => each !== gate));
        gate.breaking = gate.all.filter((state) =>
          rest.every((way) => isIgnored([...way, [gate.prop.name, state]])),
        );
      }
      const isRule =
        gates.every(({ all, breaking }) => breaking.length < all.length) &&
        !run(absent(needed))?.rendersNothing;
      if (isRule && gates.length <= MAX_GATES) found.push(gates);
    }

    return found.map((gates) => ({
      effect: "ignored",
      prop,
      gates,
      prove() {
        const [way = []] = waysToBreak(gates);
        const reached = checksOn(gates.map((gate) => gate.prop.name)).filter((node) =>
          run(way)?.checks.has(node),
        );
        const decisive = reached.filter((skippedCheck) => !isIgnored(way, { skippedCheck }));
        const places = [...(base?.uses.get(prop.name) ?? [])];
        const all = decisive.length > 0 ? decisive : reached;
        // A default is a check too, but it explains the rule only if no other does.
        const written = all.filter((node) => !ts.isBindingElement(node) && !ts.isParameter(node));
        return { places, checks: written.length > 0 ? written : all };
      },
    }));
  }

  function complaintRules(node: ts.Node, throws: boolean, guards: BodyProp[]): BodyRule[] {
    const choices = guards.map((prop) => eachOf(prop.name, statesOf(prop)));
    if (guards.length < 2 || countCombinations(choices) > MAX_COMBINATIONS) return [];
    const rows = combinations(choices);
    const complaintsIn = (row: Assumed): ts.Node[] =>
      (run(row, { isDevelopment: true })?.complaints ?? []).flatMap((each) =>
        each.isCertain && each.throws === throws ? each.node : [],
      );
    const rowsWith = (assumed: Assumed): Assumed[] =>
      rows.filter((row) =>
        assumed.every(([name, state]) => row.some((each) => each[0] === name && each[1] === state)),
      );
    const always = (assumed: Assumed): boolean =>
      rowsWith(assumed).every((row) => complaintsIn(row).length > 0) &&
      rowsWith(assumed).some((row) => complaintsIn(row).includes(node));
    const ruleOf = (prop: BodyProp, gates: Gate[], isMissing: boolean): BodyRule => ({
      effect: throws ? "throws" : "warns",
      prop,
      gates,
      isMissing,
      prove() {
        const around = ts.findAncestor(node, ts.isIfStatement);
        return { places: [node], checks: around ? [around.expression] : [] };
      },
    });

    const pairs = guards.flatMap((prop) => {
      const passed = statesOf(prop).filter((state) => !isOff(state) && state.kind !== "empty");
      const sides = [eachOf(prop.name, passed), prop.isRequired ? [] : absent([prop])];
      return sides.flatMap((side, at) => {
        if (side.length === 0 || prop.isRequired || side.every((each) => always([each]))) return [];
        return guards.flatMap((other) => {
          const breaking = (other === prop ? [] : statesOf(other)).filter(
            (state) =>
              !always([[other.name, state]]) &&
              side.every((each) => always([each, [other.name, state]])),
          );
          return breaking.length > 0 ? [ruleOf(prop, [gateOf(other, breaking)], at === 1)] : [];
        });
      });
    });
    const [first, ...rest] = guards;
    const needsOne = pairs.length === 0 && guards.every(({ isRequired }) => !isRequired);
    if (!first || !needsOne || !always(absent(guards))) return pairs;
    const isEnough = (prop: BodyProp): boolean =>
      !always(absent(guards.filter((each) => each !== prop)));
    const gates = rest.map((prop) => gateOf(prop, statesOf(prop).slice(0, 1)));
    return guards.every(isEnough) ? [ruleOf(first, gates, true)] : [];
  }

  const complaints = unique(base.complaints.map(({ node }) => node)).flatMap((node) => {
    const same = base.complaints.filter((each) => each.node === node);
    const guards = union(...same.map((each) => each.guards));
    const among = [...states.keys()].filter(({ name }) => guards.has(name));
    const throws = same.some((each) => each.throws);
    return among.length === guards.size && among.length <= MAX_GATES + 1
      ? complaintRules(node, throws, among)
      : [];
  });
  const readable = current.filter(
    ({ name, isRequired }) =>
      !isRequired && base.matters.has(name) && base.uses.has(name) && !base.handedOn.has(name),
  );
  return [...complaints, ...readable.flatMap(ignoredRules)];
}

const namesByChecker = new WeakMap<ts.TypeChecker, Names>();
const readings = new WeakMap<Names, WeakMap<ts.Node, BodyReading>>();

export function namesOf(checker: ts.TypeChecker): Names {
  const names = namesByChecker.get(checker) ?? new Names(checker);
  namesByChecker.set(checker, names);
  return names;
}

/** `undefined` if the component's code cannot be found, as for a package or an unknown wrapper. */
export function readBody(
  component: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): BodyReading | undefined {
  const names = namesOf(checker);
  const declaration = names.declarationOf(component);
  const found = names.implementationOf(declaration);
  if (!declaration || !found) return undefined;
  const known = readings.get(names) ?? new WeakMap<ts.Node, BodyReading>();
  readings.set(names, known);
  const kept = known.get(declaration);
  if (kept) return kept;

  const { code, via } = found;
  const props = propsOfCode(code, names);
  const body: Body = {
    code,
    names,
    defaults: names.assignedDefaults(via),
    numbers: new Set([...props.values()].filter(isNumber).map(({ name }) => name)),
    changeable: new Set(),
    handedProps: new Set(),
    knownCalls: new Map(),
    stepsLeft: MAX_STEPS,
  };
  const reading = { code, props, rules: props.size > 1 ? findRules(body, props) : [] };
  known.set(declaration, reading);
  return reading;
}
