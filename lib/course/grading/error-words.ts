import type { Problem } from "../../props/model";

/** The compiler's wording of these is about its own workings. `$1` is the first thing that it quotes. */
const PLAINER: Record<number, string> = {
  1005: "the code stops making sense here, where `$1` is expected.",
  2304: "nothing is named `$1` here. Check its spelling, or declare or import it.",
  2578: "this `@ts-expect-error` has no error to expect: the line below it compiles.",
  2693: "`$1` is a type, and types are gone when the code runs, so it cannot be used as a value.",
  7006: "the parameter `$1` needs a type.",
  7031: "`$1` has no type, because the parameter that it is taken from has none.",
};

const MAX_QUOTED_LENGTH = 80;

/** Our sentence where we have one, and otherwise the compiler's first line, with its code marked. */
export function wordError({ explanation, code, message }: Problem): string {
  if (explanation) return explanation;
  const [headline = ""] = message.replaceAll("`", "'").split("\n");
  const plainer = PLAINER[code]?.replace("$1", () => /'(.+?)'/.exec(headline)?.[1] ?? "");
  return (
    plainer ??
    headline.replace(/(?<!\w)'(.+?)'(?!\w)/g, (_, quoted: string) =>
      quoted.length > MAX_QUOTED_LENGTH
        ? `\`${quoted.slice(0, MAX_QUOTED_LENGTH)}…\``
        : `\`${quoted}\``,
    )
  );
}

export function learnFrom({ learn }: Problem): { learn?: string } {
  return learn ? { learn } : {};
}
