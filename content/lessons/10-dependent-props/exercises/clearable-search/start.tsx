export type SearchProps = {
  query: string;
  clearable?: boolean;
  onClear?: () => void;
  clearLabel?: string;
};
