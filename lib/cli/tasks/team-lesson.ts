import { checkLessonPart } from "../../course/check/check-part";
import type { Fault } from "../../course/content/fault";
import type { Outline } from "../../course/content/read-outline";
import { carryImports, type CarriedImports } from "../../course/generate/carry/carry-imports";
import type { Task } from "../workers/tasks";
import { currentProject, sourceFileAt } from "./state";
import { warmCompiler } from "./warm-compiler";

/** They are off by default, and change which calls compile. */
const COPIED_OPTIONS = ["exactOptionalPropertyTypes", "noUncheckedIndexedAccess"] as const;

/** `paths` are an example and any solution, which the open project has as virtual files. */
export const carryExample: Task<{ paths: string[] }, CarriedImports> = ({ paths }, step) => {
  const { program } = currentProject();
  step("");
  const files = paths.map(sourceFileAt);
  const carried = carryImports(program.getTypeChecker(), files);
  const options = COPIED_OPTIONS.filter(
    (name) => program.getCompilerOptions()[name] && !files[0]?.text.includes(`@${name}`),
  ).map((name) => `// @${name}: true\n`);
  return { ...carried, declarations: options.join("") + carried.declarations };
};

/** For a worker with no project and the bundled TypeScript, as that is all that a learner has. */
export const checkLesson: Task<Pick<Outline, "examples" | "tries">, Fault[]> = (part, step) => {
  const compiler = warmCompiler();
  step("");
  return checkLessonPart(compiler, part);
};
