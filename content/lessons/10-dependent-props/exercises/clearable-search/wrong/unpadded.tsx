export type SearchProps = { query: string } & (
  | { clearable?: false }
  | { clearable: true; onClear: () => void; clearLabel?: string }
);
