type Upload =
  | { stage: "queued" }
  | { stage: "sending" | "paused"; percent: number }
  | { stage: "done"; url: string }
  | { stage: "failed"; reason: string };

function unreachable(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

export function describeUpload(upload: Upload): string {
  const { stage, percent, url } = upload;
  switch (stage) {
    case "queued":
      return "Waiting";
    case "sending":
      return `${percent}% sent`;
    case "done":
      return `Saved to ${url}`;
    default:
      return unreachable(upload);
  }
}
