import type { Compiler } from "../../compiler/compiler";
import type { Fault } from "../content/fault";
import type { Outline } from "../content/read-outline";
import { checkExamples } from "./check-examples";
import { checkTries } from "./check-tries";

/** Checks one part of a team's lesson, from `splitOutline`. The faults name no file. */
export function checkLessonPart(
  compiler: Compiler,
  part: Pick<Outline, "examples" | "tries">,
): Fault[] {
  return [...checkExamples(compiler, "", part), ...checkTries(compiler, "", part)];
}
