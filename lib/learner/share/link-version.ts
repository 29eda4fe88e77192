import { DEFAULT_VERSION, VERSION_IDS, VERSIONS, type VersionId } from "../../compiler/versions";

export interface LinkVersion {
  version: VersionId;
  /** What the link wrote, if that is not the version that it gets. */
  asked?: string;
}

const NUMBERED = /^(\d{1,3})(?:\.(\d{1,3})(?:\.\d{1,4}(?:-[\w.-]{1,40})?)?)?$/;
const NAMED = /^(nightly|next|latest|beta|rc)$/i;

/** TypeScript goes from 5.9 to 6.0, so this counts releases. A bare `5` is the last of 5. */
function releaseOf(version: string): number | undefined {
  const [, major, minor = "9"] = NUMBERED.exec(version) ?? [];
  return major === undefined ? undefined : Number(major) * 10 + Math.min(9, Number(minor));
}

/** Reads `ts=`, in our form or any of the official playground's. Gives nothing for other text. */
export function readLinkVersion(asked: string): LinkVersion | undefined {
  if (NAMED.test(asked)) return { version: DEFAULT_VERSION, asked };
  const release = releaseOf(asked);
  if (release === undefined) return undefined;
  const distance = (id: VersionId): number => Math.abs((releaseOf(id) ?? 0) - release);
  const version = VERSION_IDS.reduce((best, id) => (distance(id) < distance(best) ? id : best));
  return [version, VERSIONS[version].full].includes(asked) ? { version } : { version, asked };
}
