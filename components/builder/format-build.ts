import type { Build, Output } from "../../lib/props/builder";

/** Code that cannot be formatted, as when the formatter has not loaded, is still right as it is. */
export async function formatBuild(
  built: Build,
  format: (source: string) => Promise<string>,
): Promise<Build> {
  if (built.status !== "built") return built;
  const formatted = async (output: Output): Promise<Output> => {
    const { source, selfContained } = output;
    if (source === undefined) return output;
    const tidy = (code: string): Promise<string> => format(code).catch(() => code);
    return {
      ...output,
      source: await tidy(source),
      selfContained: selfContained && (await tidy(selfContained)),
    };
  };
  return { ...built, outputs: await Promise.all(built.outputs.map(formatted)) };
}
