import { groupBy, unique } from "../../../support/lists";

const NAMED = /^import \{ (.+) \} from (".+");$/;

/** Joins lines that each import one name. */
export function mergeImports(lines: string[]): string {
  return groupBy(unique(lines), (line) => NAMED.exec(line)?.[2] ?? line)
    .map((alike) => {
      const names = alike.flatMap((line) => NAMED.exec(line)?.[1] ?? []).sort();
      return alike[0].replace(
        NAMED,
        (_, __, from) => `import { ${names.join(", ")} } from ${from};`,
      );
    })
    .join("\n");
}
