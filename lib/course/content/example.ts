import { z } from "zod";
import type { Snippet } from "../../compiler/snippet";
import type { Mark } from "../goals/types";
import { readMarkedLine } from "./marks";

const metaSchema = z.strictObject({
  title: z.string().optional(),
  /** Highlighted only: a fragment that is neither compiled nor editable. */
  static: z.literal(true).optional(),
  preview: z.literal(true).optional(),
  table: z.string().optional(),
  vary: z
    .string()
    .transform((names) => names.split(","))
    .optional(),
  /** A claim about the table, such as `3/8`, for the course check to confirm. */
  allows: z
    .string()
    .regex(/^\d+\/\d+$/)
    .optional(),
  /** The states that make sense, to draw against those that the table allows. */
  sensible: z.string().optional(),
  /** The hashes that the code had before it was edited, under which readers may have drafts. */
  was: z
    .string()
    .regex(/^[0-9a-f]{10}(,[0-9a-f]{10})*$/)
    .transform((hashes) => hashes.split(","))
    .optional(),
  /** A type to unfold. */
  steps: z.string().optional(),
  /** A parameter or variable to follow through its function's branches. */
  narrowing: z.string().optional(),
});

export interface Example extends z.infer<typeof metaSchema> {
  snippet: Snippet;
  /** From its `// error N` comments. Lines count from 1, in the visible source. */
  declaredErrors: { line: number; code: number }[];
  /** From its `// must …` comments, for a `<Try>`. */
  marks: Mark[];
  /** How many lines of the fence come before the visible source. */
  hiddenLines: number;
}

export const CUT_LINE = "// ---cut---";
const CUT = new RegExp(`^${CUT_LINE}\n`, "m");

function parseMeta(meta: string): z.infer<typeof metaSchema> {
  const words = [...meta.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S+)))?/g)];
  const result = metaSchema.safeParse(
    Object.fromEntries(words.map(([, key, ...values]) => [key, values.find(Boolean) ?? true])),
  );
  if (!result.success) {
    const issue = z.prettifyError(result.error).replace(/\s+/g, " ");
    throw new Error(`The words after the fence are wrong. ${issue}`);
  }
  return result.data;
}

export const isSolutionFence = (meta?: string | null): boolean => /^solution\b/.test(meta ?? "");

/** Reads a `tsx` fence. Readers never see the marks at the ends of its lines. */
export function parseExample(fence: string, meta = "", { hasGoal = false } = {}): Example {
  // Spaces after a mark cannot be seen, and must not turn it into a plain comment.
  const code = fence.replace(/(?<=---cut---|\/\/ error[ \d]*\d|\*\/\})[ \t]+$/gm, "");
  const cut = CUT.exec(code);
  const setup = cut ? code.slice(0, cut.index) : "";
  const lines = code.slice(cut ? cut.index + cut[0].length : 0).split("\n").map((text, index) => readMarkedLine(text, index + 1, hasGoal));
  const declaredErrors = lines.flatMap(({ errorCodes }, index) =>
    errorCodes.map((errorCode) => ({ line: index + 1, code: errorCode })),
  );
  const source = lines.map(({ text }) => text).join("\n");
  return {
    ...parseMeta(meta),
    snippet: setup ? { source, setup } : { source },
    declaredErrors,
    marks: lines.flatMap(({ mark }) => mark ?? []),
    hiddenLines: cut ? setup.split("\n").length : 0,
  };
}
