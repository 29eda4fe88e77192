// The next edit to try for a component: for its worst finding, or for all the clauses on some props.
import ts from "typescript";
import { applyEdits } from "../../compiler/editing/text-edit";
import { findComments } from "../../compiler/syntax";
import type { Confirmed } from "../findings";
import type { Blocker, Clause } from "../model";
import { defaultOf } from "../read";
import { inFile, type FileEdit } from "./changes";
import { enforceRule } from "./enforce-rule";
import { expectRules, expectUnionKept, type Expectations } from "./expectations";
import { createRealNodes, createRewrite, Unfixable, type Site, type Writer } from "./rewrite";
import { readRules, type Usage } from "./rule-union";
import {
  examine,
  fileAt,
  routeIn,
  type Examined,
  type Target,
  type Version,
  type Workspace,
} from "./workspace";
import { writersFor } from "./writers";

export interface Proposal {
  edits: FileEdit[];
  expectations: Expectations;
}

const clauseOf = ({ finding: { detail } }: Confirmed): Clause | undefined =>
  "clause" in detail ? detail.clause : undefined;

/** A flaw in a union goes first, and alone. Clauses that share a prop go into one union. */
export function nextFindings(open: Confirmed[]): Confirmed[] {
  const first = open.find((each) => !clauseOf(each)) ?? open[0];
  const chosen = new Set(first ? [first] : []);
  for (const { finding } of chosen) {
    const isLinked = (other: Confirmed): boolean =>
      "clause" in finding.detail &&
      !!clauseOf(other) &&
      other.finding.props.some((name) => finding.props.includes(name));
    for (const other of open.filter(isLinked)) chosen.add(other);
  }
  return open.filter((each) => chosen.has(each));
}

/** A rule from the body has its defaults built in, and tests a flag's value. A comment may do neither. */
function usageIn(findings: Confirmed[], { reading, compiler }: Examined): Usage {
  const commented = findings.filter(({ finding }) => finding.kind === "documented-only");
  const defaults = new Map(
    commented
      .flatMap(({ finding }) => finding.props)
      .flatMap((name) => {
        const value = defaultOf(name, reading, compiler.project);
        return value === undefined || value === "0" ? [] : [[name, value] as const];
      }),
  );
  const mustBeOn = findings.flatMap((each) =>
    commented.includes(each)
      ? each.example.call.flatMap(({ name, sample }) => (sample.label === "false" ? [name] : []))
      : each.finding.props,
  );
  return { defaults, mustBeOn: [...mustBeOn, ...defaults.keys()] };
}

function siteOf(target: Target, { reading }: Examined, version: Version): Site {
  return {
    reading,
    route: routeIn(reading),
    program: version.program,
    real: createRealNodes(reading, fileAt(version, target.path)),
    hasRule(declaration, clause) {
      const name = ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
      const other = name
        ? examine({ name, path: declaration.getSourceFile().fileName }, version)
        : undefined;
      return !!other?.findings.some(
        (each) => JSON.stringify(clauseOf(each)) === JSON.stringify(clause),
      );
    },
  };
}

function plan(
  findings: Confirmed[],
  examined: Examined,
  site: Site,
): { writers: Writer[]; expect(): Expectations } {
  const { reading } = site;
  const [first] = findings;
  const clauses = findings.flatMap((each) => clauseOf(each) ?? []);
  if (first && clauses.length === 0) {
    const { detail, props } = first.finding;
    return {
      writers: writersFor(detail, props, site),
      expect: () => expectUnionKept(first, reading),
    };
  }
  const rules = readRules(clauses, usageIn(findings, examined), reading);
  const isOfType = findings.every(({ finding }) => finding.kind === "documented-only");
  return {
    writers: enforceRule(rules, isOfType, site),
    expect: () => expectRules(rules, findings, reading),
  };
}

function losesComment(edits: FileEdit[], version: Version): boolean {
  const squeeze = (text: string): string => text.replace(/\s+/g, "");
  return [...new Set(edits.map(({ path }) => path))].some((path) => {
    const [file, own] = [fileAt(version, path), inFile(edits, path)];
    const after = squeeze(applyEdits(file.text, own));
    return findComments(file).some(
      ({ start, end, text }) =>
        own.some((edit) => edit.start < end && start < edit.end) && !after.includes(squeeze(text)),
    );
  });
}

/** The same for an edit wherever it has moved to. */
export const signatureOf = (edits: FileEdit[]): string =>
  JSON.stringify(edits.map(({ path, text }) => [path, text]));

/** The first edit that has not been tried, or why there is none. */
export function propose(
  findings: Confirmed[],
  tried: ReadonlyMap<string, Blocker>,
  {
    target,
    examined,
    version,
    workspace,
  }: { target: Target; examined: Examined; version: Version; workspace: Workspace },
): Proposal | Blocker {
  let blocker: Blocker = { kind: "no-edit" };
  function attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unfixable)) throw error;
      if (blocker.kind === "no-edit") blocker = error.blocker;
      return undefined;
    }
  }
  const planned = attempt(() => plan(findings, examined, siteOf(target, examined, version)));
  const last = [...tried.values()].at(-1);
  for (const write of planned?.writers ?? []) {
    if (write.helpsWith && !write.helpsWith.includes((last ?? blocker).kind)) continue;
    const edits = attempt(() => {
      const rewrite = createRewrite();
      write(rewrite);
      const locked = rewrite.edits.find(({ path }) => !workspace.isEditable(path));
      if (locked)
        throw new Unfixable({ kind: "not-editable", file: workspace.nameOf(locked.path) });
      if (losesComment(rewrite.edits, version)) throw new Unfixable({ kind: "loses-code" });
      return rewrite.edits;
    });
    if (planned && edits?.length && !tried.has(signatureOf(edits)))
      return { edits, expectations: planned.expect() };
  }
  return blocker;
}
