import { decodeText } from "@/lib/support/files/decode-text";
import { readReportInput } from "@/lib/learner/workshop/copies";
import { INPUT_LIMIT } from "@/lib/learner/workshop/limits";
import { cannotRead, INPUT_TOO_LARGE, type Reading } from "@/lib/learner/workshop/read-hand-ins";
import type { Room } from "@/lib/learner/workshop/room";
import { ROSTER_FULL } from "@/lib/learner/workshop/roster";
import { addCopies } from "./kept-copies";

/** A file, or pasted text. */
export type Input = File | string;

export interface Loaded {
  added: number;
  repeats: number;
  /** Exercises of the instructor's own. */
  copies: number;
  faults: string[];
}

const SLICE_MS = 30;

type Read = (origin: string, text: string) => Iterable<Reading>;

async function readInput(input: Input, read: Read): Promise<Iterable<Reading>> {
  if (typeof input === "string") return read("the pasted text", input);
  const refuse = (cause: string): Reading[] => [{ fault: cannotRead(input.name, cause) }];
  if (input.size > INPUT_LIMIT.bytes) return refuse(INPUT_TOO_LARGE);
  try {
    return read(input.name, decodeText(new Uint8Array(await input.arrayBuffer())));
  } catch {
    return refuse("the browser cannot open it. If it is a folder, choose the files inside");
  }
}

/** Works in slices, so that the page stays responsive. */
export async function loadHandIns(
  room: Room,
  inputs: Input[],
  onProgress: (done: number) => void,
): Promise<Loaded> {
  const loaded: Loaded = { added: 0, repeats: 0, copies: 0, faults: [] };
  const read: Read = (origin, text) => {
    const { copies, readings } = readReportInput(origin, text);
    if (copies.length > 0) addCopies(room, copies);
    loaded.copies += copies.length;
    return readings;
  };
  let sliceStart = performance.now();
  for (const [index, input] of inputs.entries()) {
    for (const { handIn, fault } of await readInput(input, read)) {
      const outcome = handIn && room.enrol(handIn);
      if (outcome === "added") loaded.added += 1;
      else if (outcome === "repeat") loaded.repeats += 1;
      else loaded.faults.push(fault ?? ROSTER_FULL);
      if (performance.now() - sliceStart < SLICE_MS) continue;
      onProgress(index);
      await new Promise((resume) => setTimeout(resume));
      sliceStart = performance.now();
    }
  }
  return { ...loaded, faults: [...new Set(loaded.faults)] };
}
