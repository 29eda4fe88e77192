type Upload =
  | { stage: "queued"; sent?: never; reason?: never }
  | { stage: "sending"; sent: number; reason?: never }
  | { stage: "failed"; reason: string; sent?: never };

export function UploadStatus({ stage, reason }: Upload) {
  if (stage === "queued") return <p>Waiting</p>;
  if (stage === "sending") return <p>Sending</p>;
  return <p role="alert">{reason.trim()}</p>;
}
