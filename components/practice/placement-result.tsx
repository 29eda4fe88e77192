import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { lessonPath } from "@/lib/course/content/routes";
import { rightPredictions } from "@/lib/course/practice/answers";
import { placeBy, type KeyedQuestion } from "@/lib/course/practice/placement";
import { SKILL_TITLES } from "@/lib/course/practice/skills";
import { explainTopic } from "@/lib/course/practice/topics";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { Mark } from "../ui/mark";
import { Predictions } from "./predictions";
import { QuizSetup } from "./quiz-parts";
import { StepHeading } from "./step-heading";
import { TopicNote } from "./topic-note";

interface PlacementResultProps {
  questions: KeyedQuestion[];
  answers: string[];
  lessons: LessonEntry[];
  onRestart(): void;
}

export function PlacementResult({
  questions,
  answers,
  lessons,
  onRestart,
}: PlacementResultProps): ReactNode {
  const areRight = questions.map(
    ({ answerKey }, index) => answers[index] === rightPredictions(answerKey),
  );
  const placed = placeBy(areRight);
  // A fork may have dropped that lesson.
  const index = Math.max(
    0,
    lessons.findIndex(({ slug }) => slug === placed),
  );
  const lesson = lessons[index];
  if (!lesson) return null;
  return (
    <>
      <StepHeading eyebrow={`${areRight.filter(Boolean).length} of ${questions.length} right`}>
        Start with “{lesson.title}”
      </StepHeading>
      <p className="mb-5 leading-7 text-muted">
        {areRight.includes(false)
          ? "Based on your answers, this is the first lesson that has something new for you."
          : "You know the patterns, and which mistakes they do not catch. The last lessons apply them to libraries, outside data and published components."}
      </p>
      <div className="flex flex-wrap gap-3">
        <Button
          href={lessonPath(lesson.slug)}
          look="primary"
          size="large"
          icon={ArrowRight}
          className="flex-row-reverse"
        >
          Go to lesson {index + 1}
        </Button>
        <Button size="large" onClick={onRestart}>
          Answer again
        </Button>
      </div>
      <h2 className="mt-10 mb-3 text-lg font-semibold tracking-tight">What the compiler said</h2>
      <ol className="panel divide-y divide-line">
        {questions.map((question, at) => (
          <li key={question.lesson}>
            <Disclosure
              open={at === areRight.indexOf(false)}
              summaryClassName="px-3.5 py-2.5 text-sm font-medium"
              summary={
                <span className="flex flex-1 items-center justify-between gap-3">
                  {at + 1}. {SKILL_TITLES[explainTopic(question.topic).lesson]}
                  {answers[at] === "" ? (
                    <span className="shrink-0 font-normal text-muted">Not sure</span>
                  ) : (
                    <Mark isGood={!!areRight[at]} label={areRight[at] ? "Right" : "Missed"} />
                  )}
                </span>
              }
            >
              <QuizSetup source={question.setup} />
              <Predictions
                quiz={question}
                picks={answers[at] ?? ""}
                shownKey={question.answerKey}
              />
              <div className="border-t border-line px-3.5 py-3">
                <TopicNote question={question} />
              </div>
            </Disclosure>
          </li>
        ))}
      </ol>
    </>
  );
}
