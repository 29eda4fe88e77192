import * as z from "zod/mini";

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const versioned = z.object({ version: z.number() });

/** Asked before the shape is checked, because a newer version may have any shape. */
export function isNewerThan(version: number, data: unknown): boolean {
  return (versioned.safeParse(data).data?.version ?? 0) > version;
}

export const LINK_FAULTS = {
  "cut-short": "This link was cut short. Copy the whole of it, or ask for it again.",
  damaged: "This link is damaged. Copy it again, or ask for it again.",
  "too-large": "This link is larger than the limit. Ask for a new one.",
  newer:
    "This link was made by a newer version of Exactly One. Reload the page, or ask whoever runs this site to update it.",
};

/** Pure ASCII, so that saving it again in any code page changes nothing. */
export function asciiJson(data: object): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(data, null, 2).replace(/[\u007f-\uffff]/g, escape)}\n`;
}
