import type { CreateEditor, Highlighter } from "@/engine/editor";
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

export const loadHighlighter = loadOnce(async (attempt) => {
  const highlighter = await importBundle<Highlighter>("highlighter", attempt);
  await highlighter.warmUp();
  return highlighter;
});

export const loadEditor = loadOnce(async (attempt): Promise<CreateEditor> => {
  const isTouch = matchMedia(TOUCH_QUERY).matches;
  const [{ createEditor }] = await Promise.all([
    importBundle<{ createEditor: CreateEditor }>(isTouch ? "touch" : "monaco", attempt),
    !isTouch && loadMonacoStyles(),
    // An editor measures its font once, so the font has to be there.
    document.fonts.ready,
  ]);
  return createEditor;
});
