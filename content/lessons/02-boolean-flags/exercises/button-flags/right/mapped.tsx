import type { ReactNode } from "react";

type Flag = "primary" | "secondary" | "danger";
type Only<F extends Flag> = { [K in Flag]?: K extends F ? boolean : false };

export type ButtonProps = { [F in Flag]: Only<F> }[Flag] & { children: ReactNode };
