import { FRAME_DOCUMENT, SANDBOX } from "@/lib/site/preview/frame-document";
import { PASSED_KEYS, type FrameEvent, type Program } from "@/lib/site/preview/protocol";
import { engineUrl } from "../editor/engine-files";
import { loadOnce } from "../editor/load-engine";

/** The page fetches this, because a service worker does not serve a frame with an opaque origin. */
export const loadRuntime = loadOnce(async () => {
  const response = await fetch(engineUrl("runner.js"));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.text();
});

export interface Launch {
  runtime: string;
  program: Program;
}

// One a second. They are counted, not timed, so a hidden tab or a sleeping laptop is not a hang.
const MAX_UNANSWERED_PINGS = { starting: 30, running: 8 };

/** Runs a program in a new frame inside `host`. Returns a function that ends it. */
export function openFrame(
  host: HTMLElement,
  launch: Launch,
  onEvent: (event: FrameEvent) => void,
): () => void {
  const { port1: port, port2: framePort } = new MessageChannel();
  const frame = document.createElement("iframe");
  let phase: keyof typeof MAX_UNANSWERED_PINGS = "starting";
  let unanswered = 0;

  function close(): void {
    clearInterval(watchdog);
    port.onmessage = null;
    port.close();
    frame.remove();
  }

  function handle(event: FrameEvent): void {
    phase = "running";
    unanswered = 0;
    onEvent(event);
    if (event.type === "stopped") close();
    if (event.type === "key" && PASSED_KEYS.includes(event.key)) {
      host.dispatchEvent(new KeyboardEvent("keydown", { key: event.key, bubbles: true }));
    }
  }

  // Ticks cannot interrupt one long built-in call. Where the frame has its own process, this can.
  const watchdog = setInterval(() => {
    if (++unanswered <= MAX_UNANSWERED_PINGS[phase]) return port.postMessage("ping");
    handle({ type: "stopped", stop: { reason: phase === "running" ? "unresponsive" : "blocked" } });
  }, 1000);

  port.onmessage = ({ data }: MessageEvent<FrameEvent>) => handle(data);
  frame.setAttribute("sandbox", SANDBOX);
  Object.assign(frame, {
    title: "Preview",
    className: "absolute size-full",
    srcdoc: FRAME_DOCUMENT,
  });
  const handOver = (): void => frame.contentWindow?.[0]?.postMessage(launch, "*", [framePort]);
  frame.addEventListener("load", handOver, { once: true });
  host.append(frame);
  return close;
}
