import type { ReactNode } from "react";
import { plural } from "@/lib/support/text/plural";
import { Notice } from "../ui/notice";

export function MissingSteps({
  steps,
  actions,
}: {
  steps: string[];
  actions?: ReactNode;
}): ReactNode {
  if (steps.length === 0) return null;
  const names = steps.map((step) =>
    step
      .replace(/^learn\/(.*)#(.*)/, "the section $2 of $1")
      .replace(/^learn\//, "the lesson ")
      .replace(/^exercises\//, "the exercise "),
  );
  return (
    <Notice tone="warning" className="mb-5" actions={actions}>
      This track names {plural(steps.length, "step")} that the course here does not have:{" "}
      {names.join(", ")}. The other steps still work.
    </Notice>
  );
}
