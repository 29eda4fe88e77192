// The only file that touches `history`. Next keeps its route in each entry's state, and ignores
// Back and Forward to an entry that lacks it, so every entry must carry that state.

const RETRY_MS = 1000;

/** The page that the router has rendered, and the state of its entry. */
let rendered: { pathname: string; state: unknown } | undefined;
let hasTraversed = false;
/** The link that the router is following to another page. */
let following: string | undefined;
let retry: ReturnType<typeof setTimeout> | undefined;

function write(method: "pushState" | "replaceState", suffix: string): void {
  clearTimeout(retry);
  const { pathname } = location;
  const { href } = new URL(pathname + suffix, location.href);
  if (location.href === href) return;
  try {
    // Given any other state, the router writes this address again later, over a newer one.
    history[method](history.state ?? rendered?.state, "", href);
  } catch {
    // Browsers limit how often the history may change: Safari throws, and Chrome ignores it.
  }
  if (location.href === href) dispatchEvent(new Event("hashchange"));
  else retry = setTimeout(() => location.pathname === pathname && write(method, suffix), RETRY_MS);
}

/** Adds an entry for this page with another query and fragment, without loading anything. */
export const goTo = (suffix: string): void => write("pushState", suffix);

/** Changes the query and fragment of the current entry. */
export const replaceAddress = (suffix: string): void => write("replaceState", suffix);

/** For `popstate`, which also fires when a pasted link or an `<a>` changes only the fragment. */
export function noteTraversal(): void {
  clearTimeout(retry);
  following = undefined;
  if (!rendered) return;
  hasTraversed = location.pathname !== rendered.pathname;
  if (history.state) return;
  // The browser made this entry. If it did so before the router started, only a load can show it.
  if (hasTraversed) location.reload();
  else history.replaceState(rendered.state, "");
}

/** Call it when the router has rendered a page. Says how the reader came to that page. */
export function notePage(): "load" | "link" | "traversal" {
  const arrival = !rendered ? "load" : hasTraversed ? "traversal" : "link";
  rendered = { pathname: location.pathname, state: history.state };
  hasTraversed = false;
  following = undefined;
  return arrival;
}

export function noteLink(href: string): void {
  following = rendered?.pathname.endsWith(href) ? undefined : href;
}

/** Whether the router is rendering a page for a link to exactly this address. */
export const isFollowing = (href: string): boolean => following === href;
