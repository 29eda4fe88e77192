import { Play } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { findProblems } from "@/components/patterns/build-pattern";
import { ConfirmedVersions } from "@/components/patterns/confirmed-versions";
import { PatternBody } from "@/components/patterns/pattern-body";
import { PatternNav } from "@/components/patterns/pattern-nav";
import { previewMetadata, publicAddress } from "@/components/patterns/preview-metadata";
import { ShareButtons } from "@/components/patterns/share-buttons";
import { Button } from "@/components/ui/button";
import { RichText } from "@/components/ui/rich-text";
import { lessonPath, PATTERN_SLUGS, patternPath } from "@/lib/course/content/routes";
import { readPattern, type Pattern } from "@/lib/course/patterns/read-pattern";
import { patternReview } from "@/lib/course/patterns/review-text";
import { patternKey } from "@/lib/course/versions/keys";
import { playgroundPath } from "@/lib/learner/share/playground-link";

interface Props {
  params: Promise<{ slug: string }>;
}

export function generateStaticParams(): { slug: string }[] {
  return PATTERN_SLUGS.map((slug) => ({ slug }));
}

async function patternAt({ params }: Props): Promise<Pattern> {
  const { slug } = await params;
  return readPattern(PATTERN_SLUGS.find((known) => known === slug) ?? notFound());
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { slug, title, summary } = await patternAt(props);
  const alt = `${title}: example calls, each marked as compiling or rejected`;
  return {
    title: `${title} pattern`,
    description: summary.replaceAll("`", ""),
    ...previewMetadata({ image: slug, alt, path: patternPath(slug) }),
  };
}

export default async function PatternPage(props: Props): Promise<ReactNode> {
  const pattern = await patternAt(props);
  const { slug, title, summary, code, table } = pattern;
  const playground = playgroundPath({
    source: `${code.whole}\n`,
    panel: "table",
    subject: table.subject,
  });
  return (
    // Tighter than other pages, so that the whole pattern fits on one screen.
    <main
      id="content"
      className="mx-auto flex w-full max-w-[76rem] flex-col gap-6 px-4 py-7 sm:px-8 lg:gap-5 lg:py-4"
    >
      <PatternNav current={slug} />
      <header className="grid items-center gap-x-10 gap-y-1 lg:grid-cols-[1fr_auto]">
        <div className="flex flex-wrap items-baseline gap-x-5">
          <h1 className="text-3xl leading-tight font-bold tracking-tight">{title}</h1>
          <ConfirmedVersions resultKey={patternKey(pattern)} />
        </div>
        <p className="text-muted">
          <RichText>{summary}</RichText>
        </p>
        <div className="flex flex-wrap gap-2 max-lg:mt-3 lg:col-start-2 lg:row-start-1 print:hidden">
          <Button href={playground} look="primary" icon={Play}>
            Open in playground
          </Button>
          <Button href={lessonPath(slug)}>Take the lesson</Button>
        </div>
        <ShareButtons
          address={publicAddress(patternPath(slug))}
          review={patternReview(pattern, findProblems(code.calls))}
          className="max-lg:mt-1 max-lg:-ml-2 lg:-mb-2 lg:justify-self-end"
        />
      </header>
      <PatternBody pattern={pattern} />
    </main>
  );
}
