import MonacoEditor, { loader, type Monaco } from "@monaco-editor/react";
import { useState, type ComponentType, type ReactNode } from "react";
import type { EditorViewProps } from "@/engine/editor";
import type { Extras } from "@/engine/monaco/late-keys";

export function monacoView(
  { monaco, prepare, attach }: typeof import("@/engine/monaco"),
  loadExtras: () => Promise<Extras>,
): ComponentType<EditorViewProps> {
  // Given no Monaco, the wrapper would fetch one from a CDN.
  loader.config({ monaco: monaco as unknown as Monaco });

  return function MonacoView({ config, onReady }): ReactNode {
    const [settings] = useState(() => prepare(config));
    // No `value`: a controlled one makes the caret jump. `useEditor` keeps the text in step.
    return (
      <MonacoEditor
        {...settings}
        defaultValue={config.text}
        loading={null}
        // The wrapper hides it until it is made, and Monaco would then measure and colour nothing.
        // It also puts an empty box beside it, which would take half the width.
        className="block! shrink-0"
        saveViewState={false}
        onMount={(view) => onReady(attach(view, config, loadExtras))}
      />
    );
  };
}
