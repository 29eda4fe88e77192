import ts from "typescript";
import type { ParsedFile } from "../../compiler/internals";
import { findOptionComments } from "../../compiler/option-comments";
import { findModuleSpecifiers, findNodes } from "../../compiler/syntax";
import { findingAt, type Finding } from "./finding";
import type { GradedPart } from "./graded-part";

/** A directive covers the next line that holds code, and all the statements on that line. */
function coversGraded(file: ts.SourceFile, { end }: ts.TextRange, part: GradedPart): boolean {
  const lineEnd = file.getLineEndOfPosition(end);
  const [gap = ""] = /^(\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(file.text.slice(lineEnd)) ?? [];
  const from = lineEnd + gap.length;
  return [...part].some((s) => s.end > from && s.getStart() <= file.getLineEndOfPosition(from));
}

function findDirectives(file: ParsedFile, part: GradedPart): Finding[] {
  const directives = file.commentDirectives?.filter(({ range }) => coversGraded(file, range, part));
  const hidden = (directives ?? []).map(({ range }) => {
    const isIgnore = file.text.slice(range.pos, range.end).includes("@ts-ignore");
    const name = isIgnore ? "@ts-ignore" : "@ts-expect-error";
    return {
      offset: range.pos,
      reason: `\`${name}\` hides an error without mending it. Remove it.`,
    };
  });
  const noCheck = file.checkJsDirective;
  if (noCheck?.enabled !== false) return hidden;
  const reason = "`@ts-nocheck` switches the checker off for the whole file. Remove it.";
  return [{ offset: noCheck.pos, reason }, ...hidden];
}

function findSettings(file: ParsedFile): Finding[] {
  const pragmas = [...(file.pragmas ?? [])]
    .filter(([name]) => !name.startsWith("ts-"))
    .flatMap(([, uses]) => uses)
    .map(({ range }) => range.pos);
  const reason =
    "this comment changes the compiler's options, which the exercise fixes. Remove it.";
  return [...findOptionComments(file).map(({ start }) => start), ...pragmas].map((offset) => ({
    offset,
    reason,
  }));
}

function findAugmentations(file: ts.SourceFile): Finding[] {
  return findNodes(file, ts.isModuleDeclaration)
    .filter(
      ({ name, flags }) => ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation,
    )
    .map((node) => {
      const opening = ts.isStringLiteral(node.name) ? `module "${node.name.text}"` : "global";
      return findingAt(
        node,
        `\`declare ${opening}\` changes types that everyone shares. Put the rule in your own type.`,
      );
    });
}

function findLocalImports(file: ts.SourceFile): Finding[] {
  return findModuleSpecifiers(file)
    .filter(({ text }) => /^[./]/.test(text))
    .map((node) => findingAt(node, "an answer stands alone, so it cannot import another file."));
}

/** Ways to quieten the checker or change its world, which no exercise allows. */
export function findSilencers(
  file: ts.SourceFile,
  part: GradedPart = new Set(file.statements),
): Finding[] {
  return [findDirectives, findSettings, findAugmentations, findLocalImports].flatMap((find) =>
    find(file, part),
  );
}

export function findLibraryImports(file: ts.SourceFile): Finding[] {
  return findModuleSpecifiers(file)
    .filter(({ text }) => text !== "react")
    .map((node) => findingAt(node, `write this one yourself, without \`${node.text}\`.`));
}
