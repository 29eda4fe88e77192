import type { MouseEvent } from "react";

/**
 * For `onClickCapture` around a button that puts something new under the pointer. Without it, the
 * second half of a double click acts on the new thing.
 */
export function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest("a, button, label")) return;
  event.preventDefault();
  event.stopPropagation();
}
