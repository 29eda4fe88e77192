import clsx from "clsx";
import { Upload } from "lucide-react";
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ClipboardEvent,
  type ReactNode,
} from "react";
import { formatCount } from "@/lib/support/text/format-count";
import { HAND_IN_LIMIT, INPUT_LIMIT, MAX_HAND_INS } from "@/lib/learner/workshop/limits";
import { Button } from "../../ui/button";
import type { Input } from "./load-hand-ins";

/** Files may land anywhere on the page: a near miss would make the browser open them instead. */
function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const controller = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, (event) => onDrag(event), { signal: controller.signal });
    }
    return () => controller.abort();
  }, []);
  return isOver;
}

export function DropZone({
  isReady,
  onInputs,
}: {
  isReady: boolean;
  onInputs(inputs: Input[]): void;
}): ReactNode {
  const chooser = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const isOver = useFileDrop(onInputs);

  // A paste goes straight in. Laying out megabytes of it in the box would freeze the page.
  function onPaste(event: ClipboardEvent): void {
    const { files } = event.clipboardData;
    event.preventDefault();
    onInputs(files.length > 0 ? [...files] : [text + event.clipboardData.getData("text/plain")]);
    setText("");
  }

  return (
    <div
      className={clsx(
        "rounded-xl border border-dashed p-4 text-sm",
        isOver ? "border-accent bg-accent-soft" : "border-edge bg-code",
      )}
    >
      <div className="flex flex-wrap items-center gap-3">
        <Button
          look="primary"
          icon={Upload}
          disabled={!isReady}
          onClick={() => chooser.current?.click()}
        >
          Choose files
        </Button>
        <input
          ref={chooser}
          type="file"
          multiple
          hidden
          disabled={!isReady}
          onChange={({ target }) => {
            onInputs([...(target.files ?? [])]);
            target.value = "";
          }}
        />
        <span className="text-muted">or drop them here, or</span>
        <textarea
          aria-label="Paste submissions"
          placeholder="Paste submissions from chat"
          rows={1}
          disabled={!isReady}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onPaste={onPaste}
          className="field min-w-0 flex-1 basis-56 resize-none py-2"
        />
        {text && (
          <Button
            onClick={() => {
              onInputs([text]);
              setText("");
            }}
          >
            Add
          </Button>
        )}
      </div>
      <p className="mt-3 text-[0.8125rem] leading-5 text-muted">
        You can paste a whole conversation. The limits are {formatCount(MAX_HAND_INS)} people,{" "}
        {HAND_IN_LIMIT.label} per submission, and {INPUT_LIMIT.label} per file or paste. Submissions
        are kept only until you close this tab.
      </p>
    </div>
  );
}
