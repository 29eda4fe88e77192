import { openSnippet } from "../../compiler/open-snippet";
import { watchOutline, type IsTrusted } from "../../compiler/outline";
import type { Snippet } from "../../compiler/snippet";
import type { TypePack } from "../../compiler/type-packs";
import { openAnswer } from "../../course/grading/open-answer";
import type { FixRules, WriteRules } from "../../course/grading/types";
import { checkSnippet, reportOn, type Report } from "../../props/explain";
import { compiler, stepper, withCompiler } from "./bind";
import { SHARED_MODULES } from "./shared-modules";
import type { tools } from "./tools";

let isTrusted: IsTrusted = () => true;

/** Compiles the answer along with its cases, so that `compileAnswer` can reuse the work. */
function checkAnswer(rules: WriteRules | FixRules, source: string): Report {
  return reportOn(openAnswer(compiler, rules, source));
}

/** What the worker starts with. Every call carries its own text, so none can go stale here. */
export const api = {
  addTypes(json: ArrayBuffer): void {
    compiler.addTypes(JSON.parse(new TextDecoder().decode(json)) as TypePack);
    // Parse the libraries now, so that the first check does not spend its time limit on them.
    isTrusted = watchOutline(openSnippet(compiler, { source: "" }).program);
  },

  /** Takes the bundle of `tools.ts` from the page, because the worker's policy lets it fetch nothing. */
  addTools(script: ArrayBuffer): void {
    const load = new Function(
      "shared",
      `${new TextDecoder().decode(script)}\nreturn bundle.tools;`,
    );
    Object.assign(api, load(SHARED_MODULES));
  },

  ping(): void {},
  abandon: stepper.abandon,

  check: withCompiler(checkSnippet),
  checkAnswer,
  /** The one call that may come before the `dom` pack. It gives nothing if that pack is needed. */
  tryCheck(snippet: Snippet, rules?: WriteRules | FixRules): Report | undefined {
    const report = rules ? checkAnswer(rules, snippet.source) : checkSnippet(compiler, snippet);
    return isTrusted(snippet, report.problems, rules?.cases) ? report : undefined;
  },
};

export type WorkerApi = typeof api & typeof tools;
