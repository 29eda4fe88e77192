import { RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Draft } from "../progress/use-draft";
import { Button } from "../ui/button";

export function ResetButton({ draft }: { draft: Draft }): ReactNode {
  const { isEdited, reset, undoReset } = draft;
  if (!isEdited && !undoReset) return null;
  return (
    <Button
      look="quiet"
      size="small"
      icon={isEdited ? RotateCcw : Undo2}
      onClick={isEdited ? reset : undoReset}
    >
      {isEdited ? "Reset" : "Undo reset"}
    </Button>
  );
}
