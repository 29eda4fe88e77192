"use client";

import { useEffect, useMemo, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { openDraft } from "@/lib/learner/progress/drafts";
import { MAKER_PREFIX, readMakerLink } from "@/lib/learner/share/maker-link";
import { isTeamId } from "@/lib/learner/workshop/routes";
import { LINK_FAULTS } from "@/lib/learner/workshop/versioned";
import { progress } from "../../progress/store";
import { replaceAddress } from "../../share/history";
import { useFragment, useKeptFragment } from "../../share/use-address";
import { PageHeading } from "../../ui/page-heading";
import { WorkshopNav } from "../workshop-nav";
import { CannotOpen, LinkedExercise, TrackExercise } from "./learner-views";
import { Maker } from "./maker";
import { NAME_DRAFT, SOURCE_DRAFT } from "./use-made";

/** Code from another page takes the place of the last paste, which becomes an earlier version. */
function takeCode(text: string, name: string): void {
  openDraft(progress, SOURCE_DRAFT).replace(text, "Before code came from another page");
  progress.update("draft", NAME_DRAFT, { text: name });
  // A reload must not bring it in again, over later edits.
  replaceAddress("");
}

/** Makes an exercise, or opens the one that the address holds or names. */
export function ExercisePage({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const fragment = useFragment();
  useKeptFragment();
  const sent = useMemo(
    () => (fragment?.startsWith(MAKER_PREFIX) ? readMakerLink(fragment) : undefined),
    [fragment],
  );
  useEffect(() => {
    if (sent?.status === "ok") takeCode(sent.text, sent.name);
  }, [sent]);

  if (sent && sent.status !== "ok") return <CannotOpen fault={LINK_FAULTS[sent.status]} />;
  if (fragment && isTeamId(fragment))
    return <TrackExercise key={fragment} id={fragment} lessons={lessons} />;
  if (fragment && fragment !== "content" && !sent)
    return <LinkedExercise key={fragment} fragment={fragment} />;
  return (
    <>
      <WorkshopNav current="exercise" />
      <PageHeading title="Make an exercise">
        Any type with a rule becomes an exercise, with its task, cases and hints. Your code stays in
        this browser, and in the link.
      </PageHeading>
      {fragment !== undefined && <Maker />}
    </>
  );
}
