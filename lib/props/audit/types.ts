import type { Finding, Rule, Unconfirmed } from "../model";

export interface AuditFinding extends Finding {
  /** For `documented-only`: the type that would enforce the comment. */
  fix?: string;
  /** A site path that opens the builder on that rule. */
  builder?: string;
  /** A baseline lists it, so it fails nothing. */
  isKnown?: true;
}

export interface AuditedComponent {
  name: string;
  /** Other names that it is exported under. */
  aliases: string[];
  /** From the working folder, with forward slashes. */
  file: string;
  line: number;
  rules: Rule[];
  findings: AuditFinding[];
  /** The findings that a comment silences. */
  silenced?: Finding[];
  unconfirmed: Unconfirmed[];
  /** Why it could not be read. */
  failure?: { cause: string; message: string };
}

export interface BaselineEntry {
  component: string;
  file: string;
  kind: string;
  props: string[];
}

export interface Audit {
  /** The package, or the project's folder. */
  title: string;
  /** The worst first. */
  components: AuditedComponent[];
  /** Files whose components could not even be listed. */
  unreadable: { file: string; cause: string; message: string }[];
  /** Entries of the baseline that are no longer found. Missing if there is no baseline. */
  fixed?: BaselineEntry[];
}
