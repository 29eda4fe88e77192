import type { ReactNode } from "react";
import { parseExample } from "@/lib/course/content/example";
import { draftIdsOf } from "@/lib/course/content/example-drafts";
import { tokenise } from "@/lib/site/highlight/highlighter";
import { CodeLines } from "../code/code-lines";
import { buildExample } from "./build-example";
import { PanelInTurn } from "./arrange-blocks";
import { LessonExample, type LessonExampleProps } from "./lesson-example";
import { STILL_CODE } from "./prose-elements";
import { ExampleVersionNote } from "./version-note";

export interface FenceProps {
  code: string;
  lang: string;
  meta: string;
}

const isTypeScript = (lang: string): boolean => lang === "tsx" || lang === "ts";

/** A fence that is only read. TypeScript still shows its real underlines, unless it is `static`. */
export function StillFence({ code, lang, meta }: FenceProps): ReactNode {
  if (!isTypeScript(lang))
    return <CodeLines lines={code.split("\n").map((line) => [[line]])} className={STILL_CODE} />;
  const example = parseExample(code, meta);
  const report = example.static ? undefined : buildExample(example).report;
  return (
    <>
      <CodeLines lines={tokenise(example.snippet.source)} report={report} className={STILL_CODE} />
      {!example.static && <ExampleVersionNote example={example} />}
    </>
  );
}

export function ExampleInTurn(props: LessonExampleProps): ReactNode {
  return (
    <PanelInTurn selector={`[data-example="${props.draftIds[0]}"]`}>
      <LessonExample {...props} />
    </PanelInTurn>
  );
}

/** `page` keeps the drafts of two pages apart, should they show the same code. */
export function LiveFence({ page, ...fence }: FenceProps & { page: string }): ReactNode {
  const example = isTypeScript(fence.lang) ? parseExample(fence.code, fence.meta) : undefined;
  if (!example || example.static) return <StillFence {...fence} />;
  return (
    <>
      <ExampleInTurn draftIds={draftIdsOf(page, example)} example={buildExample(example)} />
      <ExampleVersionNote example={example} />
    </>
  );
}
