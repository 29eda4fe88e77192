export type VideoProps = {
  src: string;
  autoPlay?: boolean;
  muted?: boolean;
  poster?: string;
  captions?: string;
  captionsLang?: string;
  transcript?: string;
};
