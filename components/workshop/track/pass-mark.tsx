import type { ReactNode } from "react";
import { Mark } from "../../ui/mark";

export function PassMark({ isPassed }: { isPassed: boolean }): ReactNode {
  return isPassed ? <Mark isGood label="Passed:" /> : <span className="mark mark-open" />;
}
