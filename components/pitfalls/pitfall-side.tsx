import clsx from "clsx";
import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import type { Pitfall } from "@/lib/course/pitfalls/read-pitfall";
import { LiveFence } from "../lesson/fence";

const SIDES = {
  problem: {
    id: "problem",
    title: "The problem",
    label: "Before",
    icon: CircleX,
    color: "text-bad",
  },
  // Released links use this id.
  fix: { id: "mend", title: "The fix", label: "After", icon: CircleCheck, color: "text-good" },
};

interface PitfallSideProps {
  pitfall: Pitfall;
  side: keyof typeof SIDES;
  /** Its caption. */
  children: ReactNode;
}

/** Takes two rows of its parent's grid, so that both editors start at one height. */
export function PitfallSide({ pitfall, side, children }: PitfallSideProps): ReactNode {
  const { id, title, label, icon: Icon, color } = SIDES[side];
  const { fence } = pitfall[side];
  return (
    <section aria-labelledby={id} className="row-span-2 grid min-w-0 grid-rows-subgrid">
      <div>
        <h2 id={id} className="mb-1 flex items-center gap-2 text-lg font-semibold tracking-tight">
          <Icon aria-hidden size={18} className={clsx("shrink-0", color)} /> {title}
        </h2>
        <div className="prose text-[0.9375rem]/6">{children}</div>
      </div>
      <div className="-mt-2.5 min-w-0">
        <LiveFence
          {...fence}
          meta={`title=${label} ${fence.meta}`}
          page={`pitfall-${pitfall.slug}`}
        />
      </div>
    </section>
  );
}
