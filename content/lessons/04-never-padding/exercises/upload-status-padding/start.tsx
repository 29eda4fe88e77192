type Upload =
  | { stage: "queued" }
  | { stage: "sending"; sent: number }
  | { stage: "failed"; reason: string };

export function UploadStatus({ stage, sent, reason }: Upload) {
  if (stage === "queued") return <p>Waiting</p>;
  if (stage === "sending") return <p>{sent.toFixed()}% sent</p>;
  return <p role="alert">{reason.trim()}</p>;
}
