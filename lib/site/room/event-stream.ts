import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { HEARTBEAT_MS } from "../../learner/room/protocol";

/** An event replaces any under the same topic that has not been written yet. */
export type Send<Event> = (topic: string, event: Event) => void;

/** Server-sent events. A slow reader gets only the latest of each topic, so it cannot fill memory. */
export function openEventStream<Event>(
  response: ServerResponse,
  headers: OutgoingHttpHeaders,
): Send<Event> {
  const waiting = new Map<string, Event>();
  function flush(): void {
    for (const [topic, event] of waiting) {
      if (response.writableNeedDrain || response.destroyed) return;
      waiting.delete(topic);
      response.write(`data: ${JSON.stringify(event)}\n\n`);
    }
  }
  const heartbeat = setInterval(() => {
    if (!response.writableNeedDrain) response.write(":\n\n");
  }, HEARTBEAT_MS);
  response
    .writeHead(200, { ...headers, "Content-Type": "text/event-stream" })
    .on("drain", flush)
    .on("close", () => clearInterval(heartbeat));
  return (topic, event) => {
    waiting.set(topic, event);
    flush();
  };
}
