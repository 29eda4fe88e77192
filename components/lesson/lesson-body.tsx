import type { ReactNode } from "react";
import { draftIdsOf } from "@/lib/course/content/example-drafts";
import type { Lesson } from "@/lib/course/content/read-lesson";
import { exerciseAnchor, lessonPath } from "@/lib/course/content/routes";
import { createTermMarker } from "@/lib/course/glossary/mark-terms";
import { readGlossary } from "@/lib/course/glossary/read-glossary";
import { ExerciseSection } from "../exercise/exercise-section";
import { TermTips } from "../glossary/terms";
import { arrangeBlocks, PanelInTurn } from "./arrange-blocks";
import { buildTry } from "./build-example";
import { DeepDive, Goals, Pitfall, Recap } from "./callouts";
import { ExampleInTurn, LiveFence, type FenceProps } from "./fence";
import { renderMdx } from "./render-mdx";
import { ExampleVersionNote } from "./version-note";

export async function LessonBody({
  lesson: { slug, mdx, outline, exercises },
}: {
  lesson: Lesson;
}): Promise<ReactNode> {
  function Exercise({ id }: { id: string }): ReactNode {
    const index = exercises.findIndex((exercise) => exercise.id === id);
    const exercise = exercises[index];
    if (!exercise) throw new Error(`The lesson ${slug} has no exercises/${id}/ folder.`);
    return (
      <PanelInTurn selector={`#${exerciseAnchor(id)}`}>
        <ExerciseSection exercise={exercise} number={index + 1} />
      </PanelInTurn>
    );
  }
  const Fence = (fence: FenceProps): ReactNode => <LiveFence {...fence} page={slug} />;
  function Try({ id }: { id: string }): ReactNode {
    const found = outline.tries.find((one) => one.id === id);
    if (!found) throw new Error(`The lesson ${slug} has no <Try id="${id}">.`);
    return (
      <>
        <ExampleInTurn draftIds={draftIdsOf(slug, found.starter)} example={buildTry(found)} />
        <ExampleVersionNote example={found.starter} />
        <ExampleVersionNote example={found.solution} topic="solution" />
      </>
    );
  }
  const terms = createTermMarker(readGlossary());
  const components = { Goals, Pitfall, DeepDive, Recap, Exercise, Fence, Try };
  const prose = arrangeBlocks(await renderMdx(mdx, components, terms), lessonPath(slug), {
    panels: [Fence, Try, Exercise],
    callouts: [Goals, Pitfall, DeepDive, Recap],
  });
  return (
    <>
      <div className="prose">{prose}</div>
      <TermTips terms={terms.marked()} />
    </>
  );
}
