// Every command, in the order of the help. To add one, write its file and add its row.
import type { Command } from "../command";

interface Row {
  summary: string;
  /** Loaded on demand, so that `serve` starts without the compiler. */
  load(): Promise<Command>;
}

export const COMMANDS: Record<string, Row> = {
  serve: {
    summary: "Serve the course. This is the default command.",
    load: async () => (await import("./serve")).serve,
  },
  audit: {
    summary: "List the rules and findings of every exported component.",
    load: async () => (await import("./audit")).audit,
  },
  fix: {
    summary: "Change props types so that they enforce their rules.",
    load: async () => (await import("./fix")).fix,
  },
  check: {
    summary: "Explain type errors, and list flaws in types that compile.",
    load: async () => (await import("./check")).check,
  },
  rules: {
    summary: "Say which props of one component depend on each other.",
    load: async () => (await import("./rules")).rules,
  },
  table: {
    summary: "Show which combinations of a type's props compile.",
    load: async () => (await import("./table")).table,
  },
  exercise: {
    summary: "Make an exercise from one of your types or components.",
    load: async () => (await import("./exercise")).exercise,
  },
  track: {
    summary: "Make a track from a folder of your own lessons, and check their examples.",
    load: async () => (await import("./track")).track,
  },
  grade: {
    summary: "Grade answers to an exercise.",
    load: async () => (await import("./grade")).grade,
  },
  report: {
    summary: "Grade a workshop's submissions, and show who passed what.",
    load: async () => (await import("./report")).report,
  },
};
