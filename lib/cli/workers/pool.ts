import { startWorker, type Worker } from "./worker";

/** For each size of heap, one warm worker waits for more work. It ends when the command does. */
const spares = new Map<number, Worker>();

export function takeWorker(heapMb: number, typescript?: string): Worker {
  const spare = spares.get(heapMb);
  spares.delete(heapMb);
  if (spare?.isAlive() && spare.typescript === typescript) return spare;
  spare?.stop();
  return startWorker(heapMb, typescript);
}

export function dismissSpare(heapMb: number): void {
  spares.get(heapMb)?.stop();
}

export function releaseWorker(worker: Worker | undefined): void {
  if (!worker?.isAlive()) return;
  dismissSpare(worker.heapMb);
  spares.set(worker.heapMb, worker);
}
