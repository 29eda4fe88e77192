import clsx from "clsx";
import { CircleAlert, TriangleAlert } from "lucide-react";
import { memo, useEffect, useRef, type ReactNode } from "react";
import type { Entry } from "@/lib/site/preview/protocol";

const TONES = { log: "", warn: "bg-warn-soft", error: "bg-bad-soft" };

const Row = memo(function Row({ entry: { level, text, lines } }: { entry: Entry }): ReactNode {
  const [line, ...callers] = lines;
  const icon = { role: "img", size: 14, className: "mt-[3px] shrink-0" };
  return (
    <li
      data-level={level}
      data-line={line}
      className={clsx("flex gap-2 border-b border-line px-3.5 py-1.5 last:border-0", TONES[level])}
    >
      {level === "warn" && (
        <TriangleAlert {...icon} aria-label="Warning" color="var(--color-warn)" />
      )}
      {level === "error" && <CircleAlert {...icon} aria-label="Error" color="var(--color-bad)" />}
      <div className="min-w-0 flex-1">
        <samp className="font-mono text-[0.78125rem] whitespace-pre-wrap wrap-anywhere">
          {text}
        </samp>
        {callers.length > 0 && (
          <p className="text-muted">Called from line {callers.join(", from line ")}</p>
        )}
      </div>
      {line && <span className="shrink-0 text-muted tabular-nums">Line {line}</span>}
    </li>
  );
});

export function ConsoleList({
  entries,
  className,
}: {
  entries: Entry[];
  className?: string;
}): ReactNode {
  // It follows new output, unless the reader has scrolled up to read something.
  const ref = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  const lastTop = useRef(0);
  useEffect(() => {
    const box = ref.current;
    if (!box?.firstElementChild) return;
    const observer = new ResizeObserver(() => {
      if (isFollowing.current) box.scrollTop = box.scrollHeight;
    });
    observer.observe(box);
    observer.observe(box.firstElementChild);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      ref={ref}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
        // More output may have come since our own scroll, so only a move up stops the following.
        if (scrollHeight - scrollTop - clientHeight < 4) isFollowing.current = true;
        else if (scrollTop < lastTop.current) isFollowing.current = false;
        lastTop.current = scrollTop;
      }}
      role="log"
      aria-label="Console"
      tabIndex={0}
      className={clsx("overflow-y-auto", className)}
    >
      <ul className="text-[0.8125rem] leading-5">
        {entries.map((entry, index) => (
          <Row key={index} entry={entry} />
        ))}
      </ul>
    </div>
  );
}
