// Which combinations of a group's props are tried, and what the task says of each.
import { allOf, anyOf, code, describeClause, fewOf } from "../../../props/messages";
import { satisfies, type Clause } from "../../../props/model";
import {
  ABSENT,
  anchorsOf,
  baseCall,
  casesOf,
  describePoint,
  distinct,
  isAdmitted,
  leastOf,
  propsOf,
  sizeOf,
  toCall,
  toPassed,
  type Call,
  type Group,
  type Point,
} from "../../../props/probe";
import { pointsToTry } from "../../../props/rules";
import { combinations, countCombinations } from "../../../support/lists";
import type { Original } from "../original";
import { withValue, type Probe } from "./probe";
import { valuesOf } from "./values";

const MAX_COMPLETE = 36;
const MAX_SETTINGS = 3;
const MAX_EXTRAS = 6;

export type Ruled = Original["ruled"][number];

export const leastCalls = (group: Group): Call[] =>
  casesOf(group).map((each) => toCall(leastOf(each), group.keys));

/**
 * What is passed besides the group's props. The other rules move on together, a member at a time,
 * so that a mistake in one member of a multiplied union is met without trying the whole product.
 */
export function settingsFor({ reading, ruled }: Original, group: Group): [Call, ...Call[]] {
  const others = ruled.map((each) => each.group).filter((each) => each !== group);
  const choices = others.map(leastCalls);
  const shared = baseCall(reading, [group, ...others].flatMap(propsOf));
  const count = Math.min(MAX_SETTINGS, Math.max(1, ...choices.map(({ length }) => length)));
  const setting = (at: number): Call => [
    ...shared,
    ...choices.flatMap((calls) => calls[at % calls.length] ?? []),
  ];
  return [setting(0), ...Array.from({ length: count - 1 }, (_, at) => setting(at + 1))];
}

/** The setting with optional free props added, which catches an answer that ties one into a rule. */
function withExtras(setting: Call, { props, reading }: Original): Call {
  const extras = props.filter(({ isRuled, isRequired }) => !isRuled && !isRequired);
  return extras.slice(0, MAX_EXTRAS).reduce((call, { name, types }) => {
    const [sample] = types.flatMap((type) => valuesOf(type, reading));
    return sample ? withValue(call, name, sample) : call;
  }, setting);
}

/** The states of each key. One that every member requires is never left out. */
export function domainsOf(group: Group): number[][] {
  const meant = casesOf(group);
  return group.keys.map(({ states }, key) =>
    [...states.keys()].filter(
      (state) => state !== ABSENT || meant.some(({ admits }) => admits[key]?.includes(ABSENT)),
    ),
  );
}

export function pointsOf({ group, clauses }: Ruled): Point[] {
  const { keys } = group;
  const meant = casesOf(group);
  const domains = domainsOf(group);
  const fullest = meant.map(({ admits }) => admits.map((states) => states.find(Boolean) ?? ABSENT));
  const points =
    countCombinations(domains) <= MAX_COMPLETE
      ? combinations(domains)
      : distinct([...pointsToTry(keys, meant, clauses), ...fullest]);
  return points.toSorted((a, b) => sizeOf(a) - sizeOf(b));
}

export const brokenBy = (point: Point, { group, clauses }: Ruled): Clause[] =>
  clauses.filter((clause) => !satisfies(clause, toPassed(point, group.keys)));

export function violationTitle([clause]: Clause[], { reading }: Original): string {
  const { notation } = reading.receiver;
  return clause ? `Breaks this rule: ${describeClause(clause, { notation })}` : "";
}

/** Names the member that a valid combination belongs to. */
export function memberTitle(point: Point, group: Group, { reading }: Original): string {
  const member = casesOf(group).find((each) => isAdmitted(point, [each]));
  const all = fewOf(group.keys.map(({ name }) => code(name)));
  if (!member) return `Combinations of ${allOf(all)} that no rule forbids`;
  const least = describePoint(leastOf(member), group.keys, reading.receiver.notation);
  return least.length > 0
    ? `With ${allOf(least.map(code))}`
    : `Calls that do not need ${anyOf(all)}`;
}

export function ruleProbes(original: Original, ruled: Ruled): Probe[] {
  const { group } = ruled;
  const { keys } = group;
  const about = propsOf(group);
  const meant = casesOf(group);
  const anchors = meant.flatMap((each) => anchorsOf(each, keys)).map(String);
  const [plain, ...others] = settingsFor(original, group);
  const full = withExtras(plain, original);
  const settings: [Call, ...Call[]] = [plain, ...others, ...(full === plain ? [] : [full])];
  const points = pointsOf(ruled);

  return points.flatMap((point, at): Probe[] => {
    // With many points, each takes one setting in turn.
    const own = points.length > MAX_COMPLETE ? [settings[at % settings.length] ?? []] : settings;
    const calls = own.map((setting) => [...setting, ...toCall(point, keys)]);
    const broken = brokenBy(point, ruled);
    if (broken.length > 0) {
      const title = violationTitle(broken, original);
      return calls.map((call) => ({ title, expectation: "reject", about, broken, call }));
    }
    const call = [...settings[0], ...toCall(point, keys)];
    const valid = {
      title: memberTitle(point, group, original),
      expectation: "compile",
      about,
    } as const;
    if (anchors.includes(String(point))) {
      const all = settings.map((setting) => [...setting, ...toCall(point, keys)]);
      return [
        ...all.map((each) => ({ ...valid, call: each })),
        { ...valid, call, form: "variable" },
      ];
    }
    if (isAdmitted(point, meant)) return calls.map((each) => ({ ...valid, call: each }));

    // No clause or member covers it, so the original decides which probe stays.
    const passed = describePoint(point, keys, original.reading.receiver.notation).map(code);
    const absent = keys.filter((_, key) => point[key] === ABSENT).map(({ name }) => code(name));
    const combination = [allOf(passed), absent.length > 0 ? `without ${allOf(absent)}` : ""]
      .join(" ")
      .trim();
    return [
      { ...valid, call, unlistedIn: original.ruled.indexOf(ruled) },
      {
        title: `Passing ${combination}`,
        expectation: "reject",
        about,
        call,
        unsaid: `A call ${passed.length > 0 ? "with " : ""}${combination} is rejected.`,
      },
    ];
  });
}
