import * as estree from "prettier/plugins/estree";
import * as typescript from "prettier/plugins/typescript";
import { format } from "prettier/standalone";

export function formatTsx(source: string): Promise<string> {
  return format(source, { parser: "typescript", filepath: "a.tsx", plugins: [typescript, estree] });
}
