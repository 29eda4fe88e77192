import path from "node:path";
import type { AuditFinding } from "../props/audit";
import { formatFinding } from "../props/messages";
import { readBasePath } from "../site/serve/site-info";
import { projectRoot } from "../support/files/project-root";
import { indent } from "./command";
import { UsageError } from "./usage-error";

const LOCAL_SITE = "http://127.0.0.1:4321";

/** Where links lead: `--site`, or else where `exactly-one serve` puts the course. */
export function siteRoot(given: string | undefined = process.env.EXACTLY_ONE_SITE): string {
  if (!given) return LOCAL_SITE + readBasePath(path.join(projectRoot(), "out"));
  if (!/^https?:\/\//i.test(given) || !URL.canParse(given)) {
    throw new UsageError(`--site must be an address such as https://example.com, not "${given}".`);
  }
  const { origin, pathname } = new URL(given);
  return origin + pathname.replace(/\/+$/, "");
}

export const SERVE_HINT =
  'Links open while "exactly-one serve" runs. Use --site URL for a hosted copy.';

export const isLocal = (site: string): boolean => site.startsWith(LOCAL_SITE);

export function withServeHint(text: string, site: string): string {
  return isLocal(site) && text.includes(site) ? `${text}\n${SERVE_HINT}` : text;
}

/** For a terminal. `place` comes first, such as `Button.tsx:12`. */
export function describeFinding(finding: AuditFinding, place: string, site: string): string {
  const { learn, fix, builder } = finding;
  return [
    formatFinding({ ...finding, learn: undefined }, place),
    ...(fix ? ["  This type enforces it:", indent(fix, 4)] : []),
    ...(builder ? [`  Open it in the builder: ${site}${builder}`] : []),
    ...(learn ? [`  Learn more: ${site}${learn}`] : []),
  ].join("\n");
}
