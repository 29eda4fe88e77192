"use client";

import { useState, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { PLACEMENT_ID, type KeyedQuestion } from "@/lib/course/practice/placement";
import { progress, useRecord } from "../progress/store";
import { Button } from "../ui/button";
import { ignoreDoubleClick } from "../ui/ignore-double-click";
import { ProgressBar } from "../ui/progress-bar";
import { PlacementResult } from "./placement-result";
import { isComplete, Predictions } from "./predictions";
import { QuizSetup } from "./quiz-parts";
import { StepHeading } from "./step-heading";

const save = (answers: string[]): void => progress.update("placement", PLACEMENT_ID, { answers });

function Question({
  questions,
  answers,
}: {
  questions: KeyedQuestion[];
  answers: string[];
}): ReactNode {
  const [picks, setPicks] = useState("");
  const question = questions[answers.length];
  if (!question) return null;
  const isReady = isComplete(picks);
  return (
    <>
      <StepHeading eyebrow={`Question ${answers.length + 1} of ${questions.length}`}>
        Where should I start?
      </StepHeading>
      <p className="mb-4 leading-7 text-muted">
        Will each snippet compile? This takes about four minutes. If you would be guessing, say that
        you are not sure.
      </p>
      <ProgressBar
        label="Questions answered"
        done={answers.length}
        total={questions.length}
        className="mb-5"
      />
      <div className="panel">
        <QuizSetup source={question.setup} />
        <Predictions quiz={question} picks={picks} onPick={setPicks} />
      </div>
      <div className="mt-5 flex flex-wrap gap-2">
        <Button
          look="primary"
          aria-disabled={!isReady}
          onClick={() => isReady && save([...answers, picks])}
        >
          Next
        </Button>
        <Button onClick={() => save([...answers, ""])}>I am not sure</Button>
        {answers.length > 0 && (
          <Button look="quiet" className="ml-auto" onClick={() => save(answers.slice(0, -1))}>
            Back
          </Button>
        )}
      </div>
    </>
  );
}

interface PlacementProps {
  questions: KeyedQuestion[];
  lessons: LessonEntry[];
}

export function Placement({ questions, lessons }: PlacementProps): ReactNode {
  const answers = useRecord("placement", PLACEMENT_ID)?.answers ?? [];
  return (
    <div onClickCapture={ignoreDoubleClick}>
      {answers.length < questions.length ? (
        <Question key={answers.length} questions={questions} answers={answers} />
      ) : (
        <PlacementResult
          questions={questions}
          answers={answers}
          lessons={lessons}
          onRestart={() => save([])}
        />
      )}
    </div>
  );
}
