import { isAdmitted, isTag, misfits, type Case, type Point } from "../probe/cases";
import type { Key } from "../probe/groups";
import { ABSENT } from "../probe/states";

/**
 * The cases, widened to admit points that compiled against the author's intent. A union takes a
 * prop that its member does not mention, if no tag rules out the member that does.
 */
export function widen(cases: Case[], accepted: Point[], keys: Key[]): Case[] {
  const added = new Map<string, Case>();
  const strays = accepted.filter((point) => !isAdmitted(point, cases));
  for (const point of strays) {
    const hosts = cases.filter((each) =>
      misfits(point, each).every((key) => !keys[key]?.slots[each.member]),
    );
    if (hosts.length === 0) {
      added.set(String(point), { member: -1, admits: point.map((state) => [state]) });
    }
    for (const host of hosts) {
      const extra = misfits(point, host);
      const tagged = host.admits.map((states, at) => {
        const key = keys[at];
        return key && isTag(key) && key.slots[host.member] ? [point[at] ?? ABSENT] : states;
      });
      const id = JSON.stringify([host.member, tagged]);
      const admits = (added.get(id)?.admits ?? tagged).map((states, at) =>
        extra.includes(at) ? [...new Set([...states, point[at] ?? ABSENT])] : states,
      );
      added.set(id, { member: host.member, admits });
    }
  }
  const all = [...cases, ...added.values()];
  const covers = (a: Case, b: Case): boolean =>
    b.admits.every((states, key) => states.every((state) => a.admits[key]?.includes(state)));
  return all.filter(
    (each, at) =>
      !all.some((other, index) => covers(other, each) && (index < at || !covers(each, other))),
  );
}
