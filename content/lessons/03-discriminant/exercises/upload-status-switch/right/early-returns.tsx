type Upload =
  | { stage: "queued" }
  | { stage: "sending" | "paused"; percent: number }
  | { stage: "done"; url: string }
  | { stage: "failed"; reason: string };

function unreachable(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

export const describeUpload = (upload: Upload): string => {
  if (upload.stage === "queued") return "Waiting";
  if (upload.stage === "failed") return upload.reason;
  if (upload.stage === "done") {
    const { url } = upload;
    return "Saved to " + url;
  }
  if (upload.stage === "sending") return `${upload.percent}% sent`;
  if (upload.stage === "paused") return `Paused at ${upload.percent}%`;
  return unreachable(upload.stage);
};
