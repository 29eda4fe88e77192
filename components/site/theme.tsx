import type { ReactNode } from "react";

export const THEME_KEY = "exactly-one:theme";

/** Applies the reader's choice before the first paint. */
export function ThemeScript(): ReactNode {
  const script = `try{var t=localStorage.getItem("${THEME_KEY}");if(t)document.documentElement.dataset.theme=t}catch{}`;
  return <script dangerouslySetInnerHTML={{ __html: script }} />;
}
