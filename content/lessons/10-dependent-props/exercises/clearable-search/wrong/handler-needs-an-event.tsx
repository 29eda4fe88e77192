export type SearchProps = { query: string } & (
  | { clearable: true; onClear: (e: MouseEvent) => void; clearLabel?: string }
  | { clearable?: false; onClear?: never; clearLabel?: never }
);
