import { useState } from "react";
import type { Build } from "@/lib/props/builder";
import { typeTexts, type Spec } from "@/lib/props/form";
import { formatBuild } from "@/components/builder/format-build";
import { formatSource } from "../code/format-source";
import { compiler } from "../editor/compiler";
import { useCompiled, type Compiled } from "../editor/use-compiled";

export type Built = Extract<Build, { status: "built" }>;

// Long enough that a half-typed name or type is not reported as a mistake.
const PAUSE = 250;

/** All the reader's types. Their imports decide which libraries the worker loads. */
export function textOf(spec: Spec): string {
  return [spec.declarations, ...typeTexts(spec)].join("\n");
}

/** The latest answer, and the last one that had code, which stays on show while a field is wrong. */
export function useBuild(
  spec: Spec,
  prebuilt: { key: string; value: Build },
): Compiled<Build> & { built: Built | undefined } {
  const key = JSON.stringify(spec);
  const compiled = useCompiled(
    key,
    async (signal) => {
      const job = { text: textOf(spec), priority: "typing", signal } as const;
      return formatBuild(await compiler.run(job, async (api) => api.build(spec)), formatSource);
    },
    { prebuilt, delay: PAUSE },
  );
  const [last, setLast] = useState<Built>();
  const { value } = compiled;
  const built = value?.status === "built" ? value : value?.status === "invalid" ? last : undefined;
  if (built !== last) setLast(built);
  return { ...compiled, built };
}
