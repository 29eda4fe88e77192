import { X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { Button } from "./button";

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal that is open for as long as it is mounted. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    if (ref.current?.open !== false) return;
    ref.current.showModal();
    ref.current.querySelector("input")?.focus();
  }, []);
  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      closedby="any"
      onClose={onClose}
      className="m-auto w-[min(34rem,100vw-2rem)] rounded-2xl border border-edge bg-page p-5 text-base text-ink shadow-xl backdrop:bg-[#0008]"
    >
      <div className="mb-3 flex items-center justify-between gap-4">
        <h2 id={titleId} className="text-lg font-semibold tracking-tight">
          {title}
        </h2>
        <Button
          look="quiet"
          size="small"
          icon={X}
          label="Close"
          onClick={() => ref.current?.close()}
        />
      </div>
      <div className="space-y-4">{children}</div>
    </dialog>
  );
}
