import type { Span } from "../../compiler/snippet";
import type { Cause } from "./causes";

export interface Problem extends Span {
  /** Line and column count from 1, in the visible source. */
  line: number;
  column: number;
  code: number;
  /** The compiler's own text. */
  message: string;
  /** The broken rule in plain words, with code between backticks. */
  explanation?: string;
  cause?: Cause;
  /** The site path of the page about its cause. */
  learn?: string;
  /** The module that this error fails to find, or a global of Node or a bundler, such as `process`. */
  unresolved?: string;
  /** It would not be an error if every import were found. */
  isKnockOn?: true;
  /** It lies in an example's hidden lines, as when the reader renames a type that they use. */
  isInSetup?: true;
}
