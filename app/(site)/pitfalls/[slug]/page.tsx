import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { TermTips } from "@/components/glossary/terms";
import { renderMdx } from "@/components/lesson/render-mdx";
import {
  pitfallPreview,
  previewMetadata,
  publicAddress,
} from "@/components/patterns/preview-metadata";
import { ShareButtons } from "@/components/patterns/share-buttons";
import { PitfallSide } from "@/components/pitfalls/pitfall-side";
import { Page } from "@/components/site/page";
import { Link } from "@/components/ui/link";
import { RichText } from "@/components/ui/rich-text";
import { PAGES, pitfallPath } from "@/lib/course/content/routes";
import { createTermMarker } from "@/lib/course/glossary/mark-terms";
import { readGlossary } from "@/lib/course/glossary/read-glossary";
import { pitfallReview } from "@/lib/course/patterns/review-text";
import { GROUP_TITLES } from "@/lib/course/pitfalls/groups";
import { listPitfallSlugs } from "@/lib/course/pitfalls/list-pitfalls";
import { readPitfall, type Pitfall } from "@/lib/course/pitfalls/read-pitfall";

interface Props {
  params: Promise<{ slug: string }>;
}

export function generateStaticParams(): { slug: string }[] {
  return listPitfallSlugs().map((slug) => ({ slug }));
}

async function pitfallAt({ params }: Props): Promise<Pitfall> {
  const { slug } = await params;
  return listPitfallSlugs().includes(slug) ? readPitfall(slug) : notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const pitfall = await pitfallAt(props);
  const title = pitfall.title.replaceAll("`", "");
  return {
    title,
    description: pitfall.cause.replaceAll("`", ""),
    ...previewMetadata({
      image: pitfallPreview(pitfall.slug),
      alt: `${title}, with the code that shows it`,
      path: pitfallPath(pitfall.slug),
    }),
  };
}

export default async function PitfallPage(props: Props): Promise<ReactNode> {
  const pitfall = await pitfallAt(props);
  const { slug, title, group, learn } = pitfall;
  const terms = createTermMarker(readGlossary());
  const cause = await renderMdx(pitfall.cause, {}, terms);
  const problem = await renderMdx(pitfall.problem.caption, {}, terms);
  const fix = await renderMdx(pitfall.fix.caption, {}, terms);
  return (
    <Page width="wide">
      <header className="mb-5 max-w-4xl">
        <nav aria-label="Breadcrumb" className="mb-2 text-sm font-medium text-muted print:hidden">
          <Link href={PAGES.pitfalls} className="link">
            Pitfalls
          </Link>
          <span aria-hidden> / </span>
          <Link href={`${PAGES.pitfalls}#${group}`} className="link">
            {GROUP_TITLES[group]}
          </Link>
        </nav>
        <h1 className="text-[1.75rem] leading-tight font-bold tracking-tight text-balance sm:text-4xl">
          <RichText>{title}</RichText>
        </h1>
        <div className="mt-3 leading-relaxed sm:text-lg">{cause}</div>
        <ShareButtons
          address={publicAddress(pitfallPath(slug))}
          review={pitfallReview(pitfall)}
          className="mt-2 -ml-2"
        />
      </header>
      {/* An error links to the page about it, which is no use on that page. */}
      <style>{`[data-example] a[href$="${pitfallPath(slug)}"]{display:none}`}</style>
      <div className="grid gap-x-6 [--code-size:13px] xl:grid-cols-2">
        <PitfallSide pitfall={pitfall} side="problem">
          {problem}
        </PitfallSide>
        <PitfallSide pitfall={pitfall} side="fix">
          {fix}
        </PitfallSide>
      </div>
      <h2 className="mt-2 mb-1 text-lg font-semibold tracking-tight">Learn more</h2>
      <div className="prose">{await renderMdx(learn)}</div>
      <TermTips terms={terms.marked()} />
    </Page>
  );
}
