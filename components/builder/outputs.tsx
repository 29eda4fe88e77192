import { useMemo, type ReactNode } from "react";
import type { OutputId } from "@/lib/props/form";
import { lessonPath, patternPath } from "@/lib/course/content/routes";
import { FailureNotice } from "../editor/failure-notice";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { RichText } from "../ui/rich-text";
import { OUTPUT_LABELS, OutputTabs } from "./output-tabs";
import { OutputView } from "./output-view";
import type { Prebuilt } from "./prebuild";
import type { Built } from "./use-build";
import { useVerdicts } from "./use-verdicts";

interface OutputsProps {
  built: Built;
  prebuilt: Prebuilt;
  shown: OutputId;
  onShow(id: OutputId): void;
}

export function Outputs({ built, prebuilt, shown, onShow }: OutputsProps): ReactNode {
  const known = useMemo(
    () => ({ key: JSON.stringify(prebuilt.build), value: prebuilt.verdicts }),
    [prebuilt],
  );
  const { verdicts, progress, failure } = useVerdicts(built, shown, known);
  const output = built.outputs.find(({ id }) => id === shown);
  return (
    <div className="grid grid-cols-1 gap-3">
      <OutputTabs outputs={built.outputs} verdicts={verdicts} shown={shown} onShow={onShow} />
      <FailureNotice kind={failure} />
      {output?.source === undefined ? (
        <Notice tone="info">
          <strong className="block font-medium">This pattern does not fit your rules.</strong>
          <RichText>{output?.reason ?? ""}</RichText>
        </Notice>
      ) : (
        <OutputView
          output={output}
          verdict={verdicts[shown]}
          progress={progress?.id === shown ? progress : undefined}
        />
      )}
      <p className="text-sm text-muted">
        When to use it:{" "}
        <Link
          className="link"
          href={shown === "runtime" ? lessonPath("runtime-checks") : patternPath(shown)}
        >
          {OUTPUT_LABELS[shown]}
        </Link>
      </p>
    </div>
  );
}
