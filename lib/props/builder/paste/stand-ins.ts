// A pasted prop's type may rest on what the builder cannot hold: an import, a value or a class.
import ts from "typescript";
import type { Compiler } from "../../../compiler/compiler";
import { parse } from "../../../compiler/syntax";
import { quote, STAND_IN_KEY, typeTexts, type Spec } from "../../form";
import { capitalize } from "../../messages";
import { createNamer, isIdentifier } from "../../probe";
import { dependenciesOf, referencesIn, topLevelDeclarations } from "../../read";
import { checkTypes } from "../check-types";
import { isTypeDeclaration } from "../react-imports";
import { OPENING } from "../type-source";

export interface StandIn {
  name: string;
  /** The reader's own text for the type. */
  original: string;
}

const MAX_NAME_LENGTH = 40;

const wordsOf = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

const namesIn = (type: string): string[] => referencesIn(parse(OPENING + type));

/** Whether the type leads to a value or a class of the pasted file. */
export function restsOnValue(type: string, file: ts.SourceFile): boolean {
  const all = topLevelDeclarations(file);
  const isImport = (node: ts.Node): boolean => !!ts.findAncestor(node, ts.isImportDeclaration);
  return [...dependenciesOf(namesIn(type), all)].some((name) => {
    const nodes = all.get(name) ?? [];
    return nodes.length > 0 && !nodes.some((node) => isTypeDeclaration(node) || isImport(node));
  });
}

function mapTypes(spec: Spec, change: (type: string) => string): Spec {
  return {
    ...spec,
    props: spec.props.map((prop) => ({ ...prop, type: change(prop.type) })),
    rules: spec.rules.map((rule) => ("type" in rule ? { ...rule, type: change(rule.type) } : rule)),
  };
}

/** The declarations that the spec's types lead to, from a file that may have stand-ins of its own. */
function declarationsFor(spec: Spec, file: ts.SourceFile): string {
  const words = typeTexts(spec).flatMap(namesIn);
  const needed = dependenciesOf(words, topLevelDeclarations(file));
  return file.statements
    .filter((node) => isTypeDeclaration(node) && needed.has(node.name.text))
    .map((node) => node.getText())
    .join("\n");
}

export const declareStandIn = ({ name, original }: StandIn): string =>
  `type ${name} = { ${STAND_IN_KEY}: ${quote(original)} };`;

/** Makes the spec's types compile by themselves. `unresolved` are texts that occur in `source`. */
export function withStandIns(
  compiler: Compiler,
  given: Spec,
  source: string,
  unresolved: string[],
): { spec: Spec; standIns: StandIn[] } {
  const nameFor = createNamer([...wordsOf(source), `${given.name}Props`]);
  const standIn = (original: string): StandIn => {
    const words = wordsOf(original).filter((word) => !/^(typeof|keyof|import)$/.test(word));
    const wanted = words.map(capitalize).join("").slice(0, MAX_NAME_LENGTH);
    return { name: nameFor(isIdentifier(original) ? `${wanted}Type` : wanted), original };
  };
  const standIns = unresolved
    .toSorted((a, b) => b.length - a.length)
    .map((original) => (isIdentifier(original) ? { name: original, original } : standIn(original)));
  const rename = (text: string): string =>
    standIns.reduce((all, { name, original }) => all.replaceAll(original, () => name), text);
  const pasted = parse(rename(source)).statements.filter(isTypeDeclaration);
  const finish = (spec: Spec): Spec => {
    const all = [...standIns.map(declareStandIn), ...pasted.map((node) => node.getText())];
    return { ...spec, declarations: declarationsFor(spec, parse(all.join("\n"))) };
  };
  const replacing = (spec: Spec, isLost: (type: string) => boolean): Spec => {
    const lost = [...new Set(typeTexts(spec))].filter(isLost).map(standIn);
    standIns.push(...lost);
    return mapTypes(spec, (type) => lost.find(({ original }) => original === type)?.name ?? type);
  };

  const file = parse(rename(source));
  const renamed = finish(replacing(mapTypes(given, rename), (type) => restsOnValue(type, file)));
  const { spec: checked, issues } = checkTypes(compiler, renamed);
  const tidied = typeTexts(checked);
  const isInvalid = (type: string): boolean =>
    !checked.facts?.some((facts) => facts.type === tidied[typeTexts(renamed).indexOf(type)]);
  const spec = issues.length > 0 && checked.facts ? finish(replacing(renamed, isInvalid)) : renamed;
  return {
    spec,
    standIns: standIns.filter((each) => spec.declarations.includes(declareStandIn(each))),
  };
}
