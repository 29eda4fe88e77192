import { RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import type { Options } from "@/lib/compiler/options";
import { packsNeededBy } from "@/lib/compiler/type-packs";
import { DEFAULT_VERSION, VERSIONS, type VersionId } from "@/lib/compiler/versions";
import { allOf, code, isOrAre } from "@/lib/props/messages";
import { retryFailed } from "../editor/retry";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { RichText } from "../ui/rich-text";
import type { Bench } from "./use-bench";
import type { Work } from "./use-work";

interface VersionNoticesProps {
  work: Work;
  /** What the link asked for, while this version stands in for it. */
  askedVersion: string | undefined;
  fromComments: Options;
}

/** Where the chosen version cannot do what the link or the code asks. */
export function VersionNotices({
  work: { version, text, options },
  askedVersion,
  fromComments,
}: VersionNoticesProps): ReactNode {
  const { full, lacks } = VERSIONS[version];
  const ignored = lacks.filter((name) => fromComments[name] ?? options[name]);
  const sentences = [
    askedVersion &&
      `This link asks for TypeScript ${askedVersion}. The nearest version here is ${full}, so the errors may differ.`,
    ignored.length > 0 &&
      `${allOf(ignored.map(code))} ${isOrAre(ignored)} not in TypeScript ${version}, and ${isOrAre(ignored)} ignored.`,
    version === "5.4" &&
      packsNeededBy(text).includes("type-fest") &&
      "The `type-fest` here is version 5, which needs TypeScript 5.9 or later. Some of its types may be wrong on 5.4.",
  ].filter(Boolean);
  return (
    sentences.length > 0 && (
      <Notice tone="info" className="shrink-0 rounded-none border-b border-line">
        <RichText>{sentences.join(" ")}</RichText>
      </Notice>
    )
  );
}

/** For the editor, in place of its own notice. Gives nothing unless an older compiler did not load. */
export function loadFailureNotice(
  { snippet: { version }, report }: Bench,
  onChange: (version: VersionId) => void,
): ReactNode {
  if (!version || report.failure !== "load") return undefined;
  const actions = (
    <>
      <Button size="small" icon={RotateCw} onClick={retryFailed}>
        Retry
      </Button>
      <Button size="small" onClick={() => onChange(DEFAULT_VERSION)}>
        Use TypeScript {DEFAULT_VERSION}
      </Button>
    </>
  );
  return (
    <Notice tone="warning" className="rounded-none border-t border-line" actions={actions}>
      TypeScript {version} did not load, so your code is not being checked. Check your connection
      and retry. Your code is kept.
    </Notice>
  );
}
