import { flushSync } from "react-dom";

export function focusOn(id: string): void {
  const control = document.getElementById(id);
  control?.closest("details")?.setAttribute("open", "");
  control?.focus();
}

/** For a change that adds or removes controls: the focus goes to `id` once they are drawn. */
export function changeThenFocus(change: () => void, id: string): void {
  flushSync(change);
  focusOn(id);
}
