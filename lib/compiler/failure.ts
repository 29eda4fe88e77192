export const TIME_LIMIT_SECONDS = 10;

/** `load`: the compiler or its types did not arrive. `timeout` and `crash` are about one job. */
export type FailureKind = "load" | "timeout" | "crash";

export class CompilerFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    cause?: unknown,
  ) {
    super(`The compiler failed (${kind})${cause instanceof Error ? `: ${cause.message}` : "."}`, {
      cause,
    });
  }
}

/** A script that is loaded on demand fails with the bundler's own error when the connection is down. */
export function failureKindOf(error: unknown): FailureKind {
  if (error instanceof CompilerFailure) return error.kind;
  return error instanceof Error && error.name === "ChunkLoadError" ? "load" : "crash";
}
