import { ContentError } from "../content/fault";
import { readPage } from "../content/read-page";
import { proseOf, sectionsOf } from "../content/sections";

/** A flag's value is `true`. */
export type Props = Record<string, string | true>;

/** One row of the comparison: a way to type an avatar that has a photo or initials. */
export interface Candidate {
  title: string;
  href: string;
  /** Code stands between backticks. */
  note: string;
  /** Declares `AvatarProps` and `Avatar`. */
  declarations: string;
  /** The two valid calls, with any tag or flag that they need. */
  withPhoto: Props;
  withInitials: Props;
}

const ENDS_WITH_CALLS = /^(.+)\n\n<Avatar (.+) \/>;\n<Avatar (.+) \/>;$/s;

function parseProps(attributes: string): Props {
  const found = [...attributes.matchAll(/(\w+)(?:="([^"]*)")?/g)];
  return Object.fromEntries(found.map(([, name, value]) => [name, value ?? true]));
}

export const COMPARISON_PAGE = "patterns/comparison.mdx";

export function readCandidates(content?: string): Candidate[] {
  const { file, mdx, outline } = readPage(COMPARISON_PAGE, content);
  return sectionsOf(outline).flatMap((section) => {
    const { heading, examples, links } = section;
    if (!heading) return [];
    const [, declarations, photo, initials] =
      ENDS_WITH_CALLS.exec(examples[0]?.snippet.source ?? "") ?? [];
    if (!links[0] || !declarations || !photo || !initials) {
      const message =
        "A row needs a link in its heading, and a fence that ends with two <Avatar /> calls.";
      throw new ContentError({ file, line: examples[0]?.line ?? 1, message });
    }
    return {
      title: heading.text,
      href: links[0].url,
      note: proseOf(section, mdx),
      declarations,
      withPhoto: parseProps(photo),
      withInitials: parseProps(initials),
    };
  });
}
