import { History } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, type ButtonProps } from "../ui/button";
import { lazyPart } from "../ui/lazy-part";
import type { VersionsProps } from "./versions-dialog";

const VersionsDialog = lazyPart(
  async () => (await import("./versions-dialog")).VersionsDialog,
  "Loading…",
);

type EarlierVersionsProps = VersionsProps &
  Pick<ButtonProps, "look" | "size"> & {
    /** Shows only the icon on a phone, for a crowded toolbar. */
    isCompact?: boolean;
  };

/** The way back to replaced work. It shows nothing until there is some. */
export function EarlierVersions({
  look = "quiet",
  size = "small",
  isCompact,
  ...list
}: EarlierVersionsProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (list.versions.length === 0) return null;
  return (
    <>
      <Button look={look} size={size} icon={History} onClick={() => setOpen(true)}>
        <span className={isCompact ? "max-sm:sr-only" : undefined}>Earlier versions</span>
      </Button>
      {isOpen && <VersionsDialog {...list} onClose={() => setOpen(false)} />}
    </>
  );
}
