"use client";

import { ArrowRight } from "lucide-react";
import { useId, useState, useSyncExternalStore, type ReactNode } from "react";
import { lessonPath, patternPath } from "@/lib/course/content/routes";
import { follow, type Advice, type Question } from "@/lib/course/patterns/chooser";
import { readInTab, writeInTab } from "../share/tab-storage";
import { Button } from "../ui/button";
import { RichText } from "../ui/rich-text";

interface StepProps {
  number: number;
  question: Question;
  answer: number | undefined;
  onAnswer(answer: number): void;
}

function Step({ number, question, answer, onAnswer }: StepProps): ReactNode {
  const name = useId();
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 font-semibold">
        {number}. {question.text}
      </legend>
      <div className="grid gap-2 sm:auto-cols-fr sm:grid-flow-col">
        {question.answers.map(({ text }, index) => (
          <label
            key={text}
            className="flex cursor-pointer gap-2.5 rounded-xl border border-edge px-3.5 py-2.5 text-sm/6 hover:border-accent has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              checked={index === answer}
              onChange={() => onAnswer(index)}
              className="mt-1 size-4 shrink-0 accent-accent"
            />
            <span>
              <RichText>{text}</RichText>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function Outcome({ advice, title }: { advice: Advice; title: string }): ReactNode {
  return (
    <div className="rounded-2xl bg-accent-soft p-5">
      <p className="eyebrow text-accent">Start with</p>
      <h3 className="mt-1 text-xl font-bold tracking-tight">{title}</h3>
      <p className="mt-2 text-[0.9375rem]/6">
        <RichText>{advice.reason}</RichText>
      </p>
      <div className="mt-4 flex flex-wrap gap-2">
        <Button
          href={patternPath(advice.pattern)}
          look="primary"
          icon={ArrowRight}
          className="flex-row-reverse"
        >
          See the pattern
        </Button>
        <Button href={lessonPath(advice.pattern)}>Take the lesson</Button>
      </div>
    </div>
  );
}

const neverChanges = (): (() => void) => () => undefined;

/** The answers last as long as the tab, so that they are still there after a look at a pattern. */
function useAnswers(): [number[], (answers: number[]) => void] {
  const stored = useSyncExternalStore(
    neverChanges,
    () => readInTab("chooser"),
    () => undefined,
  );
  const [given, setGiven] = useState<number[]>();
  function answer(answers: number[]): void {
    writeInTab("chooser", answers.join());
    setGiven(answers);
  }
  return [given ?? stored?.split(",").map(Number) ?? [], answer];
}

/** `titles` holds each pattern's title, by slug. */
export function Chooser({ titles }: { titles: Record<string, string> }): ReactNode {
  const [answers, setAnswers] = useAnswers();
  const { questions, advice } = follow(answers);
  return (
    <div className="grid items-start gap-x-10 gap-y-6 lg:min-h-[26rem] lg:grid-cols-[2fr_1fr]">
      <div className="space-y-5">
        {questions.map((question, index) => (
          <Step
            key={question.text}
            number={index + 1}
            question={question}
            answer={answers[index]}
            onAnswer={(answer) => setAnswers([...answers.slice(0, index), answer])}
          />
        ))}
      </div>
      <div role="status" className="lg:sticky lg:top-20">
        {advice ? (
          <Outcome advice={advice} title={titles[advice.pattern] ?? advice.pattern} />
        ) : (
          <p className="rounded-2xl border border-dashed border-edge p-5 text-[0.9375rem]/6 text-muted">
            Answer question {questions.length} to go on. Your pattern will appear here, with the
            reason for it.
          </p>
        )}
      </div>
    </div>
  );
}
