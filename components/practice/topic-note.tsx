import type { ReactNode } from "react";
import { describeFlaw, type Question } from "@/lib/course/practice/flaws";
import { explainTopic } from "@/lib/course/practice/topics";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";

/** The idea behind a question, and the way to the section that teaches it. */
export function TopicNote({ question }: { question: Question }): ReactNode {
  const { why, href } = explainTopic(question.topic);
  return (
    <p className="text-sm leading-6">
      <RichText>{[describeFlaw(question), why].filter(Boolean).join(" ")}</RichText>{" "}
      <Link href={href} className="link whitespace-nowrap">
        Read the section
      </Link>
    </p>
  );
}
