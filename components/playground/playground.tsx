"use client";

import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { DEFAULT_VERSION, type VersionId } from "@/lib/compiler/versions";
import { PAGES } from "@/lib/course/content/routes";
import type { Preset } from "@/lib/site/playground/presets";
import { checksum } from "@/lib/learner/share/checksum";
import { writeQueryOptions } from "@/lib/learner/share/link-options";
import { linkSuffix } from "@/lib/learner/share/playground-link";
import {
  readPlaygroundLink,
  withoutChecksum,
  type PlaygroundLink,
} from "@/lib/learner/share/read-playground-link";
import { progress } from "../progress/store";
import { LinkFaultNotice } from "../share/link-fault";
import { goTo } from "../share/history";
import { useAddress, useKeptFragment } from "../share/use-address";
import { Button } from "../ui/button";
import { PasteLink } from "./paste-link";
import { useLink } from "./use-link";
import { useWork, versionDraftId } from "./use-work";
import { VersionSelect } from "./version-select";
import { Waiting } from "./waiting";
import { Workbench, type Opened } from "./workbench";

const OWN_DRAFT = "playground";

/** Each link has a draft of its own, so that neither opening nor editing one touches the reader's. */
function openLink(
  link: Extract<PlaygroundLink, { state: object }>,
  start: string,
  preset?: Preset,
): Opened {
  const { unsupported, askedVersion } = link;
  const options = writeQueryOptions(link.state.options ?? {});
  const original = { source: start, ...link.state };
  if (link.status === "no-code" && options === "" && !original.version) {
    return { draftId: OWN_DRAFT, title: "Your draft", original, isFromLink: false, unsupported };
  }
  const { source } = original;
  const draftId = `${OWN_DRAFT}/link/${checksum(options + source)}-${source.length}`;
  return {
    draftId,
    title: preset?.title ?? "From a link",
    original,
    isFromLink: true,
    unsupported,
    askedVersion,
  };
}

/** A preset opens on the version in use, whichever it had last time. */
function openPreset(suffix: string, inUse: VersionId): void {
  const link = readPlaygroundLink(suffix);
  if (link.status !== "ok") return;
  const state = { ...link.state, version: inUse === DEFAULT_VERSION ? undefined : inUse };
  const id = versionDraftId(openLink(link, state.source).draftId, state);
  if (progress.read("draft", id)?.text) progress.update("draft", id, { text: undefined });
  goTo(linkSuffix(state));
}

export function Playground({ start, presets }: { start: string; presets: Preset[] }): ReactNode {
  const address = useAddress(PAGES.playground);
  const link = useLink(address);
  const preset = presets.find(({ suffix }) => suffix === address?.replace(/&ts=[\d.]+/, ""));
  const opened = link?.state && openLink(link, start, preset);
  const work = useWork(opened?.draftId ?? OWN_DRAFT, opened?.original ?? { source: start });
  const unchecked = address && link?.status === "damaged" && withoutChecksum(address);
  useKeptFragment();

  return (
    <main id="content" className="flex flex-col lg:h-[calc(100dvh-3.5rem)] lg:min-h-[28rem]">
      <div className="flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b border-line py-2 pr-1.5 pl-3.5">
        <h1 className="mr-auto font-semibold tracking-tight sm:mr-2">Playground</h1>
        <select
          aria-label="Presets"
          value={preset?.suffix ?? ""}
          onChange={({ target }) => openPreset(target.value, work.version)}
          className="field min-h-8 py-0 max-sm:w-0 max-sm:min-w-24 max-sm:flex-1"
        >
          <option value="" disabled>
            Presets
          </option>
          {presets.map(({ title, suffix }) => (
            <option key={suffix} value={suffix}>
              {title}
            </option>
          ))}
        </select>
        {opened ? (
          <VersionSelect version={work.version} onChange={work.setVersion} />
        ) : (
          <VersionSelect />
        )}
        <PasteLink />
        {link && opened?.draftId !== OWN_DRAFT && (
          <Button size="small" icon={ArrowLeft} className="sm:ml-auto" onClick={() => goTo("")}>
            Back to your draft
          </Button>
        )}
      </div>
      {!link && <Waiting />}
      {link && !link.state && (
        <LinkFaultNotice
          fault={link.status}
          className="m-4 max-w-prose"
          actions={
            unchecked && (
              <Button size="small" onClick={() => goTo(unchecked)}>
                Show the altered code
              </Button>
            )
          }
        />
      )}
      {opened && <Workbench key={address} {...opened} work={work} />}
    </main>
  );
}
