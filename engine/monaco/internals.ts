import { editor } from "monaco-editor/editor";
import { EditorExtensionsRegistry } from "monaco-editor/editor/browser/editorExtensions";
import { IInstantiationService } from "monaco-editor/platform/instantiation/common/instantiation";

interface Accessor {
  get(service: unknown): { createInstance(of: unknown, view: unknown): editor.IEditorContribution };
}

/** Every editor has this method, though the public types leave it out. */
type View = editor.IStandaloneCodeEditor & {
  invokeWithinContext<T>(call: (accessor: Accessor) => T): T;
};

/** An editor takes the features that are registered when it is made. This gives it the later ones. */
export function catchUp(editorView: editor.IStandaloneCodeEditor): void {
  const view = editorView as View;
  const late = new Map<string, editor.IEditorContribution>();
  const early = view.getContribution.bind(view);
  view.getContribution = <T extends editor.IEditorContribution>(id: string): T | null =>
    (late.get(id) as T | undefined) ?? early<T>(id);

  const services = view.invokeWithinContext((accessor) => accessor.get(IInstantiationService));
  for (const { id, ctor } of EditorExtensionsRegistry.getEditorContributions())
    if (!early(id)) late.set(id, services.createInstance(ctor, view));

  const actions = EditorExtensionsRegistry.getEditorActions()
    .filter(({ id }) => !view.getAction(id))
    .map((action) =>
      view.addAction({
        id: action.id,
        label: action.label,
        run: (_, args: unknown) =>
          view.invokeWithinContext((accessor) => action.runEditorCommand(accessor, view, args)),
      }),
    );
  // Monaco keeps its table of keys until a rule is added.
  editor.addKeybindingRules([]);
  view.onDidDispose(() => [...late.values(), ...actions].forEach((part) => part.dispose()));
}
