import { Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { lazyPart } from "../ui/lazy-part";

const ShareAttempt = lazyPart(
  async () => (await import("../share/share-attempt")).ShareAttempt,
  "Making a link…",
);

export function ShareButton(props: { exerciseId: string; source: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="quiet" size="small" icon={Share2} onClick={() => setOpen(true)}>
        <span className="max-sm:sr-only">Share attempt</span>
      </Button>
      {isOpen && <ShareAttempt {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
