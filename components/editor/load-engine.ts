import type { CreateEditor } from "@/engine/editor";
import { engineUrl, TOUCH_QUERY } from "./engine-files";

/** Loads once, but tries again after a failure. `attempt` counts the failures. */
export function loadOnce<T>(load: (attempt: number) => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let attempt = 0;
  return () =>
    (loading ??= load(attempt).catch((error: unknown) => {
      loading = undefined;
      attempt += 1;
      throw error;
    }));
}

export function importBundle<Module>(name: string, attempt: number): Promise<Module> {
  // Browsers remember a module that failed to load, so a retry needs a new address.
  const url = engineUrl(`${name}.js`) + (attempt > 0 ? `?attempt=${attempt}` : "");
  return import(/* turbopackIgnore: true */ url);
}

const loadMonacoStyles = loadOnce(
  () =>
    new Promise((resolve, reject) => {
      const link = Object.assign(document.createElement("link"), {
        rel: "stylesheet",
        href: engineUrl("monaco.css"),
        onload: resolve,
        onerror: reject,
      });
      document.head.append(link);
    }),
);

export type HighlighterModule = typeof import("@/engine/highlighter");
export const loadHighlighter = loadOnce((attempt) =>
  importBundle<HighlighterModule>("highlighter", attempt),
);

export const loadEditor = loadOnce(async (attempt): Promise<CreateEditor> => {
  if (matchMedia(TOUCH_QUERY).matches) {
    return (await importBundle<typeof import("@/engine/touch")>("touch", attempt)).createEditor;
  }
  const [{ startMonaco }, shiki] = await Promise.all([
    importBundle<typeof import("@/engine/monaco")>("monaco", attempt),
    loadHighlighter(),
    loadMonacoStyles(),
    // Monaco measures its font once, so the font has to be there.
    document.fonts.ready,
  ]);
  return startMonaco(shiki);
});
