type IconProps =
  | { play: true; pause?: never }
  | { pause: true }
  | { volume: true; level: number };

declare function Icon(props: IconProps): null;
declare const isPlaying: boolean;

const both = { play: true, pause: true } as const;

<Icon play />; // ?
<Icon />; // ?
<Icon play={isPlaying} />; // ?
<Icon volume />; // ?
<Icon volume level={3} />; // ?
<Icon {...both} />; // ?
<Icon play level={3} />; // ?
