type Playback =
  | { autoPlay?: false; muted?: boolean; poster?: string }
  | { autoPlay: true; muted: true; poster?: never };

type Captions =
  | { captions?: never; captionsLang?: never; transcript: string }
  | { captions: string; captionsLang: string; transcript?: never };

export type VideoProps = { src: string } & Playback & Captions;
