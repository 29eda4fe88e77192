// How a track names a team's own lessons and exercises. Nothing here needs the Markdown parser.
import { TEAM_PREFIX } from "../../course/content/routes";
import { sha256 } from "../../support/text/sha256";

/** The same name always gives the same id, so a corrected lesson keeps learners' work. */
export function lessonIdOf(name: string): string {
  const words =
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "";
  const isPlain = /^[a-z\d-]{1,60}$/.test(words);
  return TEAM_PREFIX + (isPlain ? words : sha256(words || name).slice(0, 12));
}

/** `02-our-tag.md` is `our-tag`. The number only sets the order, and may change. */
export const nameOfFile = (file: string): string =>
  file.replace(/(\.exercise)?\.\w+$/i, "").replace(/^\d+[-_. ]+(?=.)/, "");

/** The id of the lesson in the same folder that a link such as `./02-our-tag.md#props` names. */
export function lessonLinkedBy(url: string): string | undefined {
  const file = /^(?:\.\/)?([^/#?]+\.mdx?)(?:#.*)?$/i.exec(url)?.[1];
  try {
    return file && lessonIdOf(nameOfFile(decodeURIComponent(file)));
  } catch {
    return undefined;
  }
}
