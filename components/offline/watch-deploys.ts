export interface WatchSettings {
  build: string;
  infoUrl: string;
  /** Where the files that a deploy removes are. */
  hashedUrls: string[];
  crashEvent: string;
}

declare global {
  /** Settles once a lesson's scripts, which wait for its first frame, have run or failed. */
  var heldScripts: Promise<unknown> | undefined;
}

/**
 * When a script or the compiler fails to load, asks the host whether it has a newer build. If so,
 * reloads a page that the reader has not touched, and otherwise offers to.
 *
 * This goes into the page as text, because it must run when no other script has loaded. So it may
 * use nothing from outside itself.
 */
export function watchDeploys({ build, infoUrl, hashedUrls, crashEvent }: WatchSettings): void {
  let holdsWork = false;
  let isReloading = false;
  for (const type of ["pointerdown", "keydown", "drop"]) {
    addEventListener(type, () => (holdsWork = true), true);
  }

  const check = async (): Promise<void> => {
    const response = await fetch(infoUrl, { cache: "no-store" });
    if (((await response.json()) as { build: string }).build === build) return;
    // If a reload brought this same old page, another would go round for ever.
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (holdsWork || arrival?.type === "reload") document.documentElement.dataset.outdated = "";
    else if (!isReloading) {
      // Several files fail at once, and each call would start the reload afresh.
      isReloading = true;
      location.reload();
    }
  };
  const onFailure = (): void => void check().catch(() => undefined);
  const isHashed = (url = ""): boolean => hashedUrls.some((start) => url.includes(start));

  new PerformanceObserver((list) => {
    const loads = list.getEntries() as PerformanceResourceTiming[];
    if (loads.some((load) => load.responseStatus >= 400 && isHashed(load.name))) onFailure();
  }).observe({ type: "resource", buffered: true });

  // A worker whose script is gone tells only its own listeners.
  globalThis.compilerHeadStart?.worker?.addEventListener("error", onFailure);
  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      this.addEventListener("error", onFailure);
    }
  };

  // For browsers that report no statuses, and hosts that answer every address with a page.
  const onError = ({ target }: Event): void => {
    const { src, href } = target as { src?: string; href?: string };
    if (isHashed(src ?? href)) onFailure();
  };
  addEventListener("error", onError, true);
  addEventListener("load", async () => {
    await globalThis.heldScripts;
    if (!("next" in window)) onFailure();
  });

  addEventListener(crashEvent, () => {
    holdsWork = false;
    onFailure();
  });
  addEventListener("click", ({ target }) => {
    const action = (target as Element).closest?.<HTMLElement>("[data-deploy]")?.dataset.deploy;
    if (action === "reload") location.reload();
    if (action === "later") delete document.documentElement.dataset.outdated;
  });
}
