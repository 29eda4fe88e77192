import { unique } from "../../support/lists";
import { propAt, ruledBy, typedRules, type Issue, type Spec } from "../form";
import { allOf, code, describeCondition, settingText } from "../messages";
import { applies, callsOver, passes, testFor, type FormCall } from "./calls";
import { listProps, toClause } from "./clauses";
import { goesByValue, tagsOf } from "./states";

/** Something that must stay possible, and what to say if it is not. */
interface Stake {
  isMetBy(call: FormCall): boolean;
  loss: string;
}

/** The widest first, so that a message names the greatest loss. */
function listStakes(spec: Spec, calls: FormCall[]): Stake[] {
  const props = ruledBy(spec.rules).map((prop) => ({
    isMetBy: (call: FormCall): boolean => passes(call, prop),
    loss: `${listProps(spec, [prop])} can never be passed`,
  }));
  const values = tagsOf(spec.rules).flatMap((tag) =>
    unique(calls.map(({ states }) => states.get(tag))).flatMap((state): Stake[] => {
      if (!state?.isPassed) return [];
      const [key, [value]] = [propAt(spec, tag).name, state.values];
      const what = value ? settingText({ key, value }, "jsx") : `any other value of ${code(key)}`;
      const isMetBy = ({ states }: FormCall): boolean => states.get(tag) === state;
      return [{ isMetBy, loss: `${what} can never be passed` }];
    }),
  );
  return [{ isMetBy: () => true, loss: "no combination of props is left" }, ...props, ...values];
}

function blame(index: number, culprits: number[], effect: string): Issue[] {
  const numbers = culprits.map((culprit) => String(culprit + 1));
  const cause =
    numbers.length === 0
      ? "This rule contradicts itself"
      : `This contradicts ${numbers.length > 1 ? "rules" : "rule"} ${allOf(numbers)}`;
  return [{ field: `rule-${index}`, message: `${cause}: ${effect}.` }];
}

/** Two rules that give a prop different types in a call that the other rules allow. */
function findTypeClash(
  spec: Spec,
  calls: FormCall[],
  faultsOf: (call: FormCall) => number[],
): Issue[] {
  const typed = typedRules(spec).filter(({ props }) => !props.some((p) => goesByValue(spec, p)));
  const positions = typed.map((rule) => spec.rules.indexOf(rule));
  for (const call of calls) {
    const faults = faultsOf(call);
    if (faults.length === 0 || !faults.every((fault) => positions.includes(fault))) continue;
    const late = typed[positions.findIndex((position) => faults.includes(position))];
    const early = typedRules(spec, late?.props[0]).find((rule) =>
      applies(toClause(spec, rule), call.passed),
    );
    if (!late || !early) continue;
    const conditions = [early, late].flatMap((rule) => toClause(spec, rule).when ?? []);
    const when = allOf(unique(conditions.map((condition) => describeCondition(condition))));
    const effect = `${when}, ${listProps(spec, late.props)} would be both ${code(early.type)} and ${code(late.type)}`;
    return blame(spec.rules.indexOf(late), [spec.rules.indexOf(early)], effect);
  }
  return [];
}

/** Blames the first rule that cannot be kept along with earlier ones, and names only those at fault. */
export function findContradiction(spec: Spec): Issue[] {
  const calls = callsOver(spec, ruledBy(spec.rules));
  const tests = spec.rules.map((rule) => testFor(spec, rule));
  const faults = new Map(
    calls.map((call) => [call, tests.flatMap((test, index) => (test(call) ? [] : index))]),
  );
  const faultsOf = (call: FormCall): number[] => faults.get(call) ?? [];
  const clash = findTypeClash(spec, calls, faultsOf);
  if (clash.length > 0) return clash;

  const stakes = listStakes(spec, calls);
  const keeping = (rules: number[]): FormCall[] =>
    calls.filter((call) => !faultsOf(call).some((fault) => rules.includes(fault)));
  for (const index of tests.keys()) {
    const earlier = [...tests.keys()].slice(0, index);
    const allowed = keeping([...earlier, index]);
    const lost = stakes.find(({ isMetBy }) => !allowed.some(isMetBy));
    if (!lost) continue;
    const culprits = earlier.reduce((kept, candidate) => {
      const without = kept.filter((each) => each !== candidate);
      return keeping([...without, index]).some(lost.isMetBy) ? kept : without;
    }, earlier);
    return blame(index, culprits, lost.loss);
  }
  return [];
}
