import type { Change } from "./answer";

type Player = { volume: number; language: string; muted: boolean };
interface Editor {
  theme: "light" | "dark";
  rulers: number[];
  font: string | null;
  tabSize?: number;
}

declare function setPlayer(change: Change<Player>): void;
declare function setEditor(change: Change<Editor>): void;

// must compile: Each key with its own type of value
declare const level: number;
declare const text: string;
declare const flag: boolean;
setPlayer({ key: "volume", value: level });
setPlayer({ key: "language", value: text });
setPlayer({ key: "muted", value: flag });

// must compile: Settings that are unions and arrays
declare const theme: "light" | "dark";
declare const font: string | null;
setEditor({ key: "theme", value: theme });
setEditor({ key: "font", value: font });
setEditor({ key: "rulers", value: [80, 100] });

// must compile: An optional setting
setEditor({ key: "tabSize", value: 2 });

// must compile: Checking the key narrows the value
declare const change: Change<Player>;
change.key === "volume" && change.value.toFixed();
change.key === "language" && change.value.toUpperCase();

// must be rejected: The value of another key
setPlayer({ key: "volume", value: "loud" });
setPlayer({ key: "language", value: true });
setPlayer({ key: "muted", value: 0 });
setEditor({ key: "tabSize", value: "dark" });
setEditor({ key: "rulers", value: 80 });
setEditor({ key: "theme", value: "sepia" });

// must be rejected: A key that the type does not have
setPlayer({ key: "speed", value: 2 });
setEditor({ key: "volume", value: 2 });

// must be rejected: No key, or no value
setPlayer({ key: "volume" });
setPlayer({ value: 7 });
setEditor({ key: "theme" });
setEditor({ key: "tabSize" });

// must be rejected: undefined instead of a change
setPlayer(undefined);
setEditor(undefined);

// must compile: A key that is a number, and a value that is an object
declare function setPreset(change: Change<{ 1: string; size: { width: number; height: number } }>): void;
setPreset({ key: 1, value: text });
setPreset({ key: "size", value: { width: level, height: level } });

// must be rejected: An object value with a missing property
setPreset({ key: "size", value: { width: level } });
