import { formatTsx } from "@/engine/formatter";
import { build, verifySteps, type Build } from "@/lib/props/builder";
import type { Spec } from "@/lib/props/form";
import { runSteps } from "@/lib/props/read";
import { formatBuild } from "@/components/builder/format-build";
import { nodeCompiler } from "@/lib/compiler/node-compiler";
import { cached } from "../lesson/build-cache";
import type { Verdicts } from "./use-verdicts";

export interface Prebuilt {
  spec: Spec;
  build: Build;
  verdicts: Verdicts;
}

/** Runs at build time, so that the page opens with code and verdicts before the compiler loads. */
export async function prebuild(spec: Spec): Promise<Prebuilt> {
  const plain = cached(["builder", spec], () => build(nodeCompiler(), spec));
  const built = await formatBuild(plain, formatTsx);
  if (built.status !== "built") throw new Error("The builder's first example does not build.");
  const verdicts: Verdicts = {};
  for (const output of built.outputs) {
    if (output.source === undefined) continue;
    const request = { spec: built.spec, output };
    verdicts[output.id] = cached(request, () => runSteps(verifySteps(nodeCompiler(), request)));
  }
  return { spec, build: built, verdicts };
}
