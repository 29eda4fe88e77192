export type SearchProps = { query: string } & (
  | { clearable?: false; onClear?: never; clearLabel?: never }
  | { clearable: boolean; onClear: () => void; clearLabel?: string }
);
