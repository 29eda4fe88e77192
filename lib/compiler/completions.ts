import ts from "typescript";
import type { TextEdit } from "./editing/text-edit";
import { visibleSpan, type OpenSnippet } from "./open-snippet";
import type { Span } from "./snippet";

export interface Completion {
  name: string;
  insertText: string;
  /** The compiler's own word for it, such as `property` or `keyword`. */
  kind: string;
  isOptional: boolean;
  sortText: string;
  /** The text to replace, where that is more than the word being typed. */
  replace?: Span;
  /** Adds the import that the name needs. */
  importEdit?: TextEdit;
}

export interface CompletionDetail {
  signature: string;
  documentation: string;
}

const PREFERENCES: ts.UserPreferences = { includeCompletionsWithInsertText: true };
const TRIGGER_CHARACTERS = [".", '"', "'", "<", "/"] as const;

export function completionsAt(
  { service, sourceFile, offset }: OpenSnippet,
  position: number,
  trigger?: string,
): Completion[] {
  const triggerCharacter = TRIGGER_CHARACTERS.find((known) => known === trigger);
  const list = service.getCompletionsAtPosition(sourceFile.fileName, offset + position, {
    ...PREFERENCES,
    triggerCharacter,
  });
  return (list?.entries ?? []).map((entry) => {
    const span = entry.replacementSpan ?? list?.optionalReplacementSpan;
    return {
      name: entry.name,
      insertText: entry.insertText ?? entry.name,
      kind: entry.kind,
      isOptional: entry.kindModifiers?.includes("optional") ?? false,
      sortText: entry.sortText,
      replace: span && visibleSpan(span, offset),
    };
  });
}

export function describeCompletion(
  { service, sourceFile, offset }: OpenSnippet,
  position: number,
  name: string,
): CompletionDetail | undefined {
  const details = service.getCompletionEntryDetails(
    sourceFile.fileName,
    offset + position,
    name,
    undefined,
    undefined,
    PREFERENCES,
    undefined,
  );
  return (
    details && {
      signature: ts.displayPartsToString(details.displayParts),
      documentation: ts.displayPartsToString(details.documentation),
    }
  );
}
