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

const SERVE_HINT =
  'The links work while "exactly-one serve" is running. To link to a hosted copy, use --site URL.';

/** Nothing for an address on this machine, which would be a dead link for the readers of a pull request. */
export function publicSite(site: string): string | undefined {
  return /^(localhost|127\..*|0\.0\.0\.0|\[::1\])$/.test(new URL(site).hostname) ? undefined : site;
}

export function withServeHint(text: string, site: string): string {
  return site.startsWith(LOCAL_SITE) && text.includes(site) ? `${text}\n${SERVE_HINT}` : text;
}

/** For a terminal. `place` comes first, such as `Button.tsx:12`. */
export function describeFinding(finding: AuditFinding, place: string, site: string): string {
  const { learn, lesson, fix, builder } = finding;
  return [
    formatFinding({ ...finding, learn: undefined, lesson: undefined }, place),
    ...(fix ? ["  This type enforces the rule:", indent(fix, 4)] : []),
    ...(builder ? [`  Open it in the builder: ${site}${builder}`] : []),
    ...(learn ? [`  Learn more: ${site}${learn}`] : []),
    ...(lesson ? [`  Lesson: ${site}${lesson.path}`] : []),
  ].join("\n");
}
