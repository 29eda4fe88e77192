import { createContext } from "react";

/** Where a page keeps its progress, and what it lets learners see. A workshop has its own. */
export interface Scope {
  /** Put in front of each record's id. */
  prefix: string;
  showsSolutions: boolean;
}

export const ScopeContext = createContext<Scope>({ prefix: "", showsSolutions: true });
