import type { InputHTMLAttributes } from "react";

interface Shared extends Omit<InputHTMLAttributes<HTMLInputElement>, "size"> {
  size?: "small" | "large";
}
interface Labelled extends Shared {
  label: string;
  "aria-label"?: undefined;
}
interface Unlabelled extends Shared {
  label?: undefined;
  "aria-label": string;
}

export type SearchFieldProps = Labelled | Unlabelled;
