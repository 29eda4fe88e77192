import type { ReactNode } from "react";
import type { Editor } from "@/engine/editor";
import type { TextEdit } from "@/lib/compiler/editing/text-edit";
import type { Snippet } from "@/lib/compiler/snippet";
import type { Problem } from "@/lib/props/model";
import { Button } from "../../ui/button";
import { isMissingName } from "../problems";
import { useCompiled } from "../use-compiled";
import { ask } from "./ask";
import { say } from "./say";

const nameIn = ({ source }: Snippet, { start, end }: Problem): string => source.slice(start, end);

const findImport = (snippet: Snippet, name: string): Promise<TextEdit | undefined> =>
  ask(snippet, (api) => api.importFromReact(snippet, name));

function apply(editor: Editor, snippet: Snippet, name: string, edit: TextEdit): void {
  if (editor.getText() !== snippet.source) return;
  editor.edit(edit);
  say(`Imported ${name} from React.`);
}

/** Mends the missing name that is nearest to the caret, on the caret's line. */
export async function importAtCaret(
  editor: Editor,
  snippet: Snippet,
  otherwise?: (line: number) => void,
): Promise<void> {
  const caret = editor.getCaret();
  const line = snippet.source.slice(0, caret).split("\n").length;
  const distance = ({ start, end }: Problem): number => Math.max(start - caret, caret - end);
  const report = await ask(snippet, (api) => api.check(snippet));
  const missing = (report?.problems ?? [])
    .filter((problem) => problem.line === line && isMissingName(problem))
    .sort((a, b) => distance(a) - distance(b));
  for (const name of missing.map((problem) => nameIn(snippet, problem))) {
    const edit = await findImport(snippet, name);
    if (edit) return apply(editor, snippet, name, edit);
  }
  if (otherwise) otherwise(line);
  else say("There is nothing to import from React on this line.");
}

interface ImportButtonProps {
  editor: Editor;
  snippet: Snippet;
  problem: Problem;
  /** Whether `problem` is about the snippet's present text. */
  isCurrent: boolean;
}

/** Shows only if the missing name is one of React's. */
export function ImportButton({
  editor,
  snippet,
  problem,
  isCurrent,
}: ImportButtonProps): ReactNode {
  const { value } = useCompiled(
    `${problem.start} ${snippet.source}`,
    async () => {
      const name = nameIn(snippet, problem);
      return (await findImport(snippet, name)) && name;
    },
    { isActive: isCurrent },
  );
  if (!value) return null;
  async function mend(name: string): Promise<void> {
    const edit = await findImport(snippet, name);
    if (!edit) return;
    apply(editor, snippet, name, edit);
    // This button is about to go, and the focus with it.
    const start = problem.end + edit.text.length;
    editor.reveal({ start, end: start });
  }
  return (
    <Button size="small" className="my-1 print:hidden" onClick={() => void mend(value)}>
      Import {value} from React
    </Button>
  );
}
