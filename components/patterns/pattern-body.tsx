import type { ReactNode } from "react";
import { tokenise } from "@/lib/site/highlight/highlighter";
import type { Pattern } from "@/lib/course/patterns/read-pattern";
import { CodeLines } from "../code/code-lines";
import { buildTable } from "../lesson/build-example";
import { renderMdx } from "../lesson/render-mdx";
import { ExampleVersionNote } from "../lesson/version-note";
import { TableView } from "../truth-table/table-view";
import { SnippetPanel } from "./snippet-panel";

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="min-w-0">
      <h2 className="mb-2 font-semibold tracking-tight">{title}</h2>
      {children}
    </section>
  );
}

async function Prose({ markdown }: { markdown: string }): Promise<ReactNode> {
  return (
    <div className="prose text-[0.9375rem]/6 *:not-first:mt-2">{await renderMdx(markdown)}</div>
  );
}

export function PatternBody({ pattern }: { pattern: Pattern }): ReactNode {
  const { file, prose, code } = pattern;
  const table = buildTable({ snippet: code.snippet, ...pattern.table });
  if (table.status !== "table") throw new Error(`${file} has no table. ${table.message}`);
  return (
    <div className="grid gap-x-10 gap-y-6 [--code-size:13px] lg:grid-cols-[minmax(0,13fr)_minmax(0,11fr)]">
      <div className="min-w-0 space-y-6">
        <Part title="When to use it">
          <Prose markdown={prose.when} />
        </Part>
        <section aria-label="Snippet">
          <SnippetPanel pattern={pattern} />
          <ExampleVersionNote example={pattern.example} topic="whole file" />
        </section>
      </div>
      <div className="min-w-0 space-y-6">
        <Part title="What it allows">
          <div className="panel">
            <TableView table={table} />
          </div>
        </Part>
        <Part title="Where it leaks">
          <Prose markdown={prose.leaks} />
          <figure className="panel mt-3">
            <figcaption className="bg-warn-soft px-3.5 py-1.5 text-[0.8125rem] font-medium text-warn">
              This still compiles
            </figcaption>
            <CodeLines lines={tokenise(code.leak.source)} className="bg-code" />
          </figure>
        </Part>
      </div>
    </div>
  );
}
