export type SearchProps = { query: string } & (
  | { clearable?: false; onClear?: never; clearLabel?: never }
  | { clearable: true; onClear: () => void; clearLabel?: string }
);
