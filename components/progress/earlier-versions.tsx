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
    /** For a crowded toolbar to hide the label. */
    labelClassName?: string;
  };

/** The way back to replaced work. It shows nothing until there is some. */
export function EarlierVersions({
  look = "quiet",
  size = "small",
  labelClassName,
  ...list
}: EarlierVersionsProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (list.versions.length === 0) return null;
  return (
    <>
      <Button
        look={look}
        size={size}
        icon={History}
        title="Earlier versions"
        onClick={() => setOpen(true)}
      >
        <span className={labelClassName}>Earlier versions</span>
      </Button>
      {isOpen && <VersionsDialog {...list} onClose={() => setOpen(false)} />}
    </>
  );
}
