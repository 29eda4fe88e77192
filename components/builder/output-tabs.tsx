import { Check, LoaderCircle, Minus, TriangleAlert, type LucideIcon } from "lucide-react";
import { useId, type ReactNode } from "react";
import type { Output } from "@/lib/props/builder";
import { faultOf, matches, type OutputId, type Verdict } from "@/lib/props/form";
import { PATTERN_TITLES } from "@/lib/course/patterns/titles";
import type { Verdicts } from "./use-verdicts";

export const OUTPUT_LABELS: Record<OutputId, string> = {
  ...PATTERN_TITLES,
  runtime: "Runtime check",
};

function statusOf(
  output: Output,
  verdict?: Verdict,
): { word: string; icon: LucideIcon; tone?: string } {
  if (output.source === undefined) return { word: "Does not fit", icon: Minus };
  if (!verdict) return { word: "Checking", icon: LoaderCircle };
  if (matches(verdict)) return { word: "Matches", icon: Check, tone: "text-good" };
  const warning = { icon: TriangleAlert, tone: "text-warn" };
  if (verdict.status === "failed") return { ...warning, word: "Not checked" };
  const isLeaky = verdict.rows.some((row) => faultOf(row) === "leak");
  return { ...warning, word: isLeaky ? "Leaks" : "Too strict" };
}

interface OutputTabsProps {
  outputs: Output[];
  verdicts: Verdicts;
  shown: OutputId;
  onShow(id: OutputId): void;
}

/** Every output with its verdict in a word. Native radio buttons give it its keyboard behaviour. */
export function OutputTabs({ outputs, verdicts, shown, onShow }: OutputTabsProps): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label="Output" className="grid grid-cols-2 gap-1.5 sm:grid-cols-4">
      {outputs.map((output) => {
        const { word, icon: Icon, tone = "text-muted" } = statusOf(output, verdicts[output.id]);
        return (
          <label
            key={output.id}
            className="relative rounded-lg border border-line px-2.5 py-1.5 outline-offset-2 outline-accent last:col-span-2 hover:bg-hover has-checked:border-accent has-checked:bg-accent-soft has-checked:ring-1 has-checked:ring-accent has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name={name}
              checked={output.id === shown}
              onChange={() => onShow(output.id)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
            <span className="block text-sm font-medium">{OUTPUT_LABELS[output.id]}</span>{" "}
            <span className={`flex items-center gap-1 text-xs leading-5 ${tone}`}>
              <Icon aria-hidden size={13} />
              {word}
            </span>
          </label>
        );
      })}
    </div>
  );
}
