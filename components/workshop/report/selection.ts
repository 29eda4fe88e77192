export interface Selection {
  /** A submission's key. */
  person: string;
  exercise: string;
  /** The people to step through, if not everyone. */
  among?: string[];
}
