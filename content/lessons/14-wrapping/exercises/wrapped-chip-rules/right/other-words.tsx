type Chip = { size?: number } & (
  | { text: string; icon?: never }
  | { icon: string; text?: never }
);

declare function Small(props: Omit<Chip, "size">): null;
declare function Plain(props: Pick<Chip, "text">): null;
declare function Tracked(props: Chip & { event?: string }): null;

<Small text="New" icon="star" />; // accepted
<Small text="New" size={2} />; // rejected
<Plain />; // accepted
<Tracked text="New" icon="star" />; // rejected
<Tracked event="seen" />; // rejected
<Tracked text="New" testid="chip" />; // rejected
<Tracked text="New" data-testid="chip" />; // accepted
