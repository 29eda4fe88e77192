import type { ReactNode } from "react";
import { lessonPath } from "@/lib/course/content/routes";
import { tokenise } from "@/lib/site/highlight/highlighter";
import { proofsOf } from "@/lib/course/patterns/compare";
import { PROPERTIES } from "@/lib/course/patterns/properties";
import { comparisonKey } from "@/lib/course/versions/keys";
import { CodeLines } from "../code/code-lines";
import { VersionNote } from "../lesson/version-note";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";
import { buildComparison } from "./build-pattern";
import { ComparisonTable } from "./comparison-table";
import { ConfirmedVersions } from "./confirmed-versions";

export function Comparison(): ReactNode {
  const rows = buildComparison();
  const resultKey = comparisonKey(rows.flatMap(proofsOf));
  return (
    <>
      <ComparisonTable rows={rows} />
      <div className="mt-3 empty:hidden">
        <ConfirmedVersions resultKey={resultKey} />
        <VersionNote resultKey={resultKey} topic="comparison" />
      </div>
      <p className="mt-4 max-w-prose text-[0.9375rem]/6 text-muted">
        <RichText>
          You can combine patterns. For example, add `?: never` props to a discriminated union, and
          it also rejects both props in a spread. `Omit` flattens a union into one object type, so
        </RichText>{" "}
        <Link href={lessonPath("wrapping")} className="link">
          apply it to each member separately
        </Link>
        .
      </p>
      <Disclosure summary="What each column tests" summaryClassName="font-medium" className="mt-5">
        <dl className="mt-3 mb-6 grid gap-x-8 gap-y-4 text-sm/6 sm:grid-cols-2 lg:grid-cols-4">
          {PROPERTIES.map(({ id, title, meaning }) => (
            <div key={id}>
              <dt className="font-semibold">
                <RichText>{title}</RichText>
              </dt>
              <dd className="text-muted">
                <RichText>{meaning}</RichText>
              </dd>
            </div>
          ))}
        </dl>
      </Disclosure>
      <Disclosure summary="The type in each row" summaryClassName="font-medium" className="mt-3">
        <div className="mt-3 grid gap-4 [--code-size:13px] lg:grid-cols-2">
          {rows.map(({ title, note, declarations }) => (
            <figure key={title} className="panel flex min-w-0 flex-col">
              <figcaption className="border-b border-line px-3.5 py-2 text-sm/6 text-muted">
                <strong className="font-semibold text-ink">{title}.</strong>{" "}
                <RichText>{note}</RichText>
              </figcaption>
              <CodeLines lines={tokenise(declarations)} className="flex-1 bg-code" />
            </figure>
          ))}
        </div>
      </Disclosure>
    </>
  );
}
