import { openSnippet } from "../../compiler/open-snippet";
import { carry } from "../../course/generate/carry/carry";
import { Refusal, type Generated } from "../../course/generate/exercise";
import { finish, generateFrom } from "../../course/generate/generate";
import type { Task } from "../workers/tasks";
import type { SubjectRequest } from "./read-subject";
import { snippetOf } from "./state";
import { warmCompiler } from "./warm-compiler";

type Carried = { status: "carried"; source: string } | { status: "refused"; message: string };

/** Copies the subject out of its project, with the types that it needs. */
export const carrySubject: Task<SubjectRequest, Carried> = ({ file, subject }, step) => {
  const { compiler, snippet } = snippetOf(file);
  step("");
  const { checker, sourceFile } = openSnippet(compiler, snippet);
  try {
    return { status: "carried", source: carry(checker, sourceFile, subject) };
  } catch (error) {
    if (error instanceof Refusal) return { status: "refused", message: error.message };
    throw error;
  }
};

/** For a worker with no project and the bundled TypeScript, as that is all that a learner has. */
export const makeExercise: Task<{ source: string; subject: string }, Generated> = (
  { source, subject },
  step,
) => {
  const compiler = warmCompiler();
  step("");
  return finish(generateFrom(compiler, subject, () => source));
};
