import type { XOR } from "ts-xor";

interface Clearing {
  clearable: true;
  onClear(): void;
  clearLabel?: string;
}

export type SearchProps = { query: string } & XOR<{ clearable?: false }, Clearing>;
