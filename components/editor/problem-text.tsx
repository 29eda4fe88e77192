import type { ReactNode } from "react";
import type { Problem } from "@/lib/props/model";
import { Disclosure } from "../ui/disclosure";
import { RichText } from "../ui/rich-text";

export function CompilerText({ children }: { children: string }): ReactNode {
  return (
    <p className="font-mono text-xs leading-5 whitespace-pre-wrap text-muted wrap-anywhere">
      {children}
    </p>
  );
}

/** The rule in plain words where we have them, with the compiler's own text one click away. */
export function ProblemText({
  problem,
}: {
  problem: Pick<Problem, "code" | "message" | "explanation">;
}): ReactNode {
  const { code, message, explanation } = problem;
  const [headline = "", ...rest] = message.split("\n");
  const tag = (
    <span className="ml-1.5 font-mono text-xs whitespace-nowrap text-muted">TS{code}</span>
  );
  const text = explanation ? (
    <RichText>{explanation}</RichText>
  ) : (
    <span className="font-mono text-[0.78125rem]">{headline}</span>
  );
  if (!explanation && rest.length === 0) {
    return (
      <p className="wrap-anywhere">
        {text} {tag}
      </p>
    );
  }
  return (
    <Disclosure
      summaryClassName="flex-row-reverse justify-end items-start! [&>svg]:mt-[5px]"
      title={explanation ? "Show the compiler's own message" : "Show the rest of the message"}
      summary={
        <span className="min-w-0 wrap-anywhere">
          {text} {tag}
        </span>
      }
    >
      <div className="my-1.5 border-l-2 border-line pl-3">
        <CompilerText>{explanation ? message : rest.join("\n")}</CompilerText>
      </div>
    </Disclosure>
  );
}
