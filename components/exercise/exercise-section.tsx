import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";
import { KIND_LABELS } from "@/lib/course/content/contents";
import type { Exercise } from "@/lib/course/content/read-exercise";
import { exerciseAnchor, exercisePath } from "@/lib/course/content/routes";
import { Button } from "../ui/button";
import { buildExercise } from "./build-exercise";
import { LazyWorkspace } from "./lazy-workspace";

/** An exercise inside its lesson. */
export async function ExerciseSection({
  exercise,
  number,
}: {
  exercise: Exercise;
  number: number;
}): Promise<ReactNode> {
  const { task, data } = await buildExercise(exercise);
  const { id, title, rules } = exercise;
  const anchor = exerciseAnchor(id);
  return (
    <section id={anchor} aria-labelledby={`${anchor}-title`} className="wide mt-10! mb-14">
      <div className="flex items-center justify-between gap-4">
        <p className="eyebrow text-accent">
          Exercise {number} · {KIND_LABELS[rules.kind]}
        </p>
        <Button
          href={exercisePath(id)}
          look="quiet"
          size="small"
          icon={ArrowUpRight}
          className="print:hidden"
        >
          Own page<span className="sr-only"> for {title}</span>
        </Button>
      </div>
      <h3 id={`${anchor}-title`} className="mb-3 text-xl font-semibold tracking-tight">
        {title}
      </h3>
      <LazyWorkspace data={data} layout="inline">
        <div className="prose">{task}</div>
      </LazyWorkspace>
    </section>
  );
}
