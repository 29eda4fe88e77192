import type ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { unique } from "../../../support/lists";
import { definedPartsOf, literalOf, propertiesOf } from "../../read";
import { MAY_CLAIM, readClaim, type Claim } from "./claims";
import { readComment, type PropComment } from "./comments";
import { findLiteral, type PropFacts, type Vocabulary } from "./terms";
import { toViolation, type Violation } from "./violation";

export interface DocumentedRule extends Violation {
  prop: string;
  sentence: string;
  declaration: ts.Declaration;
}

const NO_COMMENT: PropComment = { sentences: [], isDeprecated: false };
/** Many components share each declaration. Only sentences that may state a rule are kept. */
const comments = new WeakMap<ts.Declaration, PropComment>();

function commentOn(declaration: ts.Declaration): PropComment {
  let comment = comments.get(declaration);
  if (!comment) {
    const read = isLibraryFile(declaration.getSourceFile().fileName)
      ? NO_COMMENT
      : readComment(declaration);
    const sentences = read.isDeprecated
      ? []
      : read.sentences.filter((each) => MAY_CLAIM.test(each));
    comments.set(declaration, (comment = { ...read, sentences }));
  }
  return comment;
}

export const symbolsOf = (members: ts.Type[], name: string): ts.Symbol[] =>
  members.flatMap((member) => member.getProperty(name) ?? []);

export function valuesOf(symbols: ts.Symbol[], checker: ts.TypeChecker): ts.Type[] {
  return unique(symbols.flatMap((symbol) => definedPartsOf(checker.getTypeOfSymbol(symbol))));
}

export function factsOf(symbols: ts.Symbol[], checker: ts.TypeChecker): PropFacts {
  const literals = valuesOf(symbols, checker).map((part) => literalOf(part, checker));
  const declarations = symbols.flatMap((symbol) => symbol.declarations ?? []);
  return {
    literals: unique(literals.filter((literal) => literal !== undefined)),
    isOpen: literals.includes(undefined),
    fallback: declarations.map((node) => commentOn(node).fallback).find(Boolean),
  };
}

/** As in "only when `position` is `center` (the default)". */
function withStatedDefault(facts: PropFacts, sentence: string): PropFacts {
  const [, word = ""] = /([\w-]+)[`'"]* \((?:the )?default\)/.exec(sentence) ?? [];
  return findLiteral(facts, word) ? { ...facts, fallback: facts.fallback ?? word } : facts;
}

/** A literal's source text, or "" for any other default. */
type DefaultOf = (prop: string) => string | undefined;

/** A call that leaves a prop out passes its default, and so may keep the rule. */
function violationOf(
  claim: Claim,
  facts: (prop: string) => PropFacts,
  defaultOf: DefaultOf,
): Violation | undefined {
  const inCode = (name: string): PropFacts => {
    const literal = defaultOf(name);
    return literal ? { ...facts(name), fallback: literal.replace(/^"(.*)"$/, "$1") } : facts(name);
  };
  // Without the defaults, "cannot be used with `icon`" still holds for an `icon` that is passed.
  const aware = toViolation(claim, inCode);
  const violation = aware ?? toViolation(claim, facts);
  const isUnsure = (name: string): boolean =>
    aware ? defaultOf(name) === "" : defaultOf(name) !== undefined;
  const requests = violation?.requests.filter(({ omit = [] }) => !omit.some(isUnsure)) ?? [];
  return violation && requests.length > 0 ? { ...violation, requests } : undefined;
}

/** The rules that comments state about these members' props. It compiles nothing. */
export function documentedRules(
  members: ts.Type[],
  checker: ts.TypeChecker,
  defaultOf: DefaultOf = () => undefined,
): DocumentedRule[] {
  const facts = (name: string): PropFacts => factsOf(symbolsOf(members, name), checker);
  const known: Vocabulary = {
    // A comment that names a deprecated prop has usually been left behind.
    hasProp: (name) =>
      symbolsOf(members, name).some(
        (symbol) =>
          valuesOf([symbol], checker).length > 0 &&
          !symbol.declarations?.some((node) => commentOn(node).isDeprecated),
      ),
    hasValue: (name, word) => findLiteral(facts(name), word) !== undefined,
  };
  const seen = new Set<ts.Declaration>();
  const rules: DocumentedRule[] = [];
  for (const { name: prop, declarations = [] } of members.flatMap((each) =>
    propertiesOf(each, checker),
  )) {
    for (const declaration of declarations) {
      const { sentences } = commentOn(declaration);
      if (sentences.length === 0 || prop.startsWith("_") || seen.has(declaration)) continue;
      seen.add(declaration);
      for (const sentence of sentences) {
        const claim = readClaim(sentence, prop, known);
        const violation =
          claim &&
          violationOf(claim, (name) => withStatedDefault(facts(name), sentence), defaultOf);
        if (violation) rules.push({ ...violation, prop, sentence, declaration });
      }
    }
  }
  return rules;
}
