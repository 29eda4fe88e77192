type ToastProps = { text: string; seconds: number } & (
  | { href: string; onUndo?: never }
  | { onUndo: () => void; href?: never }
);

type OmitEach<Union, Keys extends PropertyKey> = Union extends unknown
  ? Omit<Union, Keys>
  : never;

export type StickyToastProps = OmitEach<ToastProps, "seconds">;
