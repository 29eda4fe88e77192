import { RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { EarlierVersions } from "../progress/earlier-versions";
import type { Draft } from "../progress/use-draft";
import { Button } from "../ui/button";

/** Reset, and the ways back from it. */
export function ResetButton({ draft }: { draft: Draft }): ReactNode {
  const { isEdited, reset, undoReset, versions, original } = draft;
  return (
    <>
      <EarlierVersions versions={versions} original={original} isCompact />
      {(isEdited || undoReset) && (
        <Button
          look="quiet"
          size="small"
          icon={isEdited ? RotateCcw : Undo2}
          onClick={isEdited ? reset : undoReset}
        >
          {isEdited ? "Reset" : "Undo reset"}
        </Button>
      )}
    </>
  );
}
