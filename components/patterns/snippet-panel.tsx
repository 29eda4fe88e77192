import type { ReactNode } from "react";
import { tokenise } from "@/lib/site/highlight/highlighter";
import { checkPattern } from "@/lib/course/patterns/check-pattern";
import type { Pattern } from "@/lib/course/patterns/read-pattern";
import { CodeLines } from "../code/code-lines";
import { Toolbar } from "../editor/toolbar";
import { CopyButton } from "../ui/copy-button";
import { findProblems } from "./build-pattern";
import { CheckedCode } from "./checked-code";

/** The code to copy, then some calls with what the compiler says of each. */
export function SnippetPanel({ pattern }: { pattern: Pattern }): ReactNode {
  const { fileName, snippet, calls } = pattern.code;
  const problems = checkPattern(pattern, findProblems);
  return (
    <div className="panel">
      <Toolbar title={fileName}>
        <CopyButton text={`${snippet.source}\n`} look="quiet" size="small" />
      </Toolbar>
      <CodeLines lines={tokenise(snippet.source)} className="bg-code" />
      <h3 className="border-y border-line px-3.5 py-2 text-[0.8125rem] font-medium text-muted">
        In use
      </h3>
      <CheckedCode source={calls.source} report={{ problems }} label="Rejected calls" />
    </div>
  );
}
