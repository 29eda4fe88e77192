import type { VideoProps } from "./answer";

declare function Video(props: VideoProps): null;
declare const url: string;
declare const lang: string;

// must compile: Without autoplay, muted and poster are optional
<Video src={url} transcript={url} />;
<Video src={url} transcript={url} poster={url} />;
<Video src={url} transcript={url} muted />;
<Video src={url} transcript={url} muted poster={url} />;
<Video src={url} transcript={url} muted={false} />;
<Video src={url} transcript={url} muted={false} poster={url} />;
<Video src={url} transcript={url} autoPlay={false} />;
<Video src={url} transcript={url} autoPlay={false} poster={url} />;
<Video src={url} transcript={url} autoPlay={false} muted />;
<Video src={url} transcript={url} autoPlay={false} muted poster={url} />;
<Video src={url} transcript={url} autoPlay={false} muted={false} />;
<Video src={url} transcript={url} autoPlay={false} muted={false} poster={url} />;

// must compile: Muted autoplay
<Video src={url} transcript={url} autoPlay muted />;
<Video src={url} captions={url} captionsLang={lang} autoPlay muted />;
<Video src={url} captions={url} captionsLang={lang} transcript={url} autoPlay muted />;

// must compile: Captions with a language, with or without a transcript
<Video src={url} captions={url} captionsLang={lang} />;
<Video src={url} captions={url} captionsLang={lang} transcript={url} />;
<Video src={url} captions={url} captionsLang={lang} muted poster={url} />;
<Video src={url} captions={url} captionsLang={lang} autoPlay={false} muted={false} />;

// must be rejected: Autoplay that is not muted
<Video src={url} transcript={url} autoPlay />;
<Video src={url} transcript={url} autoPlay muted={false} />;
<Video src={url} captions={url} captionsLang={lang} autoPlay />;
<Video src={url} captions={url} captionsLang={lang} autoPlay muted={false} />;
<Video src={url} transcript={url} autoPlay poster={url} />;
<Video src={url} transcript={url} autoPlay muted={false} poster={url} />;

// must be rejected: Autoplay with a poster, directly in JSX or in a spread
const still = { poster: url };
<Video src={url} transcript={url} autoPlay muted poster={url} />;
<Video src={url} transcript={url} autoPlay muted {...still} />;
<Video src={url} captions={url} captionsLang={lang} autoPlay muted poster={url} />;
<Video src={url} captions={url} captionsLang={lang} autoPlay muted {...still} />;

// must be rejected: Neither captions nor a transcript
<Video src={url} />;
<Video src={url} captionsLang={lang} />;
<Video src={url} autoPlay muted />;
<Video src={url} autoPlay muted captionsLang={lang} />;

// must be rejected: Captions with no language, directly in JSX or in a spread
const track = { captions: url };
<Video src={url} captions={url} />;
<Video src={url} captions={url} transcript={url} />;
<Video src={url} transcript={url} {...track} />;
<Video src={url} autoPlay muted captions={url} />;
<Video src={url} autoPlay muted captions={url} transcript={url} />;
<Video src={url} autoPlay muted transcript={url} {...track} />;

// must be rejected: A language with no captions, directly in JSX or in a spread
const language = { captionsLang: lang };
<Video src={url} transcript={url} captionsLang={lang} />;
<Video src={url} transcript={url} {...language} />;
<Video src={url} autoPlay muted transcript={url} captionsLang={lang} />;
<Video src={url} autoPlay muted transcript={url} {...language} />;

// must be rejected: No src
<Video transcript={url} />;
<Video captions={url} captionsLang={lang} />;
<Video autoPlay muted transcript={url} />;
<Video autoPlay muted captions={url} captionsLang={lang} />;

// must be rejected: A value of the wrong type
<Video src={7} transcript={url} />;
<Video src={7} captions={url} captionsLang={lang} autoPlay muted />;
<Video src={url} transcript={url} autoPlay="yes" muted />;
<Video src={url} transcript={url} muted="yes" />;
<Video src={url} transcript={url} autoPlay muted="yes" />;
<Video src={url} transcript={url} poster={7} />;
<Video src={url} transcript={7} />;
<Video src={url} captions={url} captionsLang={lang} transcript={7} />;
<Video src={url} captions={7} captionsLang={lang} />;
<Video src={url} captions={url} captionsLang={7} />;

// must be rejected: A misspelled prop
<Video src={url} transcript={url} autoplay />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: VideoProps;
accepted satisfies {
  src: string;
  autoPlay?: boolean;
  muted?: boolean;
  poster?: string;
  captions?: string;
  captionsLang?: string;
  transcript?: string;
};
