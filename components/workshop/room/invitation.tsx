import { QrCode as QrIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { CopyButton } from "../../ui/copy-button";
import { Notice } from "../../ui/notice";
import { THIS_COMPUTER } from "../learners-link";
import { project } from "./projected";

/** The address that learners open. A machine on several networks has several. */
export function Invitation({
  addresses,
  title,
}: {
  addresses: string[];
  title: string;
}): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const address = addresses.find((each) => each === chosen) ?? addresses[0];
  if (!address) return null;
  return (
    <div className="panel space-y-3 p-4">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <p className="mr-auto flex min-w-0 flex-wrap items-center gap-x-3 gap-y-1">
          <span className="text-sm text-muted">Learners join at</span>
          {addresses.length === 1 ? (
            <span className="font-mono text-sm wrap-anywhere sm:text-lg">{address}</span>
          ) : (
            <select
              aria-label="Address for learners"
              value={address}
              onChange={({ target }) => setChosen(target.value)}
              className="field max-w-full font-mono"
            >
              {addresses.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
          )}
        </p>
        <CopyButton text={address}>Copy address</CopyButton>
        <Button icon={QrIcon} onClick={() => project({ kind: "address", title, address })}>
          Project the address
        </Button>
      </div>
      {THIS_COMPUTER.test(new URL(address).hostname) && (
        <Notice tone="warning">
          This address works only on this computer. Join a network, and start the room with{" "}
          <code className="inline-code">--host</code>.
        </Notice>
      )}
    </div>
  );
}
