import { useEffect, useEffectEvent, useState } from "react";
import { isTooLarge, SOURCE_LIMIT_LABEL } from "@/lib/compiler/snippet";
import { formatSource } from "../code/format-source";
import type { Draft } from "../progress/use-draft";

export interface Formatting {
  format(): void;
  isBusy: boolean;
  /** Shown until the next edit. */
  failure?: string;
}

async function formatWithinLimit(source: string): Promise<string> {
  if (isTooLarge(source)) throw new Error(`Code over ${SOURCE_LIMIT_LABEL} is not formatted.`);
  return formatSource(source);
}

/** An answer that comes after further typing is dropped, so it cannot undo that typing. */
export function useFormat({ text, setText }: Draft): Formatting {
  const [asked, setAsked] = useState<string>();
  const [failed, setFailed] = useState<{ source: string; message: string }>();
  const apply = useEffectEvent((source: string, formatted: string) => {
    if (text === source) setText(formatted);
  });

  useEffect(() => {
    if (asked === undefined) return;
    formatWithinLimit(asked)
      .then((formatted) => apply(asked, formatted))
      .catch(({ message }: Error) => setFailed({ source: asked, message }))
      .finally(() => setAsked(undefined));
  }, [asked]);

  return {
    format() {
      setFailed(undefined);
      setAsked(text);
    },
    isBusy: asked !== undefined,
    failure: failed?.source === text ? failed.message : undefined,
  };
}
