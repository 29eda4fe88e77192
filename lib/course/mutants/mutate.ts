import { findNodes, lineAt, parse } from "../../compiler/syntax";
import { nameOf } from "../grading/declarations";
import { codeMutations } from "./code-mutations";
import { typeMutations } from "./type-mutations";

/** A solution with one mistake in it. */
export interface Mutant {
  /** Such as "line 3: drop `photo?: never`". No two of one solution share it. */
  name: string;
  line: number;
  source: string;
}

/** `untouched` names the declarations to leave alone. */
export function mutantsOf(solution: string, untouched: string[] = []): Mutant[] {
  const file = parse(solution);
  const edits = file.statements
    .filter((statement) => !untouched.includes(nameOf(statement) ?? ""))
    .flatMap((statement) => findNodes(statement, () => true))
    .flatMap((node) => [...typeMutations(node), ...codeMutations(node)]);

  const sources = new Set([solution]);
  const uses = new Map<string, number>();
  return edits.flatMap(({ description, start, end, text }) => {
    const source = solution.slice(0, start) + text + solution.slice(end);
    if (sources.has(source)) return [];
    sources.add(source);
    const line = lineAt(file, start);
    const name = `line ${line}: ${description}`;
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return { name: count > 1 ? `${name} (${count})` : name, line, source };
  });
}
