import { usePathname } from "next/navigation";
import { useEffect, useSyncExternalStore } from "react";

const EVENTS = ["popstate", "hashchange"];

function subscribe(listener: () => void): () => void {
  // The browser also fires this for the router's own moves, where it has the Navigation API.
  const { navigation } = window as { navigation?: EventTarget };
  // The router moves while React commits, when no update may be scheduled.
  const soon = (): void => queueMicrotask(listener);
  navigation?.addEventListener("currententrychange", soon);
  for (const name of EVENTS) addEventListener(name, listener);
  return () => {
    navigation?.removeEventListener("currententrychange", soon);
    for (const name of EVENTS) removeEventListener(name, listener);
  };
}

const asFolder = (path: string): string => path.replace(/\/?(index\.html)?$/, "/");

/** The query and fragment while the browser is at `path`. Nothing elsewhere, or in prebuilt HTML. */
export function useAddress(path: string): string | undefined {
  const read = (): string | undefined =>
    asFolder(location.pathname).endsWith(asFolder(path))
      ? location.search + location.hash
      : undefined;
  return useSyncExternalStore(subscribe, read, () => undefined);
}

/**
 * What follows the address's `#`. Undefined in prebuilt HTML, and in the moment after Back when the
 * address already belongs to another page.
 */
export function useFragment(): string | undefined {
  return useAddress(usePathname())?.replace(/^[^#]*#?/, "");
}

/** "Skip to content" would replace a fragment that holds code, so it only moves the focus. */
export function useKeptFragment(): void {
  useEffect(() => {
    function skip(event: MouseEvent): void {
      const content = document.getElementById("content");
      if (!content || !(event.target as Element).closest('a[href="#content"]')) return;
      event.preventDefault();
      content.tabIndex = -1;
      content.style.outline = "none";
      content.focus();
    }
    addEventListener("click", skip);
    return () => removeEventListener("click", skip);
  }, []);
}
