type Playback =
  | { autoPlay?: false; muted?: boolean; poster?: string }
  | { autoPlay: true; muted: true };

type Captions =
  | { captions?: never; captionsLang?: never; transcript: string }
  | { captions: string; captionsLang: string; transcript?: string };

export type VideoProps = { src: string } & Playback & Captions;
