import clsx from "clsx";
import { Lightbulb, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { RichText } from "../../ui/rich-text";

interface GoalBarProps {
  text: string;
  /** Why the goal is not met, or whatever else there is to say. */
  status: string;
  isTicked?: boolean;
  isBusy?: boolean;
  /** Whose code the editor holds, or `only-mine` where solutions are withheld. */
  showing: "mine" | "solution" | "only-mine";
  onSwitch?(): void;
}

/** Its height never changes with the status, so the editor under it stays put while the reader types. */
export function GoalBar({
  text,
  status,
  isTicked = false,
  isBusy,
  showing,
  onSwitch,
}: GoalBarProps): ReactNode {
  return (
    <div
      role="group"
      aria-label="Try it"
      data-ticked={isTicked}
      data-showing={showing}
      className="goal"
    >
      <span aria-hidden className="goal-tick">
        <span className="mark mark-good" />
      </span>
      <p className="goal-text">
        <span className={clsx("eyebrow mr-2 leading-6", isTicked ? "text-good!" : "text-accent!")}>
          Try it
        </span>{" "}
        <span className="goal-words">
          <RichText>{text}</RichText>
        </span>
      </p>
      <p aria-busy={isBusy} className="goal-status">
        <RichText>{status}</RichText>
      </p>
      {showing !== "only-mine" && (
        <Button
          size="small"
          icon={showing === "mine" ? Lightbulb : Undo2}
          className="goal-button"
          onClick={onSwitch}
        >
          {showing === "mine" ? "Show me" : "My code"}
        </Button>
      )}
      <span role="status" className="sr-only">
        {showing === "solution"
          ? "The editor shows a solution, or your edits to it."
          : isTicked && "Goal met."}
      </span>
    </div>
  );
}
