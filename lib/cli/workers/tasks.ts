/** `step` names the file that the work turns to, which starts that file's time. */
export type Task<Input, Output> = (
  input: Input,
  step: (file?: string) => void,
) => Output | Promise<Output>;

// Loaded on demand, so that a worker holds only the code of its own command.
const TASKS = {
  grade: async () => (await import("../tasks/grade-answer")).gradeAnswer,
  plan: async () => (await import("../../compiler/project/plan")).planUnits,
  open: async () => (await import("../tasks/state")).open,
  errors: async () => (await import("../tasks/check-file")).listErrors,
  findings: async () => (await import("../tasks/check-file")).listFindings,
  ignoreComments: async () => (await import("../tasks/check-file")).listIgnoreComments,
  table: async () => (await import("../tasks/read-subject")).table,
  carry: async () => (await import("../tasks/make-exercise")).carrySubject,
  exercise: async () => (await import("../tasks/make-exercise")).makeExercise,
  carryExample: async () => (await import("../tasks/team-lesson")).carryExample,
  checkLesson: async () => (await import("../tasks/team-lesson")).checkLesson,
  rules: async () => (await import("../tasks/read-subject")).rules,
  components: async () => (await import("../tasks/list-exported")).listExported,
  component: async () => (await import("../tasks/audit-component")).auditComponent,
  fix: async () => (await import("../tasks/fix-project")).fixProject,
};

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type InputOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type OutputOf<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;

export async function loadTask(name: string): Promise<Task<unknown, unknown>> {
  return (await TASKS[name as TaskName]()) as Task<unknown, unknown>;
}
