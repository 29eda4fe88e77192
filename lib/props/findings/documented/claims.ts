// Finds the rule that a sentence states about its prop. A missed rule costs less than a false one.
import { readTerms, type Terms, type Vocabulary } from "./terms";

/** `prop` is allowed only, is forbidden, or is required, where the terms hold. */
export interface Claim extends Terms {
  kind: "only" | "forbidden" | "required";
  prop: string;
}

const USED =
  "(?:used|use|set|passed|pass|provided|specified|given|supplied|combined|combine|mixed)";
const APPLIES = `(?:${USED}|appl(?:y|ies|ied|icable)|available|works?|valid|relevant|allowed|supported|shown|shows|visible|displayed|rendered|renders|(?:has|have|takes?) (?:an |any )?effect|effective|called|fired|fires|respected|honou?red|meaningful|makes sense|matters|useful|considered)`;
const WITH =
  "(?:(?:together|along|in combination|in conjunction|simultaneously) )?with|alongside|at the same time as";
const LINK = `(?: it| this(?: prop)?)? (?<link>${WITH}|when used with|when|if|while|for|in|unless|without)`;
const NEVER =
  "(?:can ?not|can['’]t|(?:must|should|may|do|does|will|is) ?n[o'’]t|won['’]t|not|never)";

const cue = (pattern: string): RegExp => new RegExp(`\\b(?:${pattern})[ :]+(?<rest>.+)`, "i");
const CUES: [Claim["kind"], RegExp][] = [
  ["only", cue(`(?:only (?:be |to be )?${APPLIES}|${APPLIES} only|(?<=^|[,;(:–—-] ?)only)${LINK}`)],
  [
    "forbidden",
    cue(
      `(?:ignored|unused|(?:has|have) no effect|no effect|does nothing|forbidden|disallowed|invalid|unavailable|${NEVER} (?:be )?${APPLIES})${LINK}`,
    ),
  ],
  [
    "forbidden",
    cue("(?:mutually exclusive|exclusive|incompatible|not compatible|conflicts) (?<link>with|to)"),
  ],
  [
    "required",
    cue(
      `(?:required|mandatory|must (?:also )?be (?:set|provided|passed|given|specified|supplied|defined))(?: only)?${LINK}`,
    ),
  ],
  [
    "only",
    cue(`(?:must|has to|needs to) (?:always )?be (?:used|combined|paired) (?<link>${WITH})`),
  ],
  ["only", cue("(?<link>requires|needs)")],
  // At the start of a sentence, these imply "only". "Available with `a`" may just add a case.
  ["only", cue("(?<=^)(?:available|applicable) (?<link>for|when|if)")],
];
/** A quick test, as most comments state no rule. */
export const MAY_CLAIM =
  /only|ignored|unused|effect|nothing|forbid|allow|invalid|avail|applicable|n[o'’]t\b|never|exclusive|compatible|conflict|requir|mandatory|must|needs|has to/i;

const FILLER =
  /^(?:\W*\b(?:this|it|the|prop|property|option|value|note|that|is|will|be|can|may|should|must|you|and|but|also|then)\b)*\W*$/i;
const QUALIFIED =
  /\b(?:if|when|whether|unless|not|no|never|otherwise|default|which|that|usually|typically)\b|n['’]t\b|`/i;
const TURNED = /^(?:if|when) (?<condition>[^,]+), (?:then )?(?<effect>[^,]+?)\.?$/i;
const EITHER =
  /^(?:note:? )?(?:you must (?:pass|provide|specify|set) )?(?:either|(?:at least |exactly )?one of) (?<rest>.+?)(?: (?:must be \w+|is required))?\.?$/i;
const NOT_BOTH =
  /\b(?:either|use|pass|provide|specify) (?:either )?(?<rest>[^,]+?),? (?:but )?not both\b|^(?<pair>.+) (?:are mutually exclusive|can ?not be used together)/i;

/** The words before a cue must be about this prop, and must not hedge. */
function isAboutProp(before: string, prop: string): boolean {
  const clause = (before.split(/[,;(:–—]| - /).at(-1) ?? "").replaceAll(`\`${prop}\``, "");
  // After "If `true`,", a subject is something that the prop does.
  return FILLER.test(clause) || (!QUALIFIED.test(clause) && !/^(if|when)\b/i.test(before));
}

const negate = ({ terms, joiner }: Terms): Terms => ({
  terms: terms.map((term) => ({ ...term, isNegated: !term.isNegated })),
  joiner: joiner === "and" ? "or" : "and",
});

function readCue(sentence: string, prop: string, known: Vocabulary): Claim | undefined {
  for (const [kind, pattern] of CUES) {
    const match = pattern.exec(sentence);
    const { link = "", rest = "" } = match?.groups ?? {};
    if (!match || !isAboutProp(sentence.slice(0, match.index), prop)) continue;
    const isReversed = /^(unless|without)$/i.test(link);
    const read = readTerms(rest, known, /with|alongside|requires|time/i.test(link));
    if (!read || read.terms.some((term) => term.prop === prop)) continue;
    if (isReversed && kind === "forbidden") return { kind: "only", prop, ...read };
    const isDoubleNegative = kind === "forbidden" && read.terms.every((term) => term.isNegated);
    if (isDoubleNegative) return { kind: "only", prop, ...negate(read) };
    // "Cannot be used with `a` and `b`" means with neither.
    const isList =
      kind === "forbidden" &&
      /with|to/i.test(link) &&
      read.terms.every(({ values }) => values.length === 0);
    return { kind, prop, ...(isReversed ? negate(read) : read), ...(isList && { joiner: "or" }) };
  }
  return undefined;
}

/** "If `a` is set, this is ignored", and "If `true`, `b` is required". */
function readTurned(sentence: string, prop: string, known: Vocabulary): Claim | undefined {
  const { condition, effect } = TURNED.exec(sentence)?.groups ?? {};
  if (!condition || !effect) return undefined;
  const isOwn = /^(?:(?:this(?: prop)?|it) is )?`?(?:true|set|provided|enabled|passed)`?$/i.test(
    condition,
  );
  const [, other] =
    /^(?:the )?`([\w$-]+)`(?: prop(?:erty)?)? (?:is|will|has|must|can)/.exec(effect) ?? [];
  if (isOwn && other && known.hasProp(other))
    return readCue(`${effect} if \`${prop}\` is set`, other, known);
  return /^(this|it)\b/i.test(effect)
    ? readCue(`${effect} if ${condition}`, prop, known)
    : undefined;
}

/** "Either `a` or `b` must be given", and "`a` or `b`, not both". */
function readChoice(sentence: string, prop: string, known: Vocabulary): Claim | undefined {
  const exclusive = NOT_BOTH.exec(sentence)?.groups;
  const needed = /must|required/i.test(sentence) ? EITHER.exec(sentence)?.groups : undefined;
  const text = (exclusive?.rest ?? exclusive?.pair ?? needed?.rest)?.replace(
    /\bthis(?: prop)?\b/i,
    prop,
  );
  const [first, ...terms] = readTerms(text ?? "", known, true)?.terms ?? [];
  if (!first || terms.length === 0 || first.values.length > 0 || first.isNegated) return undefined;
  const others: Terms = { terms, joiner: "or" };
  return exclusive
    ? { kind: "forbidden", prop: first.prop, ...others }
    : { kind: "required", prop: first.prop, ...negate(others) };
}

export function readClaim(sentence: string, prop: string, known: Vocabulary): Claim | undefined {
  return (
    readCue(sentence, prop, known) ??
    readTurned(sentence, prop, known) ??
    readChoice(sentence, prop, known)
  );
}
