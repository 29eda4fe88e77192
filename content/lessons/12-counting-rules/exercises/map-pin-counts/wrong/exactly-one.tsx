type Face =
  | { label: string; icon?: string }
  | { icon: string; label?: string };
type Offset = { x: number; y: number } | {};

declare function Pin(props: Face & Offset): null;

<Pin label="Café" icon="cup" />; // error
<Pin label="" />; // compiles
<Pin label={undefined} />; // error
<Pin x={4} y={8} />; // error
<Pin icon="cup" x={4} y={8} />; // compiles
<Pin icon="cup" x={4} />; // compiles
