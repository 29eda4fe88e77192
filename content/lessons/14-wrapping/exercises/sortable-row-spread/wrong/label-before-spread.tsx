import type { HTMLAttributes } from "react";

type Attributes = HTMLAttributes<HTMLElement>;
type Named =
  | { "aria-label": string; "aria-labelledby"?: never }
  | { "aria-labelledby": string; "aria-label"?: never };

function Handle(props: Attributes & Named) {
  return <button {...props}>≡</button>;
}

type RowProps = { title: string; moveLabel: string; dragProps: Attributes };

export function SortableRow({ title, moveLabel, dragProps }: RowProps) {
  return (
    <li>
      <Handle
        aria-label={moveLabel}
        {...dragProps}
        aria-labelledby={undefined}
      />
      {title}
    </li>
  );
}
