// Every use that the editor makes of Monaco's internals. `internal-modules.d.ts` has their types, and
// `internals.test.ts` fails when an upgrade changes one. Build-time patches are in `slim-monaco.ts`.
import { editor } from "monaco-editor/editor";
// `features/suggest/register` leaves out the list of suggestions itself.
import "monaco-editor/editor/contrib/suggest/browser/suggestController";
import { EditorExtensionsRegistry } from "monaco-editor/editor/browser/editorExtensions";
import { IInstantiationService } from "monaco-editor/platform/instantiation/common/instantiation";

interface Accessor {
  get(service: unknown): { createInstance(of: unknown, view: unknown): editor.IEditorContribution };
}

/** Every editor has this method, though the public types leave it out. */
type View = editor.IStandaloneCodeEditor & {
  invokeWithinContext<T>(call: (accessor: Accessor) => T): T;
};

/** An editor has only the features that were registered when it was created. This adds the later ones. */
export function addLateFeatures(editorView: editor.IStandaloneCodeEditor): void {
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
