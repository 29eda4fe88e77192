type IconProps =
  | { play: true; pause?: never }
  | { pause: true }
  | { volume: true; level: number };

declare function Icon(props: IconProps): null;
declare const isPlaying: boolean;

const both = { play: true, pause: true } as const;

<Icon play />; // accepted
<Icon />; // rejected
<Icon play={isPlaying} />; // rejected
<Icon volume />; // rejected
<Icon volume level={3} />; // accepted
<Icon {...both} />; // accepted
<Icon play level={3} />; // accepted
