import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Builder } from "@/components/builder/builder";
import { prebuild } from "@/components/builder/prebuild";
import { Page } from "@/components/site/page";
import { PageHeading } from "@/components/ui/page-heading";
import { FIRST_EXAMPLE } from "@/lib/props/form";

export const metadata: Metadata = {
  title: "Type builder",
  description:
    "List your props and state their rules. Get the TypeScript type in every pattern that fits, and a runtime check, each tested by the compiler.",
};

export default async function BuilderPage(): Promise<ReactNode> {
  return (
    <Page width="wide">
      <PageHeading title="Type builder">
        List your props and say which may go together. The builder writes the type, and the compiler
        tests it against your rules.
      </PageHeading>
      <Builder prebuilt={await prebuild(FIRST_EXAMPLE)} />
    </Page>
  );
}
