import type { ReactNode } from "react";
import { VERSION_IDS, VERSIONS, type VersionId } from "@/lib/compiler/versions";

/** With no choice, it only holds its place until the address has been read. */
type VersionSelectProps =
  | { version: VersionId; onChange(version: VersionId): void }
  | { version?: never; onChange?: never };

export function VersionSelect({ version, onChange }: VersionSelectProps): ReactNode {
  return (
    <label className="flex shrink-0 items-center gap-1.5 text-[0.8125rem] text-muted sm:ml-2">
      <span className="max-sm:hidden">TypeScript</span>
      <span className="sm:hidden">TS</span>
      <select
        aria-label="TypeScript version"
        title={version && `TypeScript ${VERSIONS[version].full}`}
        value={version ?? ""}
        disabled={!version}
        onChange={({ target }) => onChange?.(target.value as VersionId)}
        className="field min-h-8 px-1.5 py-0 text-ink"
      >
        {!version && <option value="" />}
        {VERSION_IDS.map((id) => (
          <option key={id}>{id}</option>
        ))}
      </select>
    </label>
  );
}
