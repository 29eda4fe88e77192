type Face =
  | { label: string; icon?: string }
  | { icon: string; label?: string };
type Offset = { x: number; y: number } | {};

declare function Pin(props: Face & Offset): null;

<Pin label="Café" icon="cup" />; // accepted
<Pin label="" />; // accepted
<Pin label={undefined} />; // rejected
<Pin x={4} y={8} />; // rejected
<Pin icon="cup" x={4} y={8} />; // accepted
<Pin icon="cup" x={4} />; // accepted
