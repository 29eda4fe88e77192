import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { SOURCE_LIMIT_LABEL } from "@/lib/compiler/snippet";
import { TIME_LIMIT_SECONDS, type FailureKind } from "@/lib/compiler/failure";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { retryFailed } from "./retry";

type Kind = FailureKind | "editor" | "size";

const MESSAGES: Record<Kind, string> = {
  load: "The compiler did not load, because the connection failed. Your edits are not being checked. Check your connection and retry. If the site was just updated, reload the page. Your code is kept.",
  editor:
    "The editor did not load, because the connection failed. Check your connection and retry. If the site was just updated, reload the page. Your code is kept.",
  timeout: `Checking took more than ${TIME_LIMIT_SECONDS} seconds, so the compiler was restarted. Your code is kept. Look for a recursive type or a very large union. Any edit checks the code again.`,
  crash:
    "The compiler crashed on this code, and was restarted. Your code is kept. Edit it to check again.",
  size: `This code is larger than ${SOURCE_LIMIT_LABEL}, so it is not being checked. Shorten it to continue.`,
};

export function FailureNotice({ kind }: { kind: Kind | undefined }): ReactNode {
  if (!kind) return null;
  const retry = (
    <Button size="small" icon={RotateCw} onClick={retryFailed}>
      Retry
    </Button>
  );
  return (
    <Notice
      tone="warning"
      className="rounded-none border-t border-line"
      actions={kind !== "size" && retry}
    >
      {MESSAGES[kind]}
    </Notice>
  );
}
