/** Something wrong with the course's content, placed so that an author can jump to it. */
export interface Fault {
  file: string;
  line: number;
  message: string;
}

export function formatFault({ file, line, message }: Fault): string {
  return `${file}:${line}: ${message}`;
}

/** Thrown when a file is too broken to read on. */
export class ContentError extends Error {
  constructor(readonly fault: Fault) {
    super(formatFault(fault));
  }
}

/** Where a Markdown parser's error is. Some of them say so only in their message. */
export function lineOfError(error: Error): number {
  const placed = "line" in error ? error.line : undefined;
  return Number(placed ?? /\((\d+):\d+/.exec(error.message)?.[1] ?? 1);
}
