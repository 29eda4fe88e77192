type Chip = { size?: number } & (
  | { text: string; icon?: never }
  | { icon: string; text?: never }
);

declare function Small(props: Omit<Chip, "size">): null;
declare function Plain(props: Pick<Chip, "text">): null;
declare function Tracked(props: Chip & { event?: string }): null;

<Small text="New" icon="star" />; // compiles
<Small text="New" size={2} />; // error
<Plain />; // error
<Tracked text="New" icon="star" />; // error
<Tracked event="seen" />; // error
<Tracked text="New" testid="chip" />; // error
<Tracked text="New" data-testid="chip" />; // compiles
