import type { Browser, BrowserContext, Page } from "@playwright/test";
import { fullText } from "../lib/compiler/snippet";
import { embedPath } from "../lib/learner/share/playground-link";
import { probesScript } from "./probes";
import type { Site } from "./server";
import { EXAMPLE_INDEX, LESSON_URL, SNIPPET } from "./subject";

/** Where the example is on one of the two sites. */
export interface Contender {
  path: string;
  /** Selects the example's editor once it can be typed in and its own compiler has answered. */
  editor: string;
  /** What the editor shows ahead of the example's visible source. */
  prefix: string;
}

export const OUR_EXAMPLE = `:nth-child(${EXAMPLE_INDEX + 1} of [data-example])`;

export const OURS: Contender = {
  path: LESSON_URL,
  editor: `${OUR_EXAMPLE} [data-editor=live][data-checked=live]`,
  prefix: "",
};

/** One editor on an empty page, as the baseline is. */
export const EMBED: Contender = {
  path: embedPath({ source: fullText(SNIPPET) }),
  editor: "[data-editor=live][data-checked=live]",
  prefix: SNIPPET.setup ?? "",
};

/** The outline of the DOM cannot answer this, so the whole of its types must load. */
export const EMBED_WITH_DOM: Contender = {
  ...EMBED,
  path: embedPath({ source: `${fullText(SNIPPET)}\n<a href="/" />;` }),
};

export const BASELINE: Contender = {
  path: "/",
  editor: ".monaco-editor[role=code]",
  prefix: SNIPPET.setup ?? "",
};

export const errorIn = ({ editor }: Contender): string => `${editor} .squiggly-error`;

export interface Visit {
  page: Page;
  firstLiveError: number;
  bytes: number;
}

export const VIEWPORT = { width: 1400, height: 900 };

/** A browser gives each page a new profile. A context shares its own. */
export async function openPage(
  browser: Browser | BrowserContext,
  watched: string[] = [],
): Promise<Page> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  page.on("pageerror", (error) => console.error(`In the page: ${error.message}`));
  await page.addInitScript(probesScript(watched));
  return page;
}

export async function visit(
  browser: Browser | BrowserContext,
  site: Site,
  contender: Contender,
): Promise<Visit> {
  const error = errorIn(contender);
  const page = await openPage(browser, [error]);
  const before = site.bytesSent();
  await page.goto(site.url + contender.path, { waitUntil: "commit" });
  await page.waitForFunction((css) => window.probes.firstSeen[css], error, {
    polling: 50,
    timeout: 120_000,
  });
  const bytes = site.bytesSent() - before;
  const firstLiveError = await page.evaluate((css) => window.probes.firstSeen[css] ?? NaN, error);
  return { page, firstLiveError, bytes };
}
