import { RotateCcw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { EarlierVersions } from "../progress/earlier-versions";
import type { Draft } from "../progress/use-draft";
import { Button } from "../ui/button";

/** Reset, and the ways back from it. Labels are shortened on a phone, and always if `isNarrow`. */
export function ResetButton({ draft, isNarrow }: { draft: Draft; isNarrow?: boolean }): ReactNode {
  const { isEdited, reset, undoReset, versions, original } = draft;
  const ifRoom = isNarrow ? "sr-only" : "max-sm:sr-only";
  return (
    <>
      <EarlierVersions versions={versions} original={original} labelClassName={ifRoom} />
      {(isEdited || undoReset) && (
        <Button
          look="quiet"
          size="small"
          icon={isEdited ? RotateCcw : Undo2}
          onClick={isEdited ? reset : undoReset}
        >
          {isEdited ? (
            "Reset"
          ) : (
            <span>
              Undo<span className={ifRoom}> reset</span>
            </span>
          )}
        </Button>
      )}
    </>
  );
}
