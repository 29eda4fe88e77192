import type { Compiler } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import { isTooLarge, SOURCE_LIMIT_LABEL } from "../../compiler/snippet";
import { lineAt } from "../../compiler/syntax";
import { asDeclarations, listChoices, withMissingImports } from "../../props/builder";
import { listSubjects } from "../../props/read";
import { unique } from "../../support/lists";
import { cleanPaste } from "../../support/text/clean-paste";
import type { Generated } from "./exercise";
import { exerciseSteps, type Steps } from "./generate";

/** `names` are the types and components of the paste, and `name` is the one that was tried. */
export type FromPaste = Generated & { names: string[]; name?: string };

const MAX_TRIED = 3;

/** Without a name, the first of the likeliest that has a rule. */
export function* generateFromPaste(
  compiler: Compiler,
  { text, wanted }: { text: string; wanted?: string },
): Steps<FromPaste> {
  const refuse = (message: string): FromPaste => ({ status: "refused", message, names: [] });
  if (isTooLarge(text)) return refuse(`That is over ${SOURCE_LIMIT_LABEL}. Paste less.`);
  const pasted = asDeclarations(cleanPaste(text));
  const { program, file } = compiler.compile({ "/pasted.tsx": pasted });
  const [error] = program.getSyntacticDiagnostics(file("/pasted.tsx"));
  if (error) return refuse(`Line ${lineAt(error.file, error.start)}: ${messageOf(error)}`);

  const snippet = { source: withMissingImports(compiler, pasted) };
  const found = [...listChoices(compiler, snippet.source), ...listSubjects(compiler, snippet)];
  const names = unique(found.map(({ name }) => name));
  let first: FromPaste | undefined;
  for (const name of wanted && names.includes(wanted) ? [wanted] : names.slice(0, MAX_TRIED)) {
    const result = { ...(yield* exerciseSteps(compiler, { snippet, subject: name })), names, name };
    if (result.status === "made") return result;
    first ??= result;
  }
  return (
    first ?? refuse("There is no `interface`, `type` or component here. Paste one that has props.")
  );
}
