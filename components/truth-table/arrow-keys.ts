import type { KeyboardEvent } from "react";

/** The table is one stop for Tab. Arrow keys move among its cells. */
export function moveAmongCells(event: KeyboardEvent<HTMLElement>, columns: number): void {
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
  };
  const step = steps[event.key];
  const cells = [...event.currentTarget.querySelectorAll<HTMLElement>("button.cell")];
  const from = cells.findIndex((cell) => cell === event.target);
  if (!step || from < 0) return;
  event.preventDefault();
  cells[from + step]?.focus();
}
