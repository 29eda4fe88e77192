import type { Entry, FrameEvent, Rendering, Stop } from "./protocol";

export interface RunState {
  entries: Entry[];
  /** Missing until the code's top level has finished. */
  rendering?: Rendering;
  /** Whether it has thrown at any time, such as in a handler or a timer. */
  hasThrown?: boolean;
  height?: number;
  stop?: Stop;
}

export const NOT_STARTED: RunState = { entries: [] };

export function afterEvent(state: RunState, event: FrameEvent): RunState {
  if (state.stop) return state;
  switch (event.type) {
    case "alive":
    case "key":
      return state;
    case "threw":
      return { ...state, hasThrown: true };
    case "entry":
      return { ...state, entries: [...state.entries, event.entry] };
    case "rendered":
      return { ...state, rendering: event.rendering };
    case "resized":
      return { ...state, height: event.height };
    case "stopped":
      return { ...state, stop: event.stop };
  }
}
