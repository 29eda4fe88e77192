// Reads the end of a sentence as conditions on props. It gives up on any word that it does not know.

/** Such as "`variant` is not `text`". With no values, it is about being passed. */
export interface Term {
  prop: string;
  /** As written, without quotes. */
  values: string[];
  isNegated: boolean;
}

export interface Terms {
  terms: Term[];
  joiner: "and" | "or";
}

export interface Vocabulary {
  hasProp(name: string): boolean;
  hasValue(prop: string, value: string): boolean;
}

const TOKEN = /[\w$]+(?:[-.][\w$]+)*(?:['’]t)?|!==?|={1,3}|[^\s`'"“”‘’{}*]/g;
const LEAD =
  /^(the|a|an|either|both|also|you|are|use|using|pass|passing|set|setting|provide|that|prop|props)$/;
const NOUN = /^(props?|property|properties|attribute|option|flag|callback|handler)$/;
const VERB =
  /^(is|are|was|has|have|been|to|be|being|also|already|explicitly|equals?|one|of|either|={1,3}|:)$/;
const NOT = /^(not|isn['’]t|aren['’]t|!==?)$/;
const ON =
  /^(set|provided|passed|given|specified|defined|present|used|supplied|enabled|on|truthy)$/;
const PASSED = /^(set|provided|passed|given|specified|defined|present|used|supplied)$/;
const OFF = /^(omitted|missing|absent|undefined|unset|disabled|off|falsy)$/;
const END = /^([.,;:!()–—-]|since|because|so|otherwise|too|as|instead|at|together)$/;

/** `isLoose` allows a plain word with no verb, as in "not with icon". "When open" may be no prop. */
export function readTerms(text: string, known: Vocabulary, isLoose: boolean): Terms | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const take = (pattern: RegExp): boolean => pattern.test(tokens[at] ?? "") && ++at > 0;
  const skip = (pattern: RegExp): void => {
    while (take(pattern));
  };

  function readValues(prop: string): string[] {
    const values: string[] = [];
    for (let next = at; known.hasValue(prop, tokens[next] ?? "");) {
      values.push(tokens[next] ?? "");
      at = next += 1;
      while (/^(,|or|and|\||\/)$/.test(tokens[next] ?? "")) next += 1;
      // In "`a` is `x` or `a` is `y`", and in "`a` is `x` or `y` is set", a new term starts.
      if (next === at || /^(is|are|=+)$/.test(tokens[next + 1] ?? "")) break;
      if (tokens[next - 1] === "and" && known.hasProp(tokens[next] ?? "")) break;
    }
    return values;
  }

  /** "the `outlined` variant", "`range` mode" */
  function readValueFirst(): Term | undefined {
    const start = at;
    const prop = tokens
      .slice(at + 1, at + 8)
      .flatMap((word) => [word, word.replace(/s$/, "")])
      .find((word) => known.hasProp(word) && known.hasValue(word, tokens[at] ?? ""));
    const values = prop === undefined ? [] : readValues(prop);
    if (prop && [prop, `${prop}s`].includes(tokens[at++] ?? ""))
      return { prop, values, isNegated: false };
    at = start;
    return undefined;
  }

  function readTerm(): Term | undefined {
    while (!known.hasProp(tokens[at] ?? "") && take(LEAD));
    let isNegated = take(/^(no|!)$/);
    const valueFirst = isNegated ? undefined : readValueFirst();
    if (valueFirst) return valueFirst;
    const prop = tokens[at++] ?? "";
    if (!known.hasProp(prop)) return undefined;
    const afterName = at;
    skip(NOUN);
    const beforeVerb = at;
    skip(VERB);
    if (take(NOT)) isNegated = !isNegated;
    skip(VERB);
    // Without quotes, `set` means "passed", though it is also an SVG tag and so a value of `ElementType`.
    const word = tokens[at] ?? "";
    const isValueNext =
      at > beforeVerb && (!PASSED.test(word) || new RegExp(`[\`'"“‘]${word}`).test(text));
    let values = isValueNext ? readValues(prop) : [];
    if (values.length === 0 && take(ON)) {
      if (take(/^to$/) && (values = readValues(prop)).length === 0) return undefined;
    } else if (values.length === 0 && take(OFF)) {
      isNegated = !isNegated;
    } else if (values.length === 0 && at > beforeVerb) {
      // "is true", said of a prop that is no boolean.
      if (!take(/^true$/)) return undefined;
    }
    // As in "`size="small"` is set".
    if (values.length > 0 && /^is (set|used|passed)$/.test(tokens.slice(at, at + 2).join(" ")))
      at += 2;
    const isMarked = at > afterName || /[A-Z]/.test(prop) || text.includes(`\`${prop}\``);
    return isMarked || isLoose ? { prop, values, isNegated } : undefined;
  }

  const terms: Term[] = [];
  const joiners = new Set<string>();
  for (let term = readTerm(); term;) {
    terms.push(term);
    const end = at;
    const hasComma = take(/^,$/);
    const joiner = take(/^(and|or|nor|\/)$/) ? tokens[at - 1] : undefined;
    if (joiner) take(/^(when|if|with)$/);
    term = hasComma || joiner ? readTerm() : undefined;
    if (term && joiner) joiners.add(joiner === "and" ? "and" : "or");
    if (!term && joiner) return undefined;
    if (!term) at = end;
  }
  const last = terms.at(-1);
  if (!last || joiners.size > 1 || (at < tokens.length && !take(END))) return undefined;
  // In "`a` and `b` are not set", the one verb is for both.
  const isShared =
    /\b(are|aren['’]t)\b/.test(text) &&
    terms.slice(0, -1).every((term) => !term.isNegated && term.values.length === 0);
  return {
    terms: isShared ? terms.map((term) => ({ ...term, isNegated: last.isNegated })) : terms,
    joiner: joiners.has("or") ? "or" : "and",
  };
}

export interface PropFacts {
  /** Source text of its literal values. */
  literals: string[];
  /** It has values that are not literals. */
  isOpen: boolean;
  fallback?: string;
}

/** The source text of a literal that a comment writes bare. */
export function findLiteral({ literals }: PropFacts, word: string): string | undefined {
  const bare = (literal: string): string => literal.replace(/^"(.*)"$/, "$1").toLowerCase();
  return literals.find((each) => bare(each) === word.toLowerCase());
}

export const isFlag = ({ literals, isOpen }: PropFacts): boolean =>
  !isOpen &&
  literals.includes("true") &&
  literals.every((each) => /^(true|false|null)$/.test(each));
