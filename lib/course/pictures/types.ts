/** A picture, or why the code gives none. In all text here, code stands between backticks. */
export type Drawn<T> = { picture: T; message?: never } | { message: string; picture?: never };

export interface Step {
  title: string;
  /** What the compiler answered on the way. */
  notes: string[];
  /** The type so far. Every second part is what this step changed. */
  parts: string[];
}

export interface Branch {
  /** Such as "`if (props.src)`" or "After the `if`". */
  label: string;
  /** How many branches it stands inside. */
  depth: number;
  /** For each member, whether the value may be that one here. */
  remains: boolean[];
}

export interface Narrowing {
  /** A short name for each member of the union. */
  members: string[];
  branches: Branch[];
}
