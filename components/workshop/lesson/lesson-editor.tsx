"use client";

import { Download } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { TEAM_PREFIX } from "@/lib/course/content/routes";
import { openDraft } from "@/lib/learner/progress/drafts";
import { exerciseStep, lessonsIn } from "@/lib/learner/workshop/itinerary";
import { LESSON_LIMIT } from "@/lib/learner/workshop/limits";
import { readTeamLesson } from "@/lib/learner/workshop/read-team-lesson";
import { lessonIdOf } from "@/lib/learner/workshop/team-lesson";
import { isLessonTooLarge } from "@/lib/learner/workshop/track-link";
import { plural } from "@/lib/support/text/plural";
import { EarlierVersions } from "../../progress/earlier-versions";
import { ScopeContext } from "../../progress/scope";
import { progress } from "../../progress/store";
import { useDraft } from "../../progress/use-draft";
import type { Description } from "../../progress/versions-dialog";
import { replaceAddress } from "../../share/history";
import { useFragment } from "../../share/use-address";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { ignoreDoubleClick } from "../../ui/ignore-double-click";
import { RichText } from "../../ui/rich-text";
import { OpenFile } from "../open-file";
import { usePlan } from "../plan/use-plan";
import { AddToTrack } from "./add-to-track";
import { ProblemList } from "./problem-list";
import { SAMPLE_LESSON } from "./sample-lesson";
import { TeamLessonBody } from "./team-lesson-body";

const SOURCE_DRAFT = "workshop/lesson/source";
const ORIGIN_DRAFT = "workshop/lesson/id";
const PREVIEW_SCOPE = { prefix: "workshop/lesson/preview/", showsSolutions: true };
const PAUSE_MS = 300;

/** The text as it was at the last pause in typing. */
function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setSettled, PAUSE_MS, text);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

function selectLine(field: HTMLTextAreaElement, line: number): void {
  const lines = field.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // Focus scrolls to the caret, but not to a selection.
  field.setSelectionRange(start, start);
  field.focus();
  field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
}

const describe = (text: string): Description => ({
  name: readTeamLesson(text).title || "Untitled lesson",
  size: plural(text.split("\n").length, "line"),
  preview: text,
});

function Editor(): ReactNode {
  const source = useDraft(SOURCE_DRAFT, "");
  const origin = useDraft(ORIGIN_DRAFT, "");
  const plan = usePlan();
  const field = useRef<HTMLTextAreaElement>(null);
  const settled = useSettled(source.text);
  const read = useMemo(() => readTeamLesson(settled), [settled]);
  const own = useMemo(() => {
    const { steps, exercises } = plan.track;
    return {
      lessons: lessonsIn(plan.track),
      exercises: exercises?.filter(({ id }) => steps.includes(exerciseStep(id))),
    };
  }, [plan.track]);
  const isEmpty = source.text.trim() === "";

  function start(text: string, reason: string): void {
    source.replace(text, reason);
    origin.setText("");
  }
  function openFile(text: string): string | undefined {
    if (text.includes("\0")) return "it is not a text file";
    if (text.trim() === "") return "it is empty";
    if (/^\s*\{\s*"/.test(text)) return "it is JSON, and a lesson is Markdown";
    if (isLessonTooLarge(text))
      return `it is larger than the limit of ${LESSON_LIMIT.label} for a lesson`;
    start(text, "Before you opened a file");
    return undefined;
  }
  const save = (): void =>
    download(
      `${lessonIdOf(read.title || "lesson").slice(TEAM_PREFIX.length)}.md`,
      "text/markdown",
      source.text,
    );

  return (
    <div className="grid items-start gap-x-10 gap-y-8 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-3 lg:sticky lg:top-18 lg:max-h-[calc(100dvh-5.5rem)]">
        <div className="flex flex-wrap items-center gap-2" onClickCapture={ignoreDoubleClick}>
          {isEmpty ? (
            <Button onClick={() => start(SAMPLE_LESSON, "Before you used the example")}>
              Use the example
            </Button>
          ) : (
            <Button onClick={() => start("", "Before you started a new lesson")}>New lesson</Button>
          )}
          {!isEmpty && (
            <Button icon={Download} onClick={save}>
              Save as a file
            </Button>
          )}
          <EarlierVersions
            versions={source.versions}
            describe={describe}
            look="outline"
            size="medium"
          />
          <OpenFile onText={openFile}>Open a file</OpenFile>
        </div>
        <textarea
          ref={field}
          aria-label="Your lesson, in Markdown"
          rows={20}
          spellCheck={false}
          autoCapitalize="off"
          placeholder={"# Our Tag\n\nWrite Markdown here. Each tsx fence becomes a live example."}
          value={source.text}
          onChange={({ target }) => source.setText(target.value)}
          className="field min-h-32! w-full bg-code py-2 font-mono sm:text-[0.8125rem]/5"
        />
        {!isEmpty && (
          <>
            <ProblemList
              read={read}
              track={own}
              onSelect={(line) => field.current && selectLine(field.current, line)}
            />
            <AddToTrack plan={plan} markdown={source.text} title={read.title} origin={origin} />
          </>
        )}
      </div>
      <section aria-label="Preview" className="min-w-0 [&_.exercise-dock]:static!">
        <h2 className="eyebrow mb-4 text-accent">As a learner will see it</h2>
        {settled.trim() === "" && (
          <p className="panel bg-code px-4 py-3 text-sm text-muted">
            The lesson appears here as you write. The example shows how to add live code, a callout
            and a goal.
          </p>
        )}
        {read.title && (
          <h2 className="mb-4 text-3xl font-bold tracking-tight wrap-anywhere">
            <bdi>{read.title}</bdi>
          </h2>
        )}
        {read.summary && (
          <p className="mb-6 text-lg leading-relaxed text-muted">
            <RichText>{read.summary}</RichText>
          </p>
        )}
        <ScopeContext value={PREVIEW_SCOPE}>
          <TeamLessonBody id="draft" read={read} track={own} />
        </ScopeContext>
      </section>
    </div>
  );
}

/** With the id of a planned lesson as its fragment, it opens that lesson. */
export function LessonEditor(): ReactNode {
  const fragment = useFragment();
  const wanted = usePlan().track.lessons?.find(({ id }) => id === fragment);
  useEffect(() => {
    if (!wanted) return;
    openDraft(progress, SOURCE_DRAFT).replace(
      wanted.markdown,
      `Before you opened “${wanted.title}”`,
    );
    progress.update("draft", ORIGIN_DRAFT, { text: wanted.id });
    // A reload must not bring it in again, over later edits.
    replaceAddress("");
  }, [wanted]);
  return fragment !== undefined && !wanted && <Editor />;
}
