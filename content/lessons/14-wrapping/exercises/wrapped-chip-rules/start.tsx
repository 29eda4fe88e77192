type Chip = { size?: number } & (
  | { text: string; icon?: never }
  | { icon: string; text?: never }
);

declare function Small(props: Omit<Chip, "size">): null;
declare function Plain(props: Pick<Chip, "text">): null;
declare function Tracked(props: Chip & { event?: string }): null;

<Small text="New" icon="star" />; // ?
<Small text="New" size={2} />; // ?
<Plain />; // ?
<Tracked text="New" icon="star" />; // ?
<Tracked event="seen" />; // ?
<Tracked text="New" testid="chip" />; // ?
<Tracked text="New" data-testid="chip" />; // ?
