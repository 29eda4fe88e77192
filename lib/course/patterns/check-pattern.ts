import type { Problem } from "../../props/model";
import type { Snippet } from "../../compiler/snippet";
import { ContentError } from "../content/fault";
import type { Pattern } from "./read-pattern";

export type FindProblems = (snippet: Snippet) => Problem[];

/** Returns the errors in the calls. Throws unless each part does what the page says of it. */
export function checkPattern({ file, sections, code }: Pattern, find: FindProblems): Problem[] {
  const fail = (message: string): never => {
    const line = sections.flatMap(({ examples }) => examples)[0]?.line ?? 1;
    throw new ContentError({ file, line, message });
  };
  const [inSnippet] = find(code.snippet);
  if (inSnippet) fail(`The snippet must compile on its own. ${inSnippet.message}`);
  const [inLeak] = find(code.leak);
  if (inLeak) fail(`The code under "// Where it leaks" must compile. ${inLeak.message}`);
  const problems = find(code.calls);
  return problems.length > 0 ? problems : fail('"// In use" must show a call that is rejected.');
}
