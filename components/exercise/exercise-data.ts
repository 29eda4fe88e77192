import type { ReactNode } from "react";
import type { Report } from "@/lib/props/explain";
import type { ComparisonResult } from "@/lib/props/model";
import type { Rules, Verdict } from "@/lib/course/grading/types";
import type { Token } from "@/lib/site/highlight/palette";

/** An exercise as the build hands it to the page, with the starter already compiled. */
export interface ExerciseData<R extends Rules = Rules> {
  rules: R;
  solution: string;
  hints: ReactNode[];
  explanation: ReactNode;
  starter: { lines?: Token[][]; report: Report; verdict: Verdict };
  table?: { subject: string; vary?: string[]; starter: ComparisonResult };
}
