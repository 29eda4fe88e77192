import type { SetOptional } from "type-fest";

export type Defaulted<Props, Keys extends keyof Props> = SetOptional<Props, Keys>;
