type IconProps =
  | { play: true; pause?: never }
  | { pause: true }
  | { volume: true; level: number };

declare function Icon(props: IconProps): null;
declare const isPlaying: boolean;

const both = { play: true, pause: true } as const;

<Icon play />; // compiles
<Icon />; // error
<Icon play={isPlaying} />; // error
<Icon volume />; // error
<Icon volume level={3} />; // compiles
<Icon {...both} />; // compiles
<Icon play level={3} />; // error
