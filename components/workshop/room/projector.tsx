"use client";

import type { ReactNode } from "react";
import { hasFields, isText, parseShape } from "@/lib/support/files/shape";
import { Code } from "../../code/code";
import { Mark } from "../../ui/mark";
import { RichText } from "../../ui/rich-text";
import { QrCode } from "../plan/qr-code";
import type { Projected } from "./projected";
import { useStored } from "./stored";

function Answer({ source, failedChecks }: Extract<Projected, { kind: "answer" }>): ReactNode {
  return (
    <div className="flex w-full items-start gap-8 max-lg:flex-col">
      <div className="panel w-full min-w-0 flex-2 bg-code [zoom:1.7]">
        <Code source={source.trimEnd()} isNumbered className="[&_.code-line]:hanging-indent" />
      </div>
      {failedChecks.length > 0 && (
        <ul aria-label="Failed checks" className="flex-1 space-y-3 text-2xl">
          {failedChecks.map((check) => (
            <li key={check} className="flex gap-3 wrap-anywhere">
              <Mark isGood={false} label="Fails:" className="mt-2" />
              <span>
                <RichText>{check}</RichText>
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Projector(): ReactNode {
  const json = useStored("projected") ?? "";
  const shown = parseShape<Projected>(json, hasFields({ kind: isText, title: isText }));
  return (
    <main id="content" className="flex h-dvh flex-col items-center gap-6 p-6">
      <h1 className="text-center text-3xl font-bold tracking-tight wrap-anywhere">
        {shown?.title ?? "Choose what to show on the room's page"}
      </h1>
      {shown?.kind === "address" && (
        <>
          <p className="text-center font-mono text-[clamp(1.25rem,4.5vw,5rem)] leading-tight wrap-anywhere">
            {shown.address}
          </p>
          <QrCode text={shown.address} className="min-h-0 w-full flex-1" />
        </>
      )}
      {shown?.kind === "answer" && <Answer {...shown} />}
    </main>
  );
}
