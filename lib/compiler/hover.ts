import ts from "typescript";
import { visibleSpan, type OpenSnippet } from "./open-snippet";
import type { Span } from "./snippet";

export interface Hover extends Span {
  signature: string;
  documentation: string;
}

export function hoverAt(
  { service, sourceFile, offset }: OpenSnippet,
  position: number,
): Hover | undefined {
  const info = service.getQuickInfoAtPosition(sourceFile.fileName, offset + position);
  if (!info?.displayParts?.length) return undefined;
  return {
    ...visibleSpan(info.textSpan, offset),
    signature: ts.displayPartsToString(info.displayParts),
    documentation: ts.displayPartsToString(info.documentation),
  };
}
