import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PitfallList } from "@/components/pitfalls/pitfall-list";
import { Page } from "@/components/site/page";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { PAGES } from "@/lib/course/content/routes";
import { GROUP_TITLES, GROUPS } from "@/lib/course/pitfalls/groups";
import { readPitfalls } from "@/lib/course/pitfalls/read-pitfall";

export const metadata: Metadata = {
  title: "Pitfalls",
  description:
    "Common problems with mutually exclusive props in TypeScript. Each page explains the cause, and shows a fix that you can edit.",
};

export default function PitfallsPage(): ReactNode {
  const pitfalls = readPitfalls();
  return (
    <Page width="wide">
      <PageHeading title="Pitfalls">
        Find your problem below to see why it happens and how to fix it. If you have an error
        message, paste it into the search. If you have code, paste it into the{" "}
        <Link href={PAGES.playground} className="link">
          playground
        </Link>
        .
      </PageHeading>
      {GROUPS.map((group) => (
        <section key={group} aria-labelledby={group} className="mt-10">
          <h2 id={group} className="mb-2 text-xl font-bold tracking-tight">
            <a href={`#${group}`} className="heading-link">
              {GROUP_TITLES[group]}
            </a>
          </h2>
          <PitfallList
            pitfalls={pitfalls.filter((pitfall) => pitfall.group === group)}
            className="gap-x-10 md:columns-2"
          />
        </section>
      ))}
    </Page>
  );
}
