import type { Failure, Obstacle } from "./device";
import type { OfflineState } from "./offline-store";

const OBSTACLES: Record<Obstacle, string> = {
  insecure:
    "Browsers allow offline saving only over HTTPS or on localhost, and this address is plain HTTP. Everything else works while you stay connected.",
  unsupported:
    "This browser does not let the site save an offline copy. This often happens in a private window, or when site data is blocked. Try a normal window.",
  development: 'The development server has no built files to save. Use "npm start" to try this.',
};

export const FAILURES: Record<Failure, string> = {
  network:
    "The download stopped. Check your connection and try again. The download will continue where it stopped.",
  mismatch:
    "Some downloaded files were not the expected version. The site may be in the middle of an update, so try again in a minute.",
  full: "There is not enough room on this device. Free some space and try again.",
  blocked: "The browser refused to save a copy. Allow this site to store data, and try again.",
};

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)}\u00a0MB`;
}

export function describe(state: OfflineState): { title: string; detail: string } {
  const offer =
    "Save every lesson, exercise and tool in this browser, so that you can use them offline.";
  switch (state.kind) {
    case "checking":
      return { title: "Looking for a saved copy…", detail: offer };
    case "unavailable":
      return { title: "Offline saving is not available here", detail: OBSTACLES[state.obstacle] };
    case "unsaved": {
      const size = state.downloadSize && ` The download is about ${megabytes(state.downloadSize)}.`;
      return { title: "Not saved on this device", detail: offer + (size ?? "") };
    }
    case "saving":
      return {
        title: state.isUpdate ? "Updating your offline copy…" : "Saving for offline use…",
        detail: state.isUpdate
          ? "Your current copy keeps working until the download is complete."
          : "You can continue the course in this tab while it downloads.",
      };
    case "saved":
      return {
        title: "Saved for offline use",
        detail: state.isOutdated
          ? "The site has changed since you saved it. Your copy still works, and you can update it now."
          : `This site now works offline. The copy uses ${megabytes(state.size)}, and updates itself when you visit online. Removing the copy does not delete your progress.`,
      };
  }
}
