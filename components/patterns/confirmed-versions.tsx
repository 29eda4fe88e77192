import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { nameVersions } from "@/lib/course/versions/describe";
import { findEntry } from "@/lib/course/versions/results";

/** Says nothing of code that the course check has not seen. */
export function ConfirmedVersions({ resultKey }: { resultKey: string }): ReactNode {
  const versions = findEntry(resultKey)?.confirmed;
  if (!versions) return null;
  return (
    <p className="text-[0.8125rem]/6 text-muted sm:text-sm/6">
      <CircleCheck aria-hidden size={15} className="mr-1.5 inline align-[-0.15em] text-good" />
      Confirmed on {nameVersions(versions)}
    </p>
  );
}
