interface Video {
  src: string;
  autoPlay?: boolean;
  muted?: boolean;
  poster?: string;
  transcript?: string;
}

export type VideoProps = Video &
  ({ autoPlay?: false } | { muted: true; poster?: undefined }) &
  (
    | Record<"captions" | "captionsLang", string>
    | { transcript: string; captions?: undefined; captionsLang?: undefined }
  );
