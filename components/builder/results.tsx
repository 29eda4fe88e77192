import clsx from "clsx";
import type { ReactNode } from "react";
import type { Build } from "@/lib/props/builder";
import { plural } from "@/lib/support/text/plural";
import { FailureNotice } from "../editor/failure-notice";
import type { Compiled } from "../editor/use-compiled";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { fieldId } from "./field-message";
import { focusOn } from "./focus";

interface ResultsProps {
  build: Compiled<Build>;
  children: ReactNode;
}

/** What surrounds the outputs: waiting, failure, and the reason when there are none. */
export function Results({ build, children }: ResultsProps): ReactNode {
  const { value, isCurrent, isLive, failure } = build;
  const issues = value?.status === "invalid" ? value.issues : [];
  const [first] = issues;
  // Before the worker has answered, the only code at hand is the first example's.
  const isLoading = !isCurrent && !isLive;
  const isStale = first !== undefined || failure !== undefined;
  return (
    <section
      aria-labelledby="builder-code"
      aria-busy={!isCurrent}
      className="grid grid-cols-1 gap-3"
    >
      <h2 id="builder-code" className="text-lg leading-9 font-semibold">
        Your code
      </h2>
      <FailureNotice kind={failure} />
      {isLoading && !failure && <Notice tone="info">Loading the compiler…</Notice>}
      {first && (
        <Notice
          tone="warning"
          actions={
            <Button size="small" onClick={() => focusOn(fieldId(first.field))}>
              Go to the field
            </Button>
          }
        >
          Fix {plural(issues.length, "field")} to bring the code up to date.
        </Notice>
      )}
      {value?.status === "no-rules" && (
        <p className="rounded-xl border border-dashed border-edge px-6 py-12 text-center text-sm text-muted">
          Name your props and add a rule. The type appears here in every pattern that fits.
        </p>
      )}
      {!isLoading && (
        <div
          inert={isStale}
          aria-busy={!isCurrent}
          className={clsx(isStale ? "opacity-35 grayscale" : "settling")}
        >
          {children}
        </div>
      )}
    </section>
  );
}
