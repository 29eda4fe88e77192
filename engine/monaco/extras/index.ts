// What the editor can do without until the reader comes to it.
import type { editor } from "monaco-editor/editor";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/rename/register";
import type { EditorConfig } from "../../editor";
import type { HoldKeys } from "../hold-keys";
import { addLateFeatures } from "../internals";
import { addLightbulb } from "./lightbulb";
import { addRename } from "./rename";

export function addExtras(
  view: editor.IStandaloneCodeEditor,
  config: EditorConfig,
  holdKeys: HoldKeys,
): void {
  addLateFeatures(view);
  addLightbulb(view, config.host);
  addRename(view, config, holdKeys);
}
