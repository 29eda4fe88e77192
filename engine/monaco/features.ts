// Only the features that the first keystroke needs: `extras/` has the rest.
// Monaco's TypeScript feature is left out: it is a second compiler.
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/parameterHints/register";
import "monaco-editor/features/wordOperations/register";
import "./internals";
