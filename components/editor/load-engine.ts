import { useEffect, type ComponentType } from "react";
import type { EditorViewProps, Highlighter } from "@/engine/editor";
import type { Extras } from "@/engine/monaco/late-keys";
import { compiler } from "./compiler";
import { engineUrl, TOUCH_QUERY } from "./engine-files";
import { STAND_IN_IN_USE } from "./stand-in-script";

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

function tagLoader(tag: "link" | "script", attributes: () => object): () => Promise<unknown> {
  return loadOnce(
    () =>
      new Promise((onload, onerror) => {
        const element = document.createElement(tag);
        document.head.append(Object.assign(element, attributes(), { onload, onerror }));
      }),
  );
}

const stylesLoader = (name: string): (() => Promise<unknown>) =>
  tagLoader("link", () => ({ rel: "stylesheet", href: engineUrl(`${name}.css`) }));

/** Set by the script below. */
declare const monacoBundle: typeof import("@/engine/monaco");
const loadMonacoScript = tagLoader("script", () => ({ src: engineUrl("monaco.js") }));
const addMonacoStyles = stylesLoader("monaco");
const loadMonacoStyles = async (): Promise<unknown> =>
  (await globalThis.monacoStylesHeadStart) || addMonacoStyles();
const loadExtraStyles = stylesLoader("extras-monaco");
const loadExtraScript = loadOnce((attempt) => importBundle<Extras>("extras-monaco", attempt));
const loadExtras = async (): Promise<Extras> =>
  (await Promise.all([loadExtraScript(), loadExtraStyles()]))[0];

export const loadHighlighter = loadOnce(async (attempt) => {
  const highlighter = await importBundle<Highlighter>("highlighter", attempt);
  await highlighter.warmUp();
  return highlighter;
});

async function loadMonacoView(): Promise<ComponentType<EditorViewProps>> {
  const [{ monacoView }] = await Promise.all([
    import("./monaco-view"),
    loadMonacoScript(),
    loadMonacoStyles(),
  ]);
  return monacoView(monacoBundle, loadExtras);
}

async function loadTouchView(attempt: number): Promise<ComponentType<EditorViewProps>> {
  const { createEditor } = await importBundle<typeof import("@/engine/touch")>("touch", attempt);
  return function TouchView({ config, onReady }) {
    useEffect(() => {
      const editor = createEditor(config);
      onReady(editor);
      return editor.dispose;
    }, [config, onReady]);
    return null;
  };
}

/** The longest that an editor gives way to the compiler. */
const GIVE_WAY_MS = 2000;

export const loadEditorView = loadOnce(async (attempt) => {
  // Someone who is already typing wants their errors first, and an editor's start would hold them up.
  if (document.activeElement?.matches(STAND_IN_IN_USE))
    await Promise.race([compiler.whenFree(), new Promise((end) => setTimeout(end, GIVE_WAY_MS))]);
  const loading = matchMedia(TOUCH_QUERY).matches ? loadTouchView(attempt) : loadMonacoView();
  // An editor measures its font once, so the font has to be there.
  const [View] = await Promise.all([loading, document.fonts.ready]);
  return View;
});
