import { useState } from "react";
import { fullText } from "@/lib/compiler/snippet";
import type { Drawn } from "@/lib/course/pictures/types";
import type { Job } from "@/lib/site/worker/client";
import { useCompiled } from "../../editor/use-compiled";
import type { ExampleState } from "../use-example";

// Longer than the gap between keystrokes, so that drawing never holds up an error.
const PAUSE = 300;

interface LivePicture<T> {
  /** The last that could be drawn. */
  picture?: T;
  message?: string;
  isBusy: boolean;
}

/** A picture of the editor's code, starting from the build's. */
export function usePicture<T>(
  { example, editor }: ExampleState,
  built: Drawn<T>,
  draw: (job: Job) => Promise<Drawn<T>>,
): LivePicture<T> {
  const { snippet, report } = editor;
  const original = example.snippet.source;
  const { value, isCurrent, failure } = useCompiled(
    snippet.source,
    (signal) => draw({ text: fullText(snippet), priority: "background", signal }),
    {
      isActive: snippet.source !== original && report.isCurrent && !report.isTooLarge,
      prebuilt: { key: original, value: built },
      delay: PAUSE,
    },
  );
  const [drawn, setDrawn] = useState(built.picture);
  if (value?.picture && value.picture !== drawn) setDrawn(value.picture);
  const cannot = failure ?? report.failure ?? report.isTooLarge;
  return {
    picture: value?.picture ?? drawn,
    message: cannot
      ? "The drawing cannot be updated until this code has been checked."
      : value?.message,
    isBusy: !isCurrent && !cannot,
  };
}
