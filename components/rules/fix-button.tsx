import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding, SnippetFix } from "@/lib/props/model";
import { Button } from "../ui/button";
import { RichText } from "../ui/rich-text";
import type { Offer } from "./use-fixes";

interface FixButtonProps {
  finding: Finding;
  offer: Offer;
  onFix: (result: SnippetFix) => void;
}

/** Offered only once the edit has been compiled. Where there is none, it says why. */
export function FixButton({ finding, offer, onFix }: FixButtonProps): ReactNode {
  const { result, isCurrent, hasFailed } = offer;
  const fix = result?.fixes.find(
    ({ kind, props }) => kind === finding.kind && props.join() === finding.props.join(),
  );
  if (!isCurrent && (hasFailed || !fix)) {
    return (
      <span className="flex min-h-8 items-center text-muted">
        {hasFailed ? "The fix could not be checked." : "Checking a fix…"}
      </span>
    );
  }
  if (!result || !fix) return null;
  if (fix.status === "manual") {
    // The rest of the message is the finding's own, which stands above.
    const [reason] = fix.message.split("\n");
    return (
      <p className="basis-full wrap-anywhere text-muted">
        <RichText>{`Fix this one by hand. ${reason}`}</RichText>
      </p>
    );
  }
  return (
    <Button
      look="primary"
      size="small"
      icon={Wrench}
      title="Or press Ctrl or ⌘ and . on that line of the editor"
      aria-disabled={!isCurrent}
      onClick={() => isCurrent && onFix(result)}
    >
      Fix it
    </Button>
  );
}
