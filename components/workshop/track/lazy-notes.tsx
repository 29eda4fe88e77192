import { lazy, Suspense, type ReactNode } from "react";

function PlainNotes({ notes }: { notes: string }): ReactNode {
  return <p dir="auto">{notes}</p>;
}

/** Only a track with notes loads the Markdown parser. Until then, or if it cannot, they are plain text. */
const Notes = lazy(() =>
  import("./notes").then(
    (loaded) => ({ default: loaded.Notes }),
    () => ({ default: PlainNotes }),
  ),
);

export function TrackNotes({ notes }: { notes: string }): ReactNode {
  return (
    <div className="-mt-3 mb-7 max-w-prose leading-7 wrap-anywhere [&_p]:whitespace-pre-wrap">
      <Suspense fallback={<PlainNotes notes={notes} />}>
        <Notes notes={notes} />
      </Suspense>
    </div>
  );
}
