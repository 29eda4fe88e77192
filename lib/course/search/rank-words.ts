import MiniSearch from "minisearch";
import type { Entry } from "./entries";
import { errorTexts } from "./hit";
import { createSpeller } from "./spelling";
import { sequenceOf, termsOf, wordsOf } from "./terms";
import { SYNONYMS } from "./vocabulary";
import { createWeigher } from "./weigh-query";

export interface WordMatch {
  entry: Entry;
  score: number;
  /** Those of the query's terms that the entry holds. */
  terms: string[];
}

const FIELD_WEIGHTS = { title: 3, keywords: 2.5, parent: 1, text: 1, code: 0.3, errors: 0.4 };
/** An exercise tests a subject and a term defines it. Neither often answers a question about it. */
const SIDE_KINDS: Entry["kind"][] = ["exercise", "term"];
const SIDE_WEIGHT = 0.6;
/** Someone who types a topic wants its own page before a section that mentions it. */
const PAGE_WEIGHT = 1.15;
/** For two words that stand together in the query and in the entry, as a share of their own worth. */
const PAIR_WEIGHTS = { heading: 0.3, body: 0.12 };

function fieldsOf(entry: Entry): Record<keyof typeof FIELD_WEIGHTS, string> {
  const { title, keywords = [], parent = "", text, code, errors } = entry;
  return {
    title,
    keywords: keywords.join(". "),
    parent,
    text,
    code,
    errors: errors.flatMap(errorTexts).join(" "),
  };
}

const inOrder = (text: string): string => ` ${sequenceOf(wordsOf(text)).join(" ")} `;

const otherNamesOf = (entry?: Entry): string[] => (entry?.kind === "term" && entry.keywords) || [];

/** Any word may match. The rarer it is on the site, and the nearer a title, the more it counts. */
export function createWordRanker(entries: Entry[]): (query: string) => WordMatch[] {
  const fields = entries.map(fieldsOf);
  const index = new MiniSearch({
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: termsOf,
    searchOptions: { tokenize: (term) => [term], boost: FIELD_WEIGHTS },
  });
  index.addAll(fields.map((own, id) => ({ id, ...own })));
  const sequences = fields.map(({ title, keywords, text, errors }, id) => ({
    names: [title, ...otherNamesOf(entries[id])].map(inOrder),
    heading: inOrder(`${title} ${keywords}`),
    body: inOrder(`${text} ${errors}`),
  }));
  const spell = createSpeller(
    [...fields.flatMap((own) => Object.values(own)), ...SYNONYMS.flat()].flatMap(wordsOf),
  );

  const subjects = entries.filter(({ kind }) => !SIDE_KINDS.includes(kind));
  const weigh = createWeigher(
    subjects.flatMap(({ title, keywords = [] }) => [title, ...keywords]),
    (term) => index.search(term).length > 0,
  );

  return (query) => {
    const words = wordsOf(query).map((word, at, all) => spell(word, at === all.length - 1));
    const matches = new Map<number, Omit<WordMatch, "entry">>();
    const rarities = new Map<string, number>();
    for (const [term, weight] of weigh(words)) {
      const results = index.search(term);
      const best = results[0]?.score;
      if (!best) continue;
      const rarity = weight * Math.log(1 + entries.length / results.length);
      rarities.set(term, rarity);
      for (const { id, score } of results) {
        const match = matches.get(id as number) ?? { score: 0, terms: [] };
        // The root keeps one strong word from outweighing several that are there.
        match.score += rarity * Math.sqrt(score / best);
        match.terms.push(term);
        matches.set(id as number, match);
      }
    }

    const sequence = sequenceOf(words);
    const pairs = sequence.slice(1).map((second, at) => {
      const first = sequence[at] ?? "";
      return {
        text: ` ${first} ${second} `,
        worth: (rarities.get(first) ?? 0) + (rarities.get(second) ?? 0),
      };
    });
    return entries
      .flatMap((entry, id) => {
        const [match, own] = [matches.get(id), sequences[id]];
        if (!match || !own) return [];
        let { score } = match;
        for (const { text, worth } of pairs) {
          if (own.heading.includes(text)) score += worth * PAIR_WEIGHTS.heading;
          else if (own.body.includes(text)) score += worth * PAIR_WEIGHTS.body;
        }
        if (own.names.includes(` ${sequence.join(" ")} `)) score *= 2;
        else if (SIDE_KINDS.includes(entry.kind)) score *= SIDE_WEIGHT;
        return { entry, terms: match.terms, score: entry.parent ? score : score * PAGE_WEIGHT };
      })
      .sort((a, b) => b.score - a.score);
  };
}
