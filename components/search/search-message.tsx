import type { ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import { errorCodeIn } from "@/lib/course/search/match-error";
import { Button } from "../ui/button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import type { SearchState } from "./use-search";

const EXAMPLES = ["one or the other", "Omit broke my union", "does not exist on type", "TS2769"];

const WAYS_ON = [
  { href: PAGES.pitfalls, label: "Browse the pitfalls", rest: "to find a problem like yours." },
  {
    href: PAGES.playground,
    label: "Paste your code",
    rest: "to see its rules and errors explained.",
  },
  {
    href: `${PAGES.patterns}#choose`,
    label: "Find your pattern",
    rest: "by answering up to four questions.",
  },
  { href: PAGES.builder, label: "Describe your rules", rest: "and the builder writes the type." },
];

interface SearchMessageProps {
  status: SearchState["status"];
  query: string;
  onQuery(query: string): void;
  onRetry(): void;
  onFollow(): void;
}

/** What stands in for the results when there are none. */
export function SearchMessage({
  status,
  query,
  onQuery,
  onRetry,
  onFollow,
}: SearchMessageProps): ReactNode {
  if (status === "failed" || status === "outdated") {
    const [text, action, onClick] =
      status === "failed"
        ? ["The search index did not load. Check your connection.", "Try again", onRetry]
        : ["The site has been updated since you opened it.", "Reload", () => location.reload()];
    return (
      <Notice tone="error" actions={<Button onClick={onClick}>{action}</Button>}>
        {text}
      </Notice>
    );
  }
  if (query.trim() === "") {
    return (
      <>
        <p>Describe your problem in your own words, name a topic, or paste a compiler error.</p>
        <div className="mt-3 flex flex-wrap gap-2">
          {EXAMPLES.map((example) => (
            <Button key={example} size="small" onClick={() => onQuery(example)}>
              {example}
            </Button>
          ))}
        </div>
      </>
    );
  }
  if (status === "loading") return <p>Loading the search index…</p>;
  const code = errorCodeIn(query);
  return (
    <>
      <p>
        {code === undefined
          ? "Nothing matches. Try other words, or use one of these links."
          : `No page shows error TS${code}. Paste the full error message, or use one of these links.`}
      </p>
      <ul className="mt-3 space-y-1.5">
        {WAYS_ON.map(({ href, label, rest }) => (
          <li key={href}>
            <Link href={href} onNavigate={onFollow} className="link">
              {label}
            </Link>{" "}
            {rest}
          </li>
        ))}
      </ul>
    </>
  );
}
