import type { ReactNode } from "react";
import { SOURCE_LIMIT_LABEL } from "@/lib/compiler/snippet";
import type { LinkFault } from "@/lib/learner/share/decoded";
import { Notice } from "../ui/notice";

type Fault = LinkFault | "remote";

const MESSAGES: Record<Fault, string> = {
  "cut-short":
    "This link was cut short, so none of its code is shown. Chat tools do that to long links. Ask for it again, in a code block or a file.",
  damaged:
    "This link was damaged on its way here, so none of its code is shown. Ask for it again, in a code block or a file.",
  "too-large": `This link contains more than ${SOURCE_LIMIT_LABEL} of code, which is the limit, so it was not opened. Ask for a smaller example.`,
  newer:
    "This link was made by a newer release of this site. Reload the page, or open it where it was made.",
  remote:
    "This link names a gist or an example, and contains no code itself. Open it in the official playground, and copy the code from there.",
};

export function LinkFaultNotice({
  fault,
  actions,
  className,
}: {
  fault: Fault;
  actions?: ReactNode;
  className?: string;
}): ReactNode {
  return (
    <Notice tone="error" actions={actions} className={className}>
      {MESSAGES[fault]}
    </Notice>
  );
}
