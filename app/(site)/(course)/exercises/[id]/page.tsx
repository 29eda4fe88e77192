import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { buildExercise } from "@/components/exercise/build-exercise";
import { Workspace } from "@/components/exercise/workspace";
import { Pager, type Neighbour } from "@/components/lesson/pager";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { KIND_LABELS } from "@/lib/course/content/contents";
import { readCourse } from "@/lib/course/content/course";
import type { Exercise } from "@/lib/course/content/read-exercise";
import type { Lesson } from "@/lib/course/content/read-lesson";
import { exercisePath, lessonPath } from "@/lib/course/content/routes";

interface Props {
  params: Promise<{ id: string }>;
}

function allExercises(): (Exercise & { lesson: Lesson })[] {
  return readCourse().flatMap((lesson) =>
    lesson.exercises.map((exercise) => ({ ...exercise, lesson })),
  );
}

export function generateStaticParams(): { id: string }[] {
  return allExercises().map(({ id }) => ({ id }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { id } = await params;
  const { title, lesson } = allExercises().find((candidate) => candidate.id === id) ?? notFound();
  return {
    title,
    description: `An exercise from the lesson "${lesson.title}", graded by the TypeScript compiler.`,
  };
}

const neighbour = (exercise?: Exercise): Neighbour | undefined =>
  exercise && { href: exercisePath(exercise.id), title: exercise.title };

export default async function ExercisePage({ params }: Props): Promise<ReactNode> {
  const { id } = await params;
  const exercises = allExercises();
  const index = exercises.findIndex((candidate) => candidate.id === id);
  const { lesson, ...exercise } = exercises[index] ?? notFound();
  const { task, data } = await buildExercise(exercise);
  const eyebrow = (
    <>
      <Link href={lessonPath(lesson.slug)} className="link">
        {lesson.title}
      </Link>{" "}
      · {KIND_LABELS[exercise.rules.kind]}
    </>
  );
  return (
    <article className="w-full max-w-[46rem] min-w-0 xl:max-w-[78rem]">
      <Workspace data={data} layout="page">
        <PageHeading eyebrow={eyebrow} title={exercise.title} />
        <div className="prose">{task}</div>
      </Workspace>
      <Pager previous={neighbour(exercises[index - 1])} next={neighbour(exercises[index + 1])} />
    </article>
  );
}
