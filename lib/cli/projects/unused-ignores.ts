import { shown } from "../../compiler/project/paths";
import { describeUnusedIgnore } from "../../props/messages";
import type { Finding } from "../../props/model";
import type { Session } from "./session";

/**
 * A note for each `exactly-one-ignore` comment in these files that silences nothing. `silenced` are
 * the findings that the command has met. Unless the whole project was read, a comment in a file
 * that exports types may be for a component that was not.
 */
export async function describeUnusedIgnores(
  session: Session,
  paths: string[],
  silenced: Finding[],
  isWhole: boolean,
): Promise<string[]> {
  const { value: marked = [] } = await session.run("ignoreComments", { paths });
  const used = [...silenced];
  for (const { path } of marked) {
    const { value } = await session.run("findings", { path });
    // What could not be read may hold the very finding that a comment is for.
    if (!value) return [];
    used.push(...value);
  }
  return marked.flatMap(({ path, comments, exportsTypes }) =>
    comments.flatMap((comment) => {
      const [file, { line }] = [shown(path), comment];
      const isUsed = (kind: string): boolean =>
        used.some(
          ({ silencedBy, ...each }) =>
            each.kind === kind && silencedBy?.file === file && silencedBy.line === line,
        );
      const unused = isWhole || !exportsTypes ? comment.kinds.filter((kind) => !isUsed(kind)) : [];
      const fault = describeUnusedIgnore(comment, unused);
      return fault ? [`${file}:${line}: ${fault}`] : [];
    }),
  );
}
