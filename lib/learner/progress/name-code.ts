const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());

/** The line by which a reader knows their code: one that they wrote, and that `others` lack if possible. */
export function nameCode(text: string, original: string, others: string[]): string {
  const given = new Set(linesOf(original));
  const elsewhere = new Set(others.filter((other) => other !== text).flatMap(linesOf));
  const lines = linesOf(text).filter((line) => /[\p{L}\p{N}]/u.test(line));
  const own = lines.filter((line) => !given.has(line));
  const line = own.find((each) => !elsewhere.has(each)) ?? own[0] ?? lines[0] ?? text.trim();
  return line.slice(0, 120);
}
