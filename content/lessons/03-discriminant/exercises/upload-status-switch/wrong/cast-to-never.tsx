type Upload =
  | { stage: "queued" }
  | { stage: "sending" | "paused"; percent: number }
  | { stage: "done"; url: string }
  | { stage: "failed"; reason: string };

function unreachable(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

export function describeUpload(upload: Upload): string {
  switch (upload.stage) {
    case "queued":
      return "Waiting";
    case "sending":
      return `${upload.percent}% sent`;
    case "done":
      return `Saved to ${upload.url}`;
    case "failed":
      return `Failed: ${upload.reason}`;
    default:
      return unreachable(upload as never);
  }
}
