export type SearchProps = { query: string } & (
  | { clearable?: false; onClear?: never }
  | { clearable: true; onClear: () => void; clearLabel?: string }
);
