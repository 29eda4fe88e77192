import { Copy, Download } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { formatCount } from "@/lib/support/text/format-count";
import { cleanLine } from "@/lib/learner/workshop/clean-line";
import { personTag, type HandIn } from "@/lib/learner/workshop/hand-in";
import { MAX_NAME_LENGTH } from "@/lib/learner/workshop/limits";
import { NAME_DRAFT, signHandIn } from "@/lib/learner/workshop/person";
import type { Track } from "@/lib/learner/workshop/track";
import {
  answerTo,
  handInFile,
  handInFileName,
  handInText,
  sizeFault,
} from "@/lib/learner/workshop/write-hand-in";
import { progress } from "../../progress/store";
import { useDraft } from "../../progress/use-draft";
import { Button } from "../../ui/button";
import { copyText } from "../../ui/copy-text";
import { download } from "../../ui/download";
import { Notice } from "../../ui/notice";

type Outcome =
  | { tone: "error"; message: string; text?: never }
  | { tone: "good" | "warning"; message: string; text?: string };

const NO_NAME = "Type your name first, so that your instructor knows whose answers these are.";

const afterword = ({ person }: HandIn): string =>
  `If you submit again, the newer submission counts. If someone else has the same name, your submission is the one marked ${personTag(person)}.`;

function saveFile(handIn: HandIn): Outcome {
  const file = handInFileName(handIn);
  download(file, "application/json", handInFile(handIn));
  return {
    tone: "good",
    message: `Send your instructor ${file} from your downloads. ${afterword(handIn)}`,
  };
}

async function copy(handIn: HandIn): Promise<Outcome> {
  const text = handInText(handIn);
  return (await copyText(text))
    ? {
        tone: "good",
        text,
        message: `Copied. Paste all of it into one message. ${afterword(handIn)}`,
      }
    : {
        tone: "warning",
        text,
        message: "The browser did not allow copying. Select the text below, and copy it yourself.",
      };
}

export function HandInForm({
  track,
  exerciseIds,
}: {
  track: Track;
  exerciseIds: string[];
}): ReactNode {
  const name = useDraft(NAME_DRAFT, "");
  const nameRef = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<Outcome>();

  async function handIn(deliver: (handIn: HandIn) => Outcome | Promise<Outcome>): Promise<void> {
    const cleanName = cleanLine(name.text, MAX_NAME_LENGTH);
    if (!cleanName) {
      nameRef.current?.focus();
      return setOutcome({ tone: "error", message: NO_NAME });
    }
    const answers = exerciseIds.map((id) => answerTo(id, track.id, progress));
    const signed = signHandIn(progress, { name: cleanName, track, answers });
    const fault = sizeFault(signed);
    setOutcome(fault ? { tone: "error", message: fault } : await deliver(signed));
  }

  return (
    <div className="panel space-y-4 p-4 sm:p-5">
      <div className="flex flex-wrap items-end gap-3">
        <label className="grid min-w-0 flex-1 basis-56 gap-1.5 text-sm font-medium">
          Your name
          <input
            ref={nameRef}
            value={name.text}
            onChange={({ target }) => {
              name.setText(target.value);
              setOutcome(undefined);
            }}
            maxLength={MAX_NAME_LENGTH}
            autoComplete="name"
            aria-invalid={outcome?.message === NO_NAME}
            className="field w-full font-normal"
          />
        </label>
        <Button look="primary" icon={Download} onClick={() => handIn(saveFile)}>
          Download file
        </Button>
        <Button icon={Copy} onClick={() => handIn(copy)}>
          Copy as text
        </Button>
      </div>
      {outcome && <Notice tone={outcome.tone}>{outcome.message}</Notice>}
      {outcome?.text && (
        <label className="grid gap-1.5 text-sm text-muted">
          Your submission as text, {formatCount(outcome.text.length)} characters. If that is too
          long for your chat tool, send the file.
          <textarea
            readOnly
            rows={6}
            value={outcome.text}
            onFocus={({ target }) => target.select()}
            className="field w-full bg-code font-mono text-ink"
          />
        </label>
      )}
    </div>
  );
}
