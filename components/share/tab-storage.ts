// For small things that last as long as the tab. With storage blocked, they last until a reload.
const held = new Map<string, string>();
const keyOf = (name: string): string => `exactly-one:${name}`;

export function readInTab(name: string): string | undefined {
  try {
    return held.get(name) ?? sessionStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeInTab(name: string, text: string): void {
  held.set(name, text);
  try {
    sessionStorage.setItem(keyOf(name), text);
  } catch {
    // It is held in memory.
  }
}
