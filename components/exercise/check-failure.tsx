import type { ReactNode } from "react";
import type { Outcome } from "@/lib/course/grading/types";
import { Code } from "../code/code";
import { CompilerText } from "../editor/problem-text";
import { WhyLink } from "../editor/why-link";
import { Disclosure } from "../ui/disclosure";
import { RichText } from "../ui/rich-text";

/** Why a check failed, the code in question, and the compiler's text one click away. */
export function CheckFailure({
  outcome: { reason = "", code, message, learn },
}: {
  outcome: Outcome;
}): ReactNode {
  return (
    <div className="space-y-2 font-sans text-sm leading-6">
      <p className="wrap-anywhere">
        <RichText>{reason}</RichText>
        {learn && <WhyLink path={learn} />}
      </p>
      {code && (
        <Code
          source={code}
          className="rounded-lg border border-line bg-code [--code-padding:8px]"
        />
      )}
      {message && (
        <Disclosure summary="The compiler's message" summaryClassName="text-[0.8125rem] text-muted">
          <CompilerText>{message}</CompilerText>
        </Disclosure>
      )}
    </div>
  );
}
