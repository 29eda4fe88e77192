import type { XOR } from "ts-xor";

// One or the other: never both, and never neither.
type PlayerProps = XOR<{ file: string }, { youtubeId: string }>;

function Player({ file, youtubeId }: PlayerProps) {
  return <p>Now playing: {file ?? youtubeId}</p>;
}

export default function Playlist() {
  return (
    <>
      <Player file="keynote.mp4" />
      <Player youtubeId="launch" />
      <Player file="keynote.mp4" youtubeId="launch" /> {/* error 2322 */}
      <Player /> {/* error 2322 */}
    </>
  );
}
