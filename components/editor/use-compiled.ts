import { useEffect, useEffectEvent, useState } from "react";
import { failureKindOf, type FailureKind } from "@/lib/compiler/failure";
import { useAttempt } from "./retry";

export interface Compiled<T> {
  /** The latest answer, which may be about an earlier input. */
  value: T | undefined;
  /** Whether `value` is about the present input. */
  isCurrent: boolean;
  /** Whether the worker has answered yet, as against the build. */
  isLive: boolean;
  failure?: FailureKind;
}

interface Settings<T> {
  /** Until this is true, the compiler is not asked. */
  isActive?: boolean;
  /** An answer from the build, and the `key` that it is about. */
  prebuilt?: { key: string; value: T };
  /** Waits for a pause in typing, in milliseconds. For work that must not hold up errors. */
  delay?: number;
}

/** Asks the compiler whenever `key` changes. An answer to an earlier key never lands. */
export function useCompiled<T>(
  key: string,
  ask: (signal: AbortSignal) => Promise<T>,
  { isActive = true, prebuilt, delay = 0 }: Settings<T> = {},
): Compiled<T> {
  const [answer, setAnswer] = useState<{ key: string; value: T }>();
  const [failed, setFailed] = useState<{ key: string; kind: FailureKind; attempt: number }>();
  const attempt = useAttempt(failed?.key === key);

  const run = useEffectEvent(async (signal: AbortSignal): Promise<void> => {
    try {
      const value = await ask(signal);
      if (signal.aborted) return;
      setAnswer({ key, value });
      setFailed(undefined);
    } catch (error) {
      if (signal.aborted) return;
      setFailed({ key, attempt, kind: failureKindOf(error) });
    }
  });

  useEffect(() => {
    if (!isActive) return;
    const controller = new AbortController();
    const start = (): void => void run(controller.signal);
    const timer = delay > 0 ? setTimeout(start, delay) : void start();
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, isActive, attempt, delay]);

  const shown = answer?.key !== key && prebuilt?.key === key ? prebuilt : (answer ?? prebuilt);
  return {
    value: shown?.value,
    isCurrent: shown?.key === key,
    isLive: answer !== undefined,
    failure: failed?.key === key && failed.attempt === attempt ? failed.kind : undefined,
  };
}
