import type { Compiler } from "../../compiler/compiler";
import { errorsIn } from "../../compiler/diagnostics";
import { applyEdits } from "../../compiler/editing/text-edit";
import { openSnippet, SNIPPET_PATH } from "../../compiler/open-snippet";
import type { SnippetFix } from "../model";
import type { RulesRequest } from "../read";
import type { FixStep } from "./cost";
import { fixAll } from "./fix-all";
import type { Version, Workspace } from "./workspace";

/**
 * Fixes one component of an editor's text, in short steps. A wrong call in that text does not hold
 * a fix back, since to see it rejected is the point.
 */
export function* fixSnippet(
  compiler: Compiler,
  { snippet: { source, options }, subject }: RulesRequest,
): Generator<FixStep, SnippetFix> {
  function versionOf(text: string): Version {
    const snippet = { source: text, options };
    const { program } = openSnippet(compiler, snippet);
    return {
      program,
      errorsIn: (file) => errorsIn(program, file),
      compilerAt: () => compiler,
      snippetOf: () => snippet,
      hasUnresolvedTypes: () => true,
    };
  }
  const workspace: Workspace = {
    first: versionOf(source),
    revise: (texts) => versionOf(texts.get(SNIPPET_PATH) ?? source),
    importersOf: () => [],
    isEditable: (path) => path === SNIPPET_PATH,
    nameOf: (path) => (path === SNIPPET_PATH ? "" : path),
  };
  const targets = [{ name: subject, path: SNIPPET_PATH }];
  const { fixes, changes } = yield* fixAll(workspace, { targets, allowBreaking: true });
  return { fixes, source: applyEdits(source, changes) };
}
