declare module "monaco-editor/editor/contrib/suggest/browser/suggestController";

declare module "monaco-editor/platform/instantiation/common/instantiation" {
  export const IInstantiationService: unknown;
}

declare module "monaco-editor/editor/browser/editorExtensions" {
  export const EditorExtensionsRegistry: {
    getEditorContributions(): { id: string; ctor: unknown }[];
    getEditorActions(): {
      id: string;
      label: string;
      runEditorCommand(accessor: unknown, view: unknown, args: unknown): void | Promise<void>;
    }[];
  };
}
