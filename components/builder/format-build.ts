import type { Build, Output } from "../../lib/props/builder";

/** Code that cannot be formatted, as when the formatter has not loaded, is still right as it is. */
export async function formatBuild(
  built: Build,
  format: (source: string) => Promise<string>,
): Promise<Build> {
  if (built.status !== "built") return built;
  const formatted = async (output: Output): Promise<Output> => {
    const { source } = output;
    return source === undefined
      ? output
      : { ...output, source: await format(source).catch(() => source) };
  };
  return { ...built, outputs: await Promise.all(built.outputs.map(formatted)) };
}
