export type SearchProps = { query: string } & (
  | { clearable?: never; onClear?: never; clearLabel?: never }
  | { clearable: true; onClear: () => void; clearLabel?: string }
);
