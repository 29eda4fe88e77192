import type { ReactNode } from "react";
import type { Term } from "@/lib/course/glossary/read-glossary";
import { buildExample } from "../lesson/build-example";
import { ExampleVersionNote } from "../lesson/version-note";
import { CheckedCode } from "../patterns/checked-code";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";

export function GlossaryEntry({ term }: { term: Term }): ReactNode {
  const { slug, title, also, definition, example, lesson } = term;
  const { snippet, report } = buildExample(example);
  return (
    <section
      id={slug}
      className="group grid items-start gap-x-10 gap-y-4 border-t border-line py-7 [--code-size:13px] lg:grid-cols-2"
    >
      <div className="min-w-0">
        <h2 className="text-xl font-bold tracking-tight group-target:text-accent">
          <a href={`#${slug}`} className="heading-link">
            <RichText>{title}</RichText>
          </a>
        </h2>
        {also.length > 0 && (
          <p className="mt-0.5 text-sm/6 text-muted">
            <RichText>{`Also called: ${also.join(", ")}`}</RichText>
          </p>
        )}
        <p className="mt-2 max-w-prose leading-relaxed">
          <RichText>{definition}</RichText>
        </p>
        <p className="mt-2 text-sm/6 text-muted">
          In the course:{" "}
          <Link href={lesson.href} className="link">
            {lesson.label}
          </Link>
        </p>
      </div>
      <div className="min-w-0">
        <div className="panel">
          <CheckedCode source={snippet.source} report={report} label="Errors" />
        </div>
        <ExampleVersionNote example={example} />
      </div>
    </section>
  );
}
