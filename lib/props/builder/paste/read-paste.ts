import type { Compiler } from "../../../compiler/compiler";
import { messageOf } from "../../../compiler/diagnostics";
import { isTooLarge, SOURCE_LIMIT_LABEL } from "../../../compiler/snippet";
import { lineAt } from "../../../compiler/syntax";
import { cleanPaste } from "../../../support/text/clean-paste";
import { isMessage, type Progress } from "../../model";
import { readSubject } from "../../read";
import { carryOver, unreadable, type Pasted } from "./carry-over";
import { asDeclarations, INSTANCE, listChoices, withMissingImports } from "./pasted-source";

/** Reads the props and rules of a pasted type or component, with the pasted types that they use. */
export function* readPaste(compiler: Compiler, text: string): Generator<Progress, Pasted> {
  if (isTooLarge(text)) return unreadable(`That is over ${SOURCE_LIMIT_LABEL}. Paste less.`);
  const pasted = asDeclarations(cleanPaste(text));
  const { program, file } = compiler.compile({ "/pasted.tsx": pasted });
  const [error] = program.getSyntacticDiagnostics(file("/pasted.tsx"));
  if (error) return unreadable(`Line ${lineAt(error.file, error.start)}: ${messageOf(error)}`);

  let problem: string | undefined;
  for (const { name, instance } of listChoices(compiler, withMissingImports(compiler, pasted))) {
    const source = withMissingImports(compiler, pasted + (instance ?? ""));
    const subject = instance ? INSTANCE : name;
    const reading = readSubject(compiler, { snippet: { source }, subject });
    if (!isMessage(reading)) return yield* carryOver(compiler, reading, { source, name });
    problem ??= reading.message.replace(INSTANCE, () => name);
  }
  return unreadable(
    problem ?? "There is no `interface`, `type` or component here. Paste one that has props.",
  );
}
