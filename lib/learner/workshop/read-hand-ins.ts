import type { Decoded } from "../share/decoded";
import { decodePayload } from "../share/payload";
import { formatCount } from "../../support/text/format-count";
import { linesOfSender, payloadsAtLineEnds } from "./chat-lines";
import { cleanLine } from "./clean-line";
import {
  FROM_NEWER_VERSION,
  HAND_IN_FORMAT,
  parseHandIn,
  TOO_LARGE,
  type HandIn,
  type Parsed,
} from "./hand-in";
import { HAND_IN_LIMIT, INPUT_LIMIT, MAX_HAND_INS, MAX_NAME_LENGTH } from "./limits";
import { parseJson } from "./versioned";
import { MARKER, NAME_LINE } from "./write-hand-in";

/** A fault is a whole sentence, which names its file. */
export type Reading = { handIn: HandIn; fault?: never } | { fault: string; handIn?: never };

/** What chat and mail put into a block of text: line breaks, quote marks, fences and escapes. */
const NOISE = String.raw`(?:[\s>|"'“”‘’\x60\\\u00ad\u200b-\u200d\u2060]|&gt;)`;
const ALL_NOISE = new RegExp(NOISE, "g");
const BLOCK_START = new RegExp([...MARKER].join(`${NOISE}{0,40}`));
const FILE_START = new RegExp(String.raw`(?=\{[\s>]{0,40}"format": ?"${HAND_IN_FORMAT}")`);
const SENDER = new RegExp(String.raw`${NAME_LINE}(.+)[\s>]*.*$`);
const PREFIXED_FILE_START = new RegExp(
  String.raw`^(?=[^\w{\r\n]{0,20}\w[^{\n]{0,200}"format": ?"${HAND_IN_FORMAT}")`,
  "m",
);
/** The width of the lines that "Copy as text" writes. */
const LINE_WIDTH = 64;
/** When people paste at the same time, a submission's lines continue after others have begun. */
const MAX_INTERLEAVED = 10;

const PAYLOAD_FAULTS = {
  "cut-short": "it is cut short, so ask for the whole text or for the file",
  damaged: "it is cut short or damaged, so ask for it again, or for the file",
  "too-large": TOO_LARGE,
  newer: FROM_NEWER_VERSION,
};

const WRAPPED_FILE =
  'it is a file whose lines have been wrapped, so ask for the file itself, or for "Copy as text"';

interface Piece {
  sender?: string;
  parse(): Parsed;
}

const decodeBlock = (block: string): Decoded =>
  decodePayload(block.replace(ALL_NOISE, "").replaceAll("/", "_"), HAND_IN_LIMIT.bytes);

/** `parts` is the text split at each marker, and the block is the part at `index`. */
function decodePrefixedBlock(parts: string[], index: number): Decoded | undefined {
  const prefix = /.*$/.exec(parts[index - 1]?.slice(-200) ?? "")?.[0] ?? "";
  const following = parts.slice(index, index + MAX_INTERLEAVED).join("");
  const ownLines = (parts[index] ?? "").split("\n");
  for (const lines of /\w/.test(prefix)
    ? [linesOfSender(following, prefix), ownLines]
    : [ownLines]) {
    for (const payload of payloadsAtLineEnds(lines, LINE_WIDTH)) {
      const decoded = decodeBlock(payload);
      if (decoded.status === "ok") return decoded;
    }
  }
  return undefined;
}

function blocksIn(text: string): Piece[] {
  const parts = text.split(BLOCK_START, MAX_HAND_INS + 2);
  return parts.slice(1).map((block, index) => ({
    sender: SENDER.exec(parts[index]?.slice(-300) ?? "")?.[1],
    parse() {
      const plain = decodeBlock(block);
      const decoded =
        plain.status === "ok" ? plain : (decodePrefixedBlock(parts, index + 1) ?? plain);
      return decoded.status === "ok"
        ? parseHandIn(decoded.text)
        : { fault: PAYLOAD_FAULTS[decoded.status] };
    },
  }));
}

/** The contents of submission files, pasted among other text. */
function filesIn(text: string): Piece[] {
  return text
    .split(FILE_START, MAX_HAND_INS + 2)
    .filter((part) => part.search(FILE_START) === 0)
    .map((part) => ({ parse: () => parseFile(part.replace(/^>[> ]*/gm, "")) }));
}

/** The same, with a time and a name before every line. */
function prefixedFilesIn(text: string): Piece[] {
  const parts = text.split(PREFIXED_FILE_START, MAX_HAND_INS + 2);
  return parts.flatMap((part, index) => {
    if (part.search(PREFIXED_FILE_START) !== 0) return [];
    const prefix = /^(.*?)"format"/.exec(part)?.[1] ?? "";
    const following = (): string => parts.slice(index, index + MAX_INTERLEAVED).join("");
    return { parse: () => parseFile(["{", ...linesOfSender(following(), prefix)].join("\n")) };
  });
}

function parseFile(text: string): Parsed {
  const json = upToClosingBrace(text);
  // Wrapping may or may not have eaten a space, and a guess could change an answer's grade.
  const isWrapped = !parseJson(json) && parseJson(upToClosingBrace(text.replace(/\r?\n/g, "")));
  return isWrapped ? { fault: WRAPPED_FILE } : parseHandIn(json);
}

function upToClosingBrace(text: string): string {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at += 1) {
    const character = text[at];
    if (character === "\\") at += 1;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && character === "{") depth += 1;
    else if (!isInString && character === "}" && --depth === 0) return text.slice(0, at + 1);
  }
  return text;
}

export const isOneHandInFile = (text: string): boolean =>
  text.includes(`"${HAND_IN_FORMAT}"`) && /^\s*\{/.test(text) && parseJson(text) !== undefined;

function piecesOf(text: string): Piece[] {
  return isOneHandInFile(text)
    ? [{ parse: () => parseHandIn(text) }]
    : [...blocksIn(text), ...filesIn(text), ...prefixedFilesIn(text)];
}

export function cannotRead(origin: string, cause: string): string {
  return `Cannot read ${cleanLine(origin, 400)}: ${cause}.`;
}

export const INPUT_TOO_LARGE = `it is larger than the limit of ${INPUT_LIMIT.label}`;

/** Every submission in a file's text or a paste, one at a time, so that a page stays responsive. */
export function* readHandIns(
  origin: string,
  text: string,
  { mayHaveNone = false } = {},
): Generator<Reading> {
  const refuse = (cause: string): Reading => ({ fault: cannotRead(origin, cause) });
  if (text.length > INPUT_LIMIT.bytes) return yield refuse(INPUT_TOO_LARGE);
  const pieces = piecesOf(text);
  if (pieces.length === 0 && !mayHaveNone)
    return yield refuse(text.trim() ? "it contains no submission" : "it is empty");
  if (pieces.length > MAX_HAND_INS) {
    return yield refuse(`it contains more than ${formatCount(MAX_HAND_INS)} submissions`);
  }
  for (const [index, { sender, parse }] of pieces.entries()) {
    const { handIn, fault } = parse();
    if (handIn) {
      yield { handIn };
    } else {
      const from = sender ? ` (from ${cleanLine(sender, MAX_NAME_LENGTH)})` : "";
      const which = pieces.length > 1 ? `submission ${index + 1} in ${origin}` : origin;
      yield { fault: cannotRead(which + from, fault) };
    }
  }
}
