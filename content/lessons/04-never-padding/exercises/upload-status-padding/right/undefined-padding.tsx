type Upload =
  | { stage: "queued"; sent?: undefined; reason?: undefined }
  | { stage: "sending"; sent: number; reason?: undefined }
  | { stage: "failed"; reason: string; sent?: undefined };

export function UploadStatus({ stage, sent, reason }: Upload) {
  if (stage === "queued") return <p>Waiting</p>;
  if (stage === "sending") return <p>{sent.toFixed()}% sent</p>;
  return <p role="alert">{reason.trim()}</p>;
}
