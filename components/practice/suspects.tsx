import clsx from "clsx";
import { useId, type ReactNode } from "react";
import type { LeakDrill } from "@/lib/course/practice/drill";
import { Mark } from "../ui/mark";
import { CallCode, Verdict, type Answering } from "./quiz-parts";

export function Suspects({
  drill,
  picks,
  onPick,
  shownKey,
}: { drill: LeakDrill } & Answering): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label="The call that leaks">
      {drill.lines.map(({ code, breaksRule }, index) => {
        const isPicked = picks === String(index);
        const problem = shownKey?.[index] ?? null;
        const isLeak = breaksRule && !problem;
        return (
          <div
            key={code}
            className={clsx(
              "border-t border-line",
              !shownKey && "hover:bg-hover has-checked:bg-accent-soft",
            )}
          >
            <label className={clsx("flex items-center pl-3.5", !shownKey && "cursor-pointer")}>
              <input
                type="radio"
                name={name}
                checked={isPicked}
                disabled={!onPick}
                onChange={() => onPick?.(String(index))}
                className="size-4 shrink-0 accent-accent"
              />
              <CallCode code={code} />
            </label>
            {shownKey && (
              <div className="pl-7.5">
                <Verdict problem={problem}>
                  {(isLeak || isPicked) && <Mark isGood={isLeak} />}
                  {isPicked && "Your choice. "}
                  {isLeak && "The leak: it breaks the rule, and compiles."}
                  {problem && "It breaks the rule, but is rejected."}
                  {!isLeak && !problem && "It follows the rule, and compiles."}
                </Verdict>
              </div>
            )}
          </div>
        );
      })}
    </div>
  );
}
