// The next edit to try for a component: for its worst finding, or for all the clauses on some props.
import ts from "typescript";
import { applyEdits } from "../../compiler/editing/text-edit";
import { findComments } from "../../compiler/syntax";
import type { Confirmed } from "../findings";
import { propsIn, type Blocker, type Clause } from "../model";
import { inFile, type FileEdit } from "./changes";
import { enforceRule } from "./enforce-rule";
import { expectRules, expectUnionKept, type Expectations } from "./expectations";
import { createRealNodes, createRewrite, Unfixable, type Site, type Writer } from "./rewrite";
import { readRules } from "./rule-union";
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

/** A body tests a flag's value. A comment may only mean that it is passed, unless its example says otherwise. */
function flagsThatMustBeOn(findings: Confirmed[]): string[] {
  return findings.flatMap(({ finding, example }) =>
    finding.kind === "ignored-prop"
      ? finding.props
      : example.call.flatMap(({ name, sample }) => (sample.label === "false" ? [name] : [])),
  );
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

function plan(findings: Confirmed[], site: Site): { writers: Writer[]; expect(): Expectations } {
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
  if (clauses.flatMap(propsIn).length === 0) throw new Unfixable();
  const rules = readRules(clauses, flagsThatMustBeOn(findings), reading);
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
  tried: ReadonlySet<string>,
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
  const planned = attempt(() => plan(findings, siteOf(target, examined, version)));
  for (const write of planned?.writers ?? []) {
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
