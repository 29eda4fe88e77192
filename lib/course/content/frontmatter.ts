import { parse, YAMLParseError } from "yaml";
import type { z } from "zod";
import { ContentError } from "./fault";

export function parseFrontmatter<T>(file: string, text: string, schema: z.ZodType<T>): T {
  const fail = (line: number, message: string): never => {
    throw new ContentError({ file, line, message });
  };
  const yaml = /^---\n(.*?)\n---/s.exec(text)?.[1];
  if (yaml === undefined) return fail(1, "The file must start with frontmatter between --- lines.");

  let data: unknown;
  try {
    data = parse(yaml);
  } catch (error) {
    if (!(error instanceof YAMLParseError)) throw error;
    return fail((error.linePos?.[0].line ?? 0) + 1, `Frontmatter: ${error.message.split("\n")[0]}`);
  }

  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const key = String(issue?.path[0] ?? "");
  const index = yaml.split("\n").findIndex((line) => line.startsWith(`${key}:`));
  return fail(index + 2, `Frontmatter${key && ` "${key}"`}: ${issue?.message}`);
}
