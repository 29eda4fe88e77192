// A team's lesson, read from its Markdown. See docs/team-lessons.md. Load this file lazily in pages.
import type { Nodes, Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { SKIP, visit } from "unist-util-visit";
import { z } from "zod";
import { ContentError, lineOfError, type Fault } from "../../course/content/fault";
import { parseFrontmatter } from "../../course/content/frontmatter";
import { attributeOf } from "../../course/content/headings";
import { isComment, kindOfLink, parseMarkdown, sourceOf } from "../../course/content/markdown";
import { LESSON_COMPONENTS, readOutline, type Outline } from "../../course/content/read-outline";
import { normaliseLines } from "../../support/text/normalise-lines";
import { cleanLine } from "./clean-line";
import { LESSON_LIMIT, MAX_LESSON_MINUTES, MAX_TITLE_LENGTH } from "./limits";
import { lessonLinkedBy } from "./team-lesson";
import { exerciseNamed, type TeamLesson, type Track } from "./track";
import { isLessonTooLarge } from "./track-link";
import { readingSizeOf } from "./track-lesson";

/** With a warning, the lesson can still be shared. */
export type LessonProblem = Omit<Fault, "file"> & { isWarning?: true };

export interface ReadLesson {
  /** Empty if the lesson has neither a `title` nor a heading. */
  title: string;
  summary: string;
  minutes: number;
  /** What the positions in the outline refer to. */
  text: string;
  outline: Outline;
  problems: LessonProblem[];
}

const WORDS_PER_MINUTE = 150;
const FRONTMATTER = /^\s*---[ \t]*\n(?:[^]*?\n)??---[ \t]*(?:\n|$)/;
const MODULE_LINE =
  /^import\s+(["']|[\w$*{][^.]*?\sfrom\s*["'])|^export\s+(const|let|var|default|function|async|class|[{*])/;
const MDX_COMMENT = /^\{\s*\/\*((?!\*\/)[^])*\*\/\s*\}$/;

// Not strict, because the same file may also be a page of the team's own docs site.
const frontmatterSchema = z
  .object({
    title: z.coerce.string().optional(),
    summary: z.coerce.string().optional(),
    minutes: z.coerce.number().int().positive().max(MAX_LESSON_MINUTES).optional(),
  })
  .nullish();

const quote = (text: string): string => `\`${cleanLine(text.replaceAll("`", ""), 40)}\``;

/** What is wrong with one node. The page shows such a node as text. */
function problemWith(node: Nodes, source: string): Omit<LessonProblem, "line"> | undefined {
  const isElement = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
  if (node.type === "html" || (isElement && !LESSON_COMPONENTS.includes(node.name ?? ""))) {
    if (isComment(source) || source.startsWith("</")) return undefined;
    return {
      message: `${quote(source)} is shown as text. A lesson cannot have HTML, or components other than ${LESSON_COMPONENTS.join(", ")}. If it is code, put it between backticks.`,
    };
  }
  if (isElement) {
    if (
      node.attributes.some(
        (each) => !("name" in each) || (each.value && typeof each.value !== "string"),
      )
    )
      return {
        message: `<${node.name}> has an expression in braces, which is never run. Write text in quotes instead.`,
      };
    if (node.type === "mdxJsxTextElement" && node.name !== "Was" && node.name !== "Try")
      return { message: `Put each tag of <${node.name}> on a line of its own.` };
    if ((node.name === "Pitfall" || node.name === "DeepDive") && !attributeOf(node, "title"))
      return { message: `<${node.name}> needs a title="…".` };
  }
  if (node.type === "paragraph" && MODULE_LINE.test(source)) {
    return {
      message: `${quote(source)} is shown as text, and never run. To use a component, import it inside a \`tsx\` example.`,
    };
  }
  if (node.type === "text" && /(?<!\\)\{/.test(source)) {
    return {
      message:
        "Braces are shown as text, and what is between them is never run. If it is code, put it between backticks.",
      isWarning: true,
    };
  }
  if (
    node.type === "code" &&
    !/^tsx?$/.test(node.lang ?? "") &&
    /\/\/ error \d{4}/.test(node.value)
  ) {
    return {
      message: "This code declares an error, but is not checked. Start its fence with `tsx`.",
      isWarning: true,
    };
  }
  if (node.type === "image" || node.type === "imageReference") {
    return {
      message:
        "This image is not shown, because a lesson loads no other file. Learners see its description instead.",
      isWarning: true,
    };
  }
  if ((node.type === "link" || node.type === "definition") && kindOfLink(node.url) === "unsafe") {
    return {
      message: `The link to ${quote(node.url)} is shown as text. A link must start with \`https://\`, \`http://\`, \`mailto:\`, \`/\` or \`#\`.`,
    };
  }
  return undefined;
}

function findProblems(tree: Root, text: string): LessonProblem[] {
  const problems: LessonProblem[] = [];
  visit(tree, (node) => {
    const source = sourceOf(node, text);
    const problem = problemWith(node, source);
    if (!problem) return undefined;
    const before = node.type === "text" ? source.slice(0, source.indexOf("{")) : "";
    const line = (node.position?.start.line ?? 1) + before.split("\n").length - 1;
    problems.push({ line, ...problem });
    return node.type === "paragraph" ? SKIP : undefined;
  });
  return problems;
}

function findRepeatedIds({ components }: Outline): LessonProblem[] {
  const named = components.filter(({ name }) => name === "Try" || name === "Exercise");
  return named.flatMap((one) => {
    const first = named.find(({ name, id }) => name === one.name && id === one.id);
    if (!first || first === one || !one.id) return [];
    return { line: one.line, message: `The <${one.name}> on line ${first.line} has the same id.` };
  });
}

/** A `#` heading at the top is the title, and any other starts a section. */
function takeTitle(tree: Root): string | undefined {
  const [first] = tree.children.filter((node) => node.type === "heading");
  const title = first && toString(first);
  if (first?.depth === 1) tree.children = tree.children.filter((node) => node !== first);
  visit(tree, "heading", (heading) => {
    if (heading.depth === 1) heading.depth = 2;
  });
  return title;
}

/** Never throws. Whatever cannot be read is shown as text, and listed among the problems. */
export function readTeamLesson(markdown: string): ReadLesson {
  const problems: LessonProblem[] = [];
  function attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      const { line, message } =
        error instanceof ContentError
          ? error.fault
          : { line: lineOfError(error as Error), message: (error as Error).message };
      if (problems.at(-1)?.message !== message) problems.push({ line, message });
      return undefined;
    }
  }

  const isTooLarge = isLessonTooLarge(markdown);
  if (isTooLarge)
    problems.push({
      line: 1,
      message: `A lesson can be at most ${LESSON_LIMIT.label}. Split it into two.`,
    });
  const whole = isTooLarge ? "" : normaliseLines(markdown);
  const [head = ""] = FRONTMATTER.exec(whole) ?? [];
  const yaml = head
    .trimStart()
    .replace(/^---[ \t]*\n/, "---\n")
    .replace("---\n---", "---\n\n---");
  const given = head ? attempt(() => parseFrontmatter("", yaml, frontmatterSchema)) : undefined;
  const text = head.replace(/[^\n]/g, "") + whole.slice(head.length);

  const parsed = attempt(() => parseMarkdown(text, LESSON_COMPONENTS));
  const tree: Root = parsed ??
    // One broken tag must not cost the reader the rest of the lesson.
    attempt(() => parseMarkdown(text)) ?? {
      type: "root",
      children: [{ type: "code", value: text }],
    };
  tree.children = tree.children.filter((node) => !MDX_COMMENT.test(sourceOf(node, text)));
  if (parsed) problems.push(...findProblems(tree, text));
  const heading = takeTitle(tree);
  const outline = readOutline(tree, (line, message) => {
    if (parsed) problems.push({ line, message });
  });
  problems.push(...findRepeatedIds(outline));

  const estimate = Math.ceil(readingSizeOf(outline) / WORDS_PER_MINUTE);
  return {
    title: cleanLine(given?.title || heading || "", MAX_TITLE_LENGTH),
    summary: cleanLine(given?.summary ?? "", 300),
    minutes: given?.minutes ?? Math.min(Math.max(estimate, 1), MAX_LESSON_MINUTES),
    text,
    outline,
    problems,
  };
}

const embedsOf = ({ components }: Outline): Outline["components"] =>
  components.filter(({ name }) => name === "Exercise");

export function toTeamLesson(id: string, markdown: string, read: ReadLesson): TeamLesson {
  const { title, minutes, outline } = read;
  return {
    ...{ id, title, minutes },
    examples: outline.examples.filter((example) => !example.static).length,
    exercises: embedsOf(outline).flatMap((embed) => embed.id ?? []),
    markdown,
  };
}

/** The exercises and the other lessons that a lesson names, and that its track does not have. */
export function findMissing(
  outline: Outline,
  { exercises = [], lessons = [] }: { exercises?: Track["exercises"]; lessons?: { id: string }[] },
): LessonProblem[] {
  const titles = exercises.map(({ title }) => `id="${title}"`).join(" or ");
  return [
    ...embedsOf(outline)
      .filter(({ id = "" }) => !exerciseNamed(exercises, id))
      .map(({ id = "", line }) => ({
        line,
        message: `The track has no exercise of yours named ${quote(id)}. ${titles ? `Write ${titles}.` : "Make the exercise first, and add it to the track."}`,
      })),
    ...outline.links
      .filter(({ url }) => kindOfLink(url) === "file")
      .filter(({ url }) => !lessons.some(({ id }) => id === lessonLinkedBy(url)))
      .map(({ url, line }) => ({
        line,
        message: `The link to ${quote(url)} is shown as text, because that file is not a lesson in the track. Use its full web address.`,
        isWarning: true as const,
      })),
  ];
}
