// The two functions that the host provides. They are taken off the global object, away from answers.
import {
  HOST_FUNCTION,
  JOBS_FUNCTION,
  type HostReply,
  type HostRequest,
} from "../../lib/course/grading/sandbox/protocol";

function take(name: string): unknown {
  const value: unknown = Reflect.get(globalThis, name);
  Reflect.deleteProperty(globalThis, name);
  return value;
}

const askAsText = take(HOST_FUNCTION) as (request: string) => string;

export const runPromiseJobs = take(JOBS_FUNCTION) as () => number;

export function askHost(request: HostRequest): unknown {
  const { value, error } = JSON.parse(askAsText(JSON.stringify(request))) as HostReply;
  if (error) throw new (error.name === "RangeError" ? RangeError : TypeError)(error.message);
  return value;
}
