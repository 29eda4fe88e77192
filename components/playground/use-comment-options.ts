import type { Options } from "@/lib/compiler/options";
import { isTooLarge, type Snippet } from "@/lib/compiler/snippet";
import { isInForceAnyway, type QueryOptions } from "@/lib/learner/share/link-options";
import { compiler } from "../editor/compiler";
import { useCompiled } from "../editor/use-compiled";

const NONE: Options = {};

/** What the code's `// @option: value` comments set, and those that cannot be set here. */
export function useCommentOptions({ source, version }: Snippet): QueryOptions {
  const mayHaveAny = /\/\/\s*@\w/.test(source) && !isTooLarge(source);
  const { value } = useCompiled(
    `${version} ${source}`,
    (signal) =>
      compiler.run({ text: "", priority: "background", signal }, (api) =>
        api.readOptionComments(source),
      ),
    { isActive: mayHaveAny, delay: 300 },
  );
  if (!mayHaveAny || !value) return { options: NONE, unsupported: [] };
  return {
    options: value.options,
    unsupported: value.unsupported
      .filter(({ name, value }) => !isInForceAnyway(name, value))
      .map(({ name, value }) => `@${name}: ${value}`),
  };
}
