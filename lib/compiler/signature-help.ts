import ts from "typescript";
import type { OpenSnippet } from "./open-snippet";

export interface SignatureHelp {
  signatures: { label: string; documentation: string; parameters: { label: string }[] }[];
  activeSignature: number;
  activeParameter: number;
}

export function signatureHelpAt(
  { service, sourceFile, offset }: OpenSnippet,
  position: number,
): SignatureHelp | undefined {
  const help = service.getSignatureHelpItems(sourceFile.fileName, offset + position, undefined);
  if (!help) return undefined;
  const text = ts.displayPartsToString;
  return {
    activeSignature: help.selectedItemIndex,
    activeParameter: help.argumentIndex,
    signatures: help.items.map((item) => {
      const labels = item.parameters.map(({ displayParts }) => text(displayParts));
      return {
        label:
          text(item.prefixDisplayParts) +
          labels.join(text(item.separatorDisplayParts)) +
          text(item.suffixDisplayParts),
        documentation: text(item.documentation),
        parameters: labels.map((label) => ({ label })),
      };
    }),
  };
}
