import type { Nodes, Parents } from "mdast";
import { useMemo, type ReactNode } from "react";
import { KIND_LABELS } from "@/lib/course/content/contents";
import { attributeOf } from "@/lib/course/content/headings";
import { exerciseAnchor, lessonPath } from "@/lib/course/content/routes";
import type { ReadLesson } from "@/lib/learner/workshop/read-team-lesson";
import { lessonLinkedBy } from "@/lib/learner/workshop/team-lesson";
import { exerciseNamed, type TeamExercise, type Track } from "@/lib/learner/workshop/track";
import { Code } from "../../code/code";
import { FailureNotice } from "../../editor/failure-notice";
import { useNearScreen } from "../../editor/use-near-screen";
import { MadeWorkspace } from "../../exercise/made/made-workspace";
import { DeepDive, Goals, Pitfall, Recap } from "../../lesson/callouts";
import { LessonExample } from "../../lesson/lesson-example";
import { SectionHeading, STILL_CODE, Subheading } from "../../lesson/prose-elements";
import { Notice } from "../../ui/notice";
import { renderMarkdown } from "./render-markdown";
import { livePartsOf, useBuiltExample, type LivePart } from "./use-built-example";

const SCRIPT_LANGUAGE = /^(tsx?|jsx?|typescript|javascript|json)$/i;

/** Code to read until it comes near the screen and the compiler has answered. */
function TeamExample({ lessonId, part }: { lessonId: string; part: LivePart }): ReactNode {
  const [ref, isNear] = useNearScreen<HTMLDivElement>();
  const { value, isCurrent, failure } = useBuiltExample(part, isNear);
  const { title = "Example", snippet, was = [] } = part.example;
  if (value && isCurrent) {
    const draftIds = [part.hash, ...was].map((hash) => `example/${lessonId}/${hash}`);
    return <LessonExample draftIds={draftIds} example={value} />;
  }
  return (
    <div ref={ref} aria-busy={!failure} className="panel wide my-6!">
      <p className="flex justify-between gap-4 border-b border-line px-3.5 py-2.5 text-[0.8125rem] leading-5 text-muted">
        <span className="truncate">{title}</span>
        {!failure && <span className="shrink-0 print:hidden">Checking…</span>}
      </p>
      <Code source={snippet.source} isNumbered className="bg-code" />
      <FailureNotice kind={failure} />
    </div>
  );
}

interface EmbeddedExerciseProps {
  exercise: TeamExercise;
  number: number;
  /** A short lesson may have no section for it to stand in. */
  Heading: "h2" | "h3";
}

function EmbeddedExercise({ exercise, number, Heading }: EmbeddedExerciseProps): ReactNode {
  const anchor = exerciseAnchor(exercise.id);
  return (
    <section id={anchor} aria-labelledby={`${anchor}-title`} className="wide mt-10! mb-14">
      <p className="eyebrow mb-1.5 text-accent">
        Exercise {number} · {KIND_LABELS.write}
      </p>
      <Heading id={`${anchor}-title`} className="mb-3 text-xl font-semibold tracking-tight">
        <bdi>{exercise.title}</bdi>
      </Heading>
      <MadeWorkspace exercise={exercise} layout="inline" />
    </section>
  );
}

interface TeamLessonBodyProps {
  id: string;
  read: ReadLesson;
  /** Where its exercises, and the lessons that it links to, are found. */
  track: Pick<Track, "exercises" | "lessons">;
}

function renderLesson({ id, read: { outline, text }, track }: TeamLessonBodyProps): ReactNode {
  const parts = livePartsOf(id, outline);
  const embeds = outline.components.filter(({ name }) => name === "Exercise");
  const example = (part?: LivePart): ReactNode =>
    part && <TeamExample key={part.hash} lessonId={id} part={part} />;

  function render(node: Nodes, inner: (parent: Parents) => ReactNode): ReactNode {
    const line = node.position?.start.line;
    if (node.type === "heading") {
      const heading = outline.headings.find((each) => each.line === line);
      const Heading = node.depth === 2 ? SectionHeading : Subheading;
      return (
        <Heading id={heading?.id} data-was={heading?.oldIds.join(" ").toLowerCase() || undefined}>
          {inner(node)}
        </Heading>
      );
    }
    if (node.type === "code") {
      const part = parts.find((each) => each.example.line === line);
      if (part || !SCRIPT_LANGUAGE.test(node.lang ?? "")) return example(part);
      const still = outline.examples.find((each) => each.line === line);
      return <Code source={still?.snippet.source ?? node.value} className={STILL_CODE} />;
    }
    if (node.type === "mdxJsxTextElement" && node.name === "Was") return null;
    if (node.type !== "mdxJsxFlowElement") return undefined;
    const [name = "", title = ""] = [attributeOf(node, "id"), attributeOf(node, "title")];
    switch (node.name) {
      case "Goals":
        return <Goals>{inner(node)}</Goals>;
      case "Recap":
        return <Recap>{inner(node)}</Recap>;
      case "Pitfall":
        return <Pitfall title={title}>{inner(node)}</Pitfall>;
      case "DeepDive":
        return <DeepDive title={title}>{inner(node)}</DeepDive>;
      case "Try":
        return example(
          parts.find((each) => each.example.line === node.children[0]?.position?.start.line),
        );
      case "Exercise": {
        const exercise = exerciseNamed(track.exercises ?? [], name);
        const number = embeds.findIndex((each) => each.line === line) + 1;
        const isInSection = outline.headings.some((each) => each.line < (line ?? 0));
        if (exercise)
          return (
            <EmbeddedExercise
              key={exercise.id}
              exercise={exercise}
              number={number}
              Heading={isInSection ? "h3" : "h2"}
            />
          );
        return <Notice tone="info">An exercise belongs here, but it is not in this track.</Notice>;
      }
      default:
        return undefined;
    }
  }

  function pathOfFile(url: string): string | undefined {
    const linked = track.lessons?.find((lesson) => lesson.id === lessonLinkedBy(url));
    return linked && lessonPath(linked.id) + url.replace(/^[^#]*/, "");
  }

  return renderMarkdown(outline.tree, text, { render, pathOfFile });
}

export function TeamLessonBody({ id, read, track }: TeamLessonBodyProps): ReactNode {
  const prose = useMemo(() => renderLesson({ id, read, track }), [id, read, track]);
  return <div className="prose wrap-break-word">{prose}</div>;
}
