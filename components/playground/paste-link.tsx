import { Link2 } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { suffixOfPasted } from "@/lib/learner/share/read-playground-link";
import { goTo } from "../share/history";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";

function AddressForm(): ReactNode {
  const id = useId();
  const [address, setAddress] = useState("");
  const [refused, setRefused] = useState<string>();
  return (
    <form
      method="dialog"
      className="space-y-3"
      onSubmit={(event) => {
        const suffix = suffixOfPasted(address);
        if (suffix !== undefined) return goTo(suffix);
        event.preventDefault();
        setRefused(address);
      }}
    >
      <label htmlFor={id} className="block text-sm leading-6">
        Address from the official TypeScript Playground, or from this one
      </label>
      <div className="flex gap-2">
        <input
          id={id}
          value={address}
          onChange={({ target }) => setAddress(target.value)}
          aria-invalid={refused === address}
          autoComplete="off"
          spellCheck={false}
          className="field min-w-0 flex-1 font-mono"
        />
        <Button look="primary" type="submit">
          Open
        </Button>
      </div>
      {refused === address && (
        <Notice tone="error">
          That address contains no code. Paste all of it, with the part from{" "}
          <code className="inline-code">#code/</code> on.
        </Notice>
      )}
    </form>
  );
}

export function PasteLink(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button look="quiet" size="small" icon={Link2} onClick={() => setOpen(true)}>
        <span className="max-sm:sr-only">Open a link</span>
      </Button>
      {isOpen && (
        <Dialog title="Open a link" onClose={() => setOpen(false)}>
          <AddressForm />
        </Dialog>
      )}
    </>
  );
}
