import { useMemo, type ReactNode } from "react";
import { describeProof, type MadeExercise } from "@/lib/course/generate/exercise";
import { exerciseLinkPath, readExerciseFile, withId } from "@/lib/learner/workshop/team-exercise";
import { FailureNotice } from "../../editor/failure-notice";
import { MadeWorkspace } from "../../exercise/made/made-workspace";
import { EarlierVersions } from "../../progress/earlier-versions";
import { ScopeContext } from "../../progress/scope";
import { BASE_PATH } from "../../site/base-path";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { RichText } from "../../ui/rich-text";
import { OpenFile } from "../open-file";
import { ShareExercise } from "./share-exercise";
import { useMade } from "./use-made";

const EXAMPLE = `type AvatarProps = { name: string; size?: "small" | "large" } & (
  | { src: string; onError?: () => void; initials?: never }
  | { initials: string; src?: never; onError?: never }
);
`;
const PREVIEW_SCOPE = { prefix: "preview/", showsSolutions: true };
const HEADING = "mb-3 text-lg font-semibold tracking-tight";

function openFile(text: string): string | undefined {
  const { exercise, fault } = readExerciseFile(text);
  if (exercise) location.assign(BASE_PATH + exerciseLinkPath(exercise));
  return fault;
}

function Preview({ made }: { made: MadeExercise }): ReactNode {
  const exercise = useMemo(() => withId(made), [made]);
  const heading = (
    <h3 className="mb-4 text-2xl font-bold tracking-tight wrap-anywhere">{exercise.title}</h3>
  );
  return (
    <section
      aria-label="Preview"
      className="mt-10 border-t border-line pt-6 [&_.exercise-dock]:static!"
    >
      <h2 className="eyebrow mb-4 text-accent">As a learner will see it</h2>
      <ScopeContext value={PREVIEW_SCOPE}>
        <MadeWorkspace exercise={exercise} heading={heading} />
      </ScopeContext>
    </section>
  );
}

export function Maker(): ReactNode {
  const { source, versions, choose, result, failure, reword } = useMade();
  const isEmpty = source.text.trim() === "";
  return (
    <>
      <div className="grid gap-10 lg:grid-cols-2">
        <section className="min-w-0">
          <h2 className={HEADING}>Paste a type or a component</h2>
          <textarea
            aria-label="Your type or component"
            rows={12}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            placeholder={EXAMPLE}
            value={source.text}
            onChange={({ target }) => source.setText(target.value)}
            className="field w-full bg-code py-2 font-mono"
          />
          <div className="mt-2 flex flex-wrap items-center gap-2">
            {result && result.names.length > 1 && (
              <label className="mr-auto flex min-w-0 items-center gap-2 text-sm font-medium">
                Grade
                <select
                  value={result.name}
                  onChange={({ target }) => choose(target.value)}
                  className="field min-w-0 font-mono font-normal"
                >
                  {result.names.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </select>
              </label>
            )}
            {isEmpty && <Button onClick={() => source.setText(EXAMPLE)}>Use the example</Button>}
            <EarlierVersions versions={versions} original="" look="outline" size="medium" />
            <OpenFile onText={openFile}>Open an exercise file</OpenFile>
          </div>
        </section>
        <section className="min-w-0 space-y-3.5">
          <h2 className={HEADING}>Describe it and share it</h2>
          {!result && !failure && (
            <p role="status" className="panel bg-code px-4 py-3 text-sm text-muted">
              {isEmpty
                ? "The exercise and its link appear here."
                : "Making the exercise and testing it…"}
            </p>
          )}
          <FailureNotice kind={failure} />
          {result && (
            <Notice tone={result.status === "made" ? "good" : "warning"}>
              <RichText>
                {result.status === "made" ? describeProof(result.proof) : result.message}
              </RichText>
            </Notice>
          )}
          {result?.status === "made" && (
            <ShareExercise exercise={result.exercise} onChange={reword} />
          )}
        </section>
      </div>
      {result?.status === "made" && <Preview made={result.exercise} />}
    </>
  );
}
