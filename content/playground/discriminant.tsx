// The tag `status` selects a member, and the member says what else is needed.
type UploadProps =
  | { status: "sending"; percent: number }
  | { status: "failed"; onRetry: () => void };

function Upload(props: UploadProps) {
  switch (props.status) {
    case "sending":
      return <p>Sending: {props.percent}%</p>;
    case "failed":
      return <p>Not sent. <button onClick={props.onRetry}>Retry</button></p>;
  }
}

export default function Uploads() {
  return (
    <>
      <Upload status="sending" percent={40} />
      <Upload status="failed" onRetry={() => console.log("Retrying")} />
      <Upload status="failed" /> {/* error 2322 */}
    </>
  );
}
