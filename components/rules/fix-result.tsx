import clsx from "clsx";
import { structuredPatch } from "diff";
import { CircleCheck, Undo2, X } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import type { Snippet } from "@/lib/compiler/snippet";
import { code } from "@/lib/props/messages";
import type { ComparedRow, Fix, SnippetFix } from "@/lib/props/model";
import { underline } from "@/lib/site/highlight/underline";
import { plural } from "@/lib/support/text/plural";
import { Pieces } from "../code/code-lines";
import { useTokens } from "../code/use-tokens";
import { Grid } from "../truth-table/grid";
import { TableFrame } from "../truth-table/table-frame";
import { useSteps } from "../truth-table/use-steps";
import { Button } from "../ui/button";
import { RichText } from "../ui/rich-text";

export interface AppliedFix extends SnippetFix {
  subject: string;
  before: Snippet;
  /** False for a quick fix, which leaves the focus in the editor. */
  takesFocus: boolean;
}

const BOX = "overflow-hidden rounded-lg border border-line";

/** Each side is highlighted whole, because the lines of both together are not valid code. */
function Diff({ before, after }: { before: string; after: string }): ReactNode {
  const [old, now] = [underline(useTokens(before), []), underline(useTokens(after), [])];
  const { hunks } = useMemo(
    () => structuredPatch("", "", before, after, "", "", { context: 1 }),
    [before, after],
  );
  return (
    <pre
      role="group"
      aria-label="What changed"
      tabIndex={0}
      className={clsx(
        BOX,
        "max-h-112 divide-y divide-dashed divide-line overflow-y-auto bg-code font-mono text-xs leading-5",
      )}
    >
      {hunks.map(({ oldStart, newStart, lines }) => {
        const signs = lines.map((line) => line.charAt(0)).filter((sign) => sign !== "\\");
        return (
          <code key={oldStart} className="block py-1.5">
            {signs.map((sign, index) => {
              const Line = sign === "+" ? "ins" : sign === "-" ? "del" : "span";
              const [side, start, other] =
                sign === "-" ? [old, oldStart, "+"] : [now, newStart, "-"];
              const above = signs.slice(0, index).filter((each) => each !== other).length;
              return (
                <Line
                  key={index}
                  className={clsx(
                    "diff-line",
                    Line === "ins" && "bg-good-soft",
                    Line === "del" && "bg-bad-soft",
                  )}
                >
                  <Pieces pieces={side[start - 1 + above] ?? []} />
                  {"\n"}
                </Line>
              );
            })}
          </code>
        );
      })}
    </pre>
  );
}

function BeforeAndAfter({ applied, fix }: { applied: AppliedFix; fix: Fix }): ReactNode {
  const { subject, before, source } = applied;
  // The rows come from the new type, since it is the one that tells a discriminant's values apart.
  const request = { wanted: { ...before, source }, yours: before, subject, vary: fix.props };
  const state = useSteps(JSON.stringify(request), (api, id) => api.stepComparison(id, request), {
    text: before.source + source,
    isActive: true,
  });
  const table = state.value?.status === "table" ? state.value : undefined;
  const [form, how] =
    fix.kind === "leak" ? (["variable", " in a spread"] as const) : (["jsx", ""] as const);
  return (
    <TableFrame label={`${fix.props.join(", ")}, before and after`} state={state} className={BOX}>
      {table && (
        <Grid<ComparedRow>
          caption={`What ${subject} accepts${how}, before and after the fix`}
          props={table.props}
          rows={table.rows}
          columns={[
            {
              id: "before",
              heading: "Before",
              phrase: `${how} before the fix`,
              compiles: (row) => row.yours[form],
            },
            {
              id: "after",
              heading: "After",
              phrase: `${how} after the fix`,
              compiles: (row) => row[form],
            },
          ]}
          flagOf={(row) => (row[form] === row.yours[form] ? undefined : `changed${how}`)}
          className="-mt-px max-h-72"
        />
      )}
    </TableFrame>
  );
}

interface FixResultProps {
  applied: AppliedFix;
  /** Left out once the code has been edited again. */
  onUndo?: () => void;
  onClose: () => void;
}

/** What a fix did: the diff, the calls that it turned into errors, and the truth table before and after. */
export function FixResult({ applied, onUndo, onClose }: FixResultProps): ReactNode {
  const { subject, before, source, takesFocus } = applied;
  const fixes = applied.fixes.filter(({ status }) => status !== "manual");
  const broken = new Map(
    fixes.flatMap((fix) => fix.brokenCallers.map((each) => [each.lineAfter, each.message])),
  );
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The button that was pressed is about to go.
    if (takesFocus) heading.current?.focus();
  }, [applied, takesFocus]);

  return (
    <section
      aria-label="The fix"
      className="space-y-2 border-b border-line px-3.5 pt-2 pb-3.5 text-sm leading-6"
    >
      <div className="-mr-2 flex items-center gap-1.5">
        <CircleCheck aria-hidden size={15} className="shrink-0 text-good" />
        <h2
          ref={heading}
          tabIndex={-1}
          className="mr-auto min-w-0 scroll-my-24 font-semibold wrap-anywhere outline-none"
        >
          <RichText>{`Fixed ${plural(fixes.length, "finding")} in ${code(subject)}`}</RichText>
        </h2>
        {onUndo && (
          <Button size="small" icon={Undo2} onClick={onUndo}>
            Undo
          </Button>
        )}
        <Button look="quiet" size="small" icon={X} label="Close the fix" onClick={onClose} />
      </div>
      <p className="text-muted">Only types changed, so the code runs as it did.</p>
      {[...broken].map(([line, message]) => (
        <p key={line} className="wrap-anywhere">
          <RichText>{`The call on line ${line} is now an error. ${message}`}</RichText>
        </p>
      ))}
      <Diff before={before.source} after={source} />
      {fixes.map((fix) => (
        <div key={`${fix.kind} ${fix.props}`} className="space-y-2 pt-1">
          <p className="wrap-anywhere">
            <RichText>{fix.message}</RichText>
          </p>
          <BeforeAndAfter applied={applied} fix={fix} />
        </div>
      ))}
    </section>
  );
}
