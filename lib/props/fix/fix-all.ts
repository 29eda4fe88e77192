// Fixes in rounds. Each round proposes one edit for each component and compiles them all in one
// program. Those that pass are kept, and the next round starts from the result: one fix can uncover
// another finding, and a second run must have nothing left to do.
import { applyEdits } from "../../compiler/editing/text-edit";
import { lineAt } from "../../compiler/syntax";
import { groupBy, unique } from "../../support/lists";
import { remember } from "../../support/remember";
import { unifiedDiff } from "../../support/text/unified-diff";
import type { Confirmed } from "../findings";
import { describeFix, describeManualFix } from "../messages";
import type { Blocker, Finding, FindingKind, Fix } from "../model";
import {
  compose,
  inFile,
  isSameEdit,
  positionAfter,
  positionBefore,
  touches,
  type Change,
} from "./changes";
import { checkGrowth, isSuspected, stallOf, type FixStep, type Stall } from "./cost";
import { checkEdit, keyOf, type Expectations } from "./expectations";
import {
  isolate,
  isWithin,
  newErrorsIn,
  spanOf,
  suspectsOf,
  type NewError,
  type Suspect,
} from "./new-errors";
import { nextFindings, propose, signatureOf } from "./propose";
import {
  examine,
  examineIfRuled,
  fileAt,
  keyOfTarget,
  routeOf,
  type Examined,
  type Target,
  type Version,
  type Workspace,
} from "./workspace";

export interface FixRequest {
  targets: Target[];
  /** Every kind, if it is left out. */
  kinds?: FindingKind[];
  /** Also apply the fixes that break callers. */
  allowBreaking: boolean;
  /** Where earlier runs of this request had to be stopped. */
  stalls?: Stall[];
}

export interface FixOutcome {
  fixes: Fix[];
  /** The edits to apply, against the first version, and the code that they give. */
  changes: Change[];
  last: Version;
}

type Steps<Result> = Generator<FixStep, Result>;

/** A place in the first version that an edit breaks. */
type Breakage = Pick<NewError, "path" | "at"> & { message: string };

/** What is known of one finding. It is open until it has a `status`. */
interface Entry {
  target: Target;
  finding: Finding;
  status?: Fix["status"];
  /** The edits that failed, and the first reason. */
  tried: Map<string, Blocker>;
  blocker?: Blocker;
  broken: Breakage[];
  /** For an edit that is not applied, what it would change. */
  preview?: Change[];
}

/** One component's part in an edit. Components that share a type may propose the same one. */
interface Job {
  entries: Entry[];
  target: Target;
  findings: Confirmed[];
  before: Examined;
  expectations: Expectations;
}

interface Attempt extends Suspect {
  jobs: Job[];
}

/** The components that an edit fixes, and the files that it can affect. */
interface Reach {
  components: string[];
  paths: ReadonlySet<string>;
}

const MAX_ROUNDS = 40;

const entriesOf = ({ jobs }: Attempt): Entry[] => jobs.flatMap(({ entries }) => entries);
const pathsOf = (edits: { path: string }[]): string[] => unique(edits.map(({ path }) => path));

const stepAt = (path: string, edits: Reach[]): FixStep => ({
  path,
  edits: edits.filter(({ paths }) => paths.has(path)).map(({ components }) => components),
});

/** Two fixes may both add the same helper type. It is added once. */
function editsOf(attempts: Attempt[]): Change[] {
  const all = attempts.flatMap((attempt) => attempt.edits.map((edit) => ({ edit, attempt })));
  return groupBy(all, ({ edit }) => JSON.stringify(edit)).map((same) => ({
    ...same[0].edit,
    owners: same.flatMap(({ attempt }) => entriesOf(attempt)),
  }));
}

/** `watched` are files to check after every edit, besides those that are likely to be affected. */
function* runRounds(
  workspace: Workspace,
  request: FixRequest,
  watched: string[],
): Steps<FixOutcome & { broken: string[]; reaches: Reach[] }> {
  const { first, nameOf } = workspace;
  const { stalls = [] } = request;
  const originalOf = (path: string): string => fileAt(first, path).text;
  const entries = new Map<Target, Map<string, Entry>>(
    request.targets.map((each) => [each, new Map()]),
  );
  const allEntries = (): Entry[] => [...entries.values()].flatMap((each) => [...each.values()]);
  let version = first;
  let changes: Change[] = [];
  let lastEdits: Change[] = [];
  const reaches: Reach[] = [];
  const reachOf = remember(({ edits, jobs }: Attempt): Reach => ({
    components: jobs.map(({ target }) => keyOfTarget(target)),
    paths: new Set([
      ...pathsOf([...edits, ...jobs.map(({ target }) => target)]),
      ...workspace.importersOf(pathsOf(edits), true),
    ]),
  }));

  function revise(attempts: Attempt[]): { next: Version; all: Change[] } {
    const all = compose(changes, editsOf(attempts), originalOf);
    const texts = pathsOf(all).map(
      (path) => [path, applyEdits(originalOf(path), inFile(all, path))] as const,
    );
    return { all, next: workspace.revise(new Map(texts)) };
  }

  /** Brings a target's entries up to date with its findings, and gives those that are open. */
  function openFindings(target: Target, findings: Confirmed[]): Map<Confirmed, Entry> {
    const known = entries.get(target) ?? new Map<string, Entry>();
    const wanted = findings.filter(({ finding }) => request.kinds?.includes(finding.kind) ?? true);
    const keys = wanted.map(({ finding }) => keyOf(finding));
    for (const [key, entry] of known) {
      if (keys.includes(key) || changes.some(({ owners }) => owners.includes(entry))) continue;
      // The fix of another finding has fixed this one too.
      const spans = routeOf(target, first).types.map(spanOf);
      const causes = changes.filter((change) => spans.some((span) => touches(span, change)));
      for (const { owners } of causes) owners.push(entry);
      if (causes.length === 0) known.delete(key);
      Object.assign(entry, { status: "ready", broken: [], preview: undefined });
    }
    return new Map(
      wanted.flatMap((confirmed) => {
        const { finding } = confirmed;
        const entry: Entry = known.get(keyOf(finding)) ?? {
          target,
          finding,
          tried: new Map(),
          broken: [],
        };
        known.set(keyOf(finding), entry);
        return entry.status ? [] : [[confirmed, entry] as const];
      }),
    );
  }

  /** Adds a target's next edit to the round, unless it touches another's, and so has to wait. */
  function* addAttempt(target: Target, attempts: Attempt[]): Steps<void> {
    const { name, path } = target;
    yield { path, edits: [], reading: { name, path } };
    const before = examineIfRuled(target, version);
    const open = openFindings(target, before?.findings ?? []);
    while (before && open.size > 0) {
      const findings = nextFindings([...open.keys()]);
      const own = findings.flatMap((each) => open.get(each) ?? []);
      const tried = new Map(own.flatMap((entry) => [...entry.tried]));
      yield { path, edits: [[keyOfTarget(target)]] };
      const proposal =
        stallOf(target, stalls) ??
        propose(findings, tried, { target, examined: before, version, workspace });
      if ("kind" in proposal) {
        for (const entry of own)
          Object.assign(entry, { status: "manual", blocker: entry.blocker ?? proposal });
        for (const each of findings) open.delete(each);
        continue;
      }
      const { edits, expectations } = proposal;
      const job = { entries: own, target, findings, before, expectations };
      const spans = routeOf(target, version).values.map(spanOf);
      const same = attempts.find((other) => JSON.stringify(other.edits) === JSON.stringify(edits));
      same?.jobs.push(job);
      same?.own.push(...spans);
      // A wrapper and the component inside it may each have their own edit for the one fault.
      const clashes = attempts.some(
        (other) =>
          other.edits.some((a) => edits.some((b) => touches(a, b) && !isSameEdit(a, b))) ||
          other.own.some((a) => spans.some((b) => isSameEdit(a, b))),
      );
      if (!same && !clashes) attempts.push({ edits, jobs: [job], own: spans });
      return;
    }
  }

  /** The edited files, those that import them, and those further on that name a fixed component. */
  function likelyAffected(attempts: Attempt[]): string[] {
    const edited = pathsOf(editsOf(attempts));
    const targets = attempts.flatMap(({ jobs }) => jobs.map(({ target }) => target));
    const names = targets.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
    const isNamedIn = (path: string): boolean =>
      names.some((name) => originalOf(path).includes(name));
    const far = workspace.importersOf(edited, true).filter(isNamedIn);
    const near = watched.filter((path) => attempts.some((each) => reachOf(each).paths.has(path)));
    return unique([...edited, ...workspace.importersOf(edited, false), ...far, ...near]);
  }

  function* errorsAfter(
    attempts: Attempt[],
    paths: string[],
    next = revise(attempts).next,
  ): Steps<NewError[]> {
    const [errors, edits]: [NewError[], Change[]] = [[], editsOf(attempts)];
    for (const path of paths) {
      yield stepAt(path, attempts.map(reachOf));
      errors.push(...newErrorsIn([path], version, next, edits));
    }
    return errors;
  }

  function reject(attempt: Attempt, blocker: Blocker): void {
    for (const entry of entriesOf(attempt)) {
      entry.tried.set(signatureOf(attempt.edits), blocker);
      if ((entry.blocker?.kind ?? "not-fixed") === "not-fixed") entry.blocker = blocker;
    }
  }

  /** The edits that make a type too large. Of several that do so together, all but one wait a round. */
  function* findOversized(attempts: Attempt[], next: Version): Steps<Attempt[]> {
    const oversized: Attempt[] = [];
    for (const target of request.targets) {
      const near = attempts.filter((each) => reachOf(each).paths.has(target.path));
      const spans = near.length > 0 ? routeOf(target, version).types.map(spanOf) : [];
      const [cause, ...others] = near.filter(
        ({ edits, jobs }) =>
          jobs.some((job) => job.target === target) ||
          edits.some((edit) => spans.some((span) => touches(span, edit))),
      );
      if (!cause || [cause, ...others].some((each) => oversized.includes(each))) continue;
      yield stepAt(target.path, [cause, ...others].map(reachOf));
      const blocker = checkGrowth(target, version, next);
      if (blocker && others.length === 0) reject(cause, blocker);
      if (blocker) oversized.push(...(others.length > 0 ? others : [cause]));
    }
    return oversized;
  }

  function* blame(attempts: Attempt[], next: Version): Steps<[NewError, Attempt][]> {
    const errors = yield* errorsAfter(attempts, likelyAffected(attempts), next);
    const pointed = errors.map((error) => ({
      error,
      suspects: suspectsOf(error, attempts, version),
    }));
    const unsure = pointed.filter(({ suspects }) => suspects.length !== 1);
    const suspects = unique(
      unsure.flatMap((each) => (each.suspects.length > 0 ? each.suspects : attempts)),
    );
    return [
      ...pointed.flatMap(({ error, suspects: [only, other] }): [NewError, Attempt][] =>
        only && !other ? [[error, only]] : [],
      ),
      ...(yield* isolate(
        unsure.map(({ error }) => error),
        suspects,
        errorsAfter,
      )),
    ];
  }

  const toBreakage = ({ path, at, describe }: NewError): Breakage => ({
    path,
    at: positionBefore(at, inFile(changes, path)).at,
    message: describe(),
  });

  /** An error in the component, or in a helper beside it, is no caller's fault. */
  function codeBrokenBy(attempt: Attempt, errors: NewError[]): Blocker | undefined {
    const homes = pathsOf([...attempt.own, ...attempt.edits]);
    const error = errors.find(
      (each) =>
        each.isInNewText ||
        isWithin(each, attempt.own) ||
        (!each.isMismatch && homes.includes(each.path)),
    );
    if (!error) return undefined;
    const { path, at, message } = toBreakage(error);
    return {
      kind: "breaks-code",
      file: nameOf(path),
      line: lineAt(fileAt(first, path), at),
      error: message,
    };
  }

  /** Compiles the edits together, and again without those that fail, until all that are left pass. */
  function* settle(proposed: Attempt[]): Steps<void> {
    const checked = new Set<Attempt>();
    for (let attempts = proposed; attempts.length > 0;) {
      const { next, all } = revise(attempts);
      const oversized = checked.size === 0 ? yield* findOversized(attempts, next) : [];
      if (oversized.length > 0) {
        attempts = attempts.filter((each) => !oversized.includes(each));
        continue;
      }
      const blamed = yield* blame(attempts, next);
      const passed = new Map<Attempt, Breakage[]>();
      for (const attempt of attempts) {
        const errors = blamed.flatMap(([error, cause]) => (cause === attempt ? [error] : []));
        let blocker = codeBrokenBy(attempt, errors);
        for (const { target, expectations, findings, before } of checked.has(attempt)
          ? []
          : attempt.jobs) {
          yield stepAt(target.path, [reachOf(attempt)]);
          blocker ??= checkEdit(expectations, findings, before, examine(target, next));
        }
        checked.add(attempt);
        const broken = blocker ? [] : errors.map(toBreakage);
        if (!blocker && (broken.length === 0 || request.allowBreaking)) {
          passed.set(attempt, broken);
          continue;
        }
        if (blocker) {
          reject(attempt, blocker);
          continue;
        }
        const preview = compose(changes, editsOf([attempt]), originalOf);
        for (const entry of entriesOf(attempt))
          Object.assign(entry, { status: "breaks-callers", broken, preview });
      }
      if (passed.size === attempts.length) {
        // A caller that was in the way of an earlier fix may have been fixed itself just now.
        const fixedFiles = attempts.flatMap(({ own }) => pathsOf(own));
        for (const entry of allEntries()) {
          const isCleared = entry.broken.every(({ path }) => fixedFiles.includes(path));
          if (entry.preview && isCleared && !proposed.flatMap(entriesOf).includes(entry))
            Object.assign(entry, { status: undefined, broken: [], preview: undefined });
        }
        for (const [attempt, broken] of passed) {
          const status = broken.length > 0 ? "breaks-callers" : "ready";
          for (const entry of entriesOf(attempt)) Object.assign(entry, { status, broken });
        }
        reaches.push(...attempts.map(reachOf));
        [version, changes, lastEdits] = [next, all, editsOf(attempts)];
        return;
      }
      attempts = [...passed.keys()];
    }
  }

  function isStale(target: Target): boolean {
    if ([...(entries.get(target)?.values() ?? [])].some(({ status }) => !status)) return true;
    const edited = pathsOf(lastEdits);
    const { values, types } =
      edited.length > 0 ? routeOf(target, version) : { values: [], types: [] };
    return [...values, ...types].some((node) => edited.includes(node.getSourceFile().fileName));
  }

  const suspected = request.targets.filter((target) => isSuspected(target, stalls));
  for (let round = 0; round < MAX_ROUNDS * (1 + suspected.length); round += 1) {
    const attempts: Attempt[] = [];
    for (const target of round === 0 ? request.targets : request.targets.filter(isStale))
      yield* addAttempt(target, attempts);
    if (attempts.length === 0) break;
    lastEdits = [];
    const alone = attempts.find(({ jobs }) =>
      jobs.some(({ target }) => suspected.includes(target)),
    );
    yield* settle(alone ? [alone] : attempts);
  }

  function toFix(entry: Entry): Fix {
    const {
      target,
      finding,
      status = "manual",
      blocker = { kind: "no-edit" },
      preview = changes,
    } = entry;
    const own = status === "manual" ? [] : preview.filter(({ owners }) => owners.includes(entry));
    const diffs = pathsOf(own).map((path) =>
      unifiedDiff(nameOf(path), originalOf(path), applyEdits(originalOf(path), inFile(own, path))),
    );
    const inOrder = entry.broken.toSorted((a, b) => a.path.localeCompare(b.path) || a.at - b.at);
    const callers = inOrder.map(({ path, at, message }) => ({
      file: nameOf(path),
      line: lineAt(fileAt(first, path), at),
      lineAfter: lineAt(fileAt(version, path), positionAfter(at, inFile(changes, path))),
      message,
    }));
    return {
      component: target.name,
      file: nameOf(target.path),
      kind: finding.kind,
      props: finding.props,
      status,
      diff: diffs.join(""),
      brokenCallers: groupBy(callers, ({ file, line }) => `${file}:${line}`).map(([each]) => each),
      message:
        status === "manual" ? describeManualFix(blocker, finding) : describeFix(finding.detail),
    };
  }
  const applied = allEntries().filter(({ preview }) => !preview);
  return {
    fixes: allEntries().map(toFix),
    changes,
    last: version,
    reaches,
    broken: pathsOf(applied.flatMap(({ broken }) => broken)),
  };
}

/** Finds an edit for each finding of these targets, and checks it by compiling. It writes nothing. */
export function* fixAll(workspace: Workspace, request: FixRequest): Steps<FixOutcome> {
  // Rounds check only the likely files. If any other turns out to break, they run again and check it too.
  const stalled = request.stalls?.flatMap(({ path, edits }) => (edits.length > 1 ? path : []));
  for (const watched = unique(stalled ?? []); ;) {
    const { broken, reaches, ...outcome } = yield* runRounds(workspace, request, watched);
    const edited = pathsOf(outcome.changes);
    const missed: string[] = [];
    for (const path of workspace.importersOf(edited, true)) {
      if (watched.includes(path) || broken.includes(path)) continue;
      yield stepAt(path, reaches);
      if (newErrorsIn([path], workspace.first, outcome.last, outcome.changes).length > 0)
        missed.push(path);
    }
    if (missed.length === 0) return outcome;
    watched.push(...missed);
  }
}
