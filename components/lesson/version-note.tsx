import { Info } from "lucide-react";
import type { ReactNode } from "react";
import { fullText } from "@/lib/compiler/snippet";
import type { Example } from "@/lib/course/content/example";
import { describeOutcomes, type Topic } from "@/lib/course/versions/describe";
import { exampleKey } from "@/lib/course/versions/keys";
import { findEntry } from "@/lib/course/versions/results";
import { playgroundPath, type PlaygroundState } from "@/lib/learner/share/playground-link";
import { BASE_PATH } from "../site/base-path";
import { RichText } from "../ui/rich-text";

interface VersionNoteProps {
  resultKey: string;
  topic: Topic;
  /** What to open on the version that differs. */
  inPlayground?: PlaygroundState;
}

/** What the course check found on older versions of TypeScript, if they differ. For the build only. */
export function VersionNote({ resultKey, topic, inPlayground }: VersionNoteProps): ReactNode {
  const notes = describeOutcomes(findEntry(resultKey)?.outcomes ?? [], topic);
  if (notes.length === 0) return null;
  return (
    <div
      role="note"
      aria-label="Other TypeScript versions"
      data-topic={topic}
      className="version-note"
    >
      <Info aria-hidden size={16} className="mt-1 shrink-0 text-accent" />
      <div className="min-w-0 space-y-1.5 wrap-anywhere">
        {notes.flatMap(({ sentences, tryOn }) =>
          sentences.map((sentence, index) => (
            <p key={`${tryOn} ${sentence}`}>
              <RichText>{sentence}</RichText>{" "}
              {inPlayground && tryOn && index === sentences.length - 1 && (
                // A plain link, so that the note needs no script.
                <a
                  href={BASE_PATH + playgroundPath({ ...inPlayground, version: tryOn })}
                  className="link inline-block print:hidden"
                >
                  Open the {topic} in TypeScript {tryOn}
                </a>
              )}
            </p>
          )),
        )}
      </div>
    </div>
  );
}

interface ExampleVersionNoteProps {
  example: Example;
  topic?: Topic;
}

/** Put it right after the example's panel. */
export function ExampleVersionNote({
  example,
  topic = "example",
}: ExampleVersionNoteProps): ReactNode {
  const { snippet, table: subject, vary } = example;
  const inPlayground = { source: fullText(snippet), options: snippet.options, subject, vary };
  return <VersionNote resultKey={exampleKey(example)} topic={topic} inPlayground={inPlayground} />;
}
