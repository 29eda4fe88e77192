import { flushSync } from "react-dom";

/** For a change that adds or removes controls: the focus goes to `id` once they are drawn. */
export function changeThenFocus(change: () => void, id: string): void {
  flushSync(change);
  document.getElementById(id)?.focus();
}
