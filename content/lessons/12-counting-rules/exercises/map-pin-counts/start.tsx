type Face =
  | { label: string; icon?: string }
  | { icon: string; label?: string };
type Offset = { x: number; y: number } | {};

declare function Pin(props: Face & Offset): null;

<Pin label="Café" icon="cup" />; // ?
<Pin label="" />; // ?
<Pin label={undefined} />; // ?
<Pin x={4} y={8} />; // ?
<Pin icon="cup" x={4} y={8} />; // ?
<Pin icon="cup" x={4} />; // ?
