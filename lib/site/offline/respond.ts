import { findCopy, findSaved, urlOf, type Site } from "./copies";
import { DOWNLOAD_PARAMETER } from "./download";
import { isHashed, isOlderCompiler, NOT_FOUND_PAGE } from "./site-files";

/** How long a network that neither answers nor fails may hold up a page that is saved. */
export const PATIENCE_MS = 3000;

/** The file that a request asks for, or nothing if it is not the service worker's business. */
export function requestedPath(site: Site, request: Request): string | undefined {
  const url = new URL(request.url);
  const isRead = request.method === "GET" || request.method === "HEAD";
  const isOurs = url.href.startsWith(site.root) && !url.searchParams.has(DOWNLOAD_PARAMETER);
  if (!isRead || !isOurs) return undefined;
  try {
    const path = decodeURIComponent((url.origin + url.pathname).slice(site.root.length));
    return path.replace(/(^|\/)index\.html$/, "$1");
  } catch {
    return undefined;
  }
}

function orAfterPatience(network: Promise<Response>, saved: Response): Promise<Response> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS, saved);
    network
      .then((response) => resolve(response.status >= 500 ? saved : response))
      .catch(() => resolve(saved))
      .finally(() => clearTimeout(timer));
  });
}

/** Does what the host would have done with an address that is no page's. */
async function answerUnknownPage(site: Site, request: Request, path: string): Promise<Response> {
  if (await findSaved(site, `${path}/`)) {
    const url = new URL(request.url);
    url.pathname += "/";
    return Response.redirect(url.href);
  }
  const page = await findSaved(site, NOT_FOUND_PAGE);
  return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
}

/** No list names an older compiler, so it joins the copy when it is used. */
async function addToCopy(site: Site, path: string, response: Response): Promise<void> {
  // Some hosts answer every address with a page.
  if (response.status !== 200 || response.headers.get("content-type")?.includes("html")) return;
  const { cache } = (await findCopy(site)) ?? {};
  const url = urlOf(site, path);
  if (cache && !(await cache.match(url))) await cache.put(url, response.clone());
}

/**
 * Hashed files come from the copy. All else comes from the network while there is one, so a reader
 * who is online always gets the latest deploy.
 */
export async function respond(site: Site, request: Request, path: string): Promise<Response> {
  // Storage that fails must not take the site down with it.
  const found = await findSaved(site, path).catch(() => undefined);
  const saved = found && request.method === "HEAD" ? new Response(null, found) : found;
  if (isOlderCompiler(path) && request.method === "GET") {
    const response = saved ?? (await site.fetch(request));
    await addToCopy(site, path, response).catch(() => undefined);
    return response;
  }
  if (saved) return isHashed(path) ? saved : orAfterPatience(site.fetch(request), saved);
  if (request.mode !== "navigate") return site.fetch(request);
  return site.fetch(request).catch(() => answerUnknownPage(site, request, path));
}
