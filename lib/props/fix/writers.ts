// For each kind of finding about a type's structure, the edits that may fix it, the best first.
import ts from "typescript";
import { unique } from "../../support/lists";
import type { FindingDetail } from "../model";
import { isRuled, propGroups, propsOf, readGroups } from "../probe";
import { definedPartsOf, literalOf, membersIn, partsOf, slotOf } from "../read";
import { distribute, follow, helperFor, writtenKeys } from "./followers";
import { requote, styleOf } from "./layout";
import { padUnion } from "./pad-union";
import { Unfixable, type Site, type Writer } from "./rewrite";
import { isReference, referenceName, type Reference } from "./route";

type Detail<Kind> = Extract<FindingDetail, { kind: Kind }>;

function signaturesOf(name: string, { reading }: Site): ts.PropertySignature[] {
  const all = reading.members.flatMap(({ type }) => type.getProperty(name)?.declarations ?? []);
  return unique(all).filter(ts.isPropertySignature);
}

const keysText = (names: string[], at: ts.Node): string =>
  names.map((name) => requote(JSON.stringify(name), styleOf(at))).join(" | ");

function addQuestionMarks(props: string[], site: Site): Writer {
  return (rewrite) => {
    for (const node of props.flatMap((name) => signaturesOf(name, site)).map(site.real)) {
      if (!node.questionToken && node.type?.kind === ts.SyntaxKind.NeverKeyword)
        rewrite.insert(node.getSourceFile(), node.name.end, "?");
    }
  };
}

/** In `Base & { size: "big" }`, the author's own declaration is the one that was meant. */
function omitFromBase(props: string[], site: Site): Writer {
  const { checker } = site.reading;
  const declaredBy = (node: ts.Node): string[] =>
    props.filter((name) => checker.getTypeAtLocation(node).getProperty(name));
  return (rewrite) => {
    for (const { types } of site.route.types.filter(ts.isIntersectionTypeNode)) {
      const own = types.filter(ts.isTypeLiteralNode).flatMap(declaredBy);
      for (const base of types.filter(isReference)) {
        const names = declaredBy(base).filter((name) => own.includes(name));
        if (names.length === 0) continue;
        const node = site.real(base);
        const isUnion = checker.getTypeAtLocation(base).isUnion();
        const omit = isUnion ? helperFor("Omit", node, rewrite) : "Omit";
        rewrite.replace(node, `${omit}<${rewrite.textOf(node)}, ${keysText(names, node)}>`);
      }
    }
  };
}

function removeEmptyValues({ prop }: Detail<"empty-content">, site: Site): Writer {
  const isEmpty = (node: ts.Node): boolean =>
    /^(null|undefined|false|boolean)$/.test(node.getText());
  return (rewrite) => {
    for (const signature of signaturesOf(prop, site)) {
      const { type } = site.real(signature);
      if (signature.questionToken || !type) continue;
      const parts = ts.isUnionTypeNode(type) ? [...type.types] : [type];
      const kept = parts.filter((part) => !isEmpty(part));
      const text = kept.map((part) => part.getText()).join(" | ");
      const isSpelledOut = kept.length < parts.length && !text.includes("ReactNode");
      rewrite.replace(type, isSpelledOut ? text : `Exclude<${text}, boolean | null | undefined>`);
    }
  };
}

/** One member forbids `prop` beside another prop. The member that takes both loses that other one. */
function narrowOtherMember(prop: string, others: string[], site: Site): Writer {
  const { members, file, checker } = site.reading;
  const slotsOf = (name: string, forbids: boolean): ReturnType<typeof slotOf>[] =>
    members
      .filter(({ type }) => (slotOf(type, prop, file, checker)?.need === "forbidden") === forbids)
      .map(({ type }) => slotOf(type, name, file, checker));
  return (rewrite) => {
    const [name, second] = others;
    if (name === undefined || second !== undefined) throw new Unfixable();
    const taken = slotsOf(name, true).flatMap((slot) => (slot ? definedPartsOf(slot.type) : []));
    for (const { type, declaration } of slotsOf(name, false).filter((slot) => slot !== undefined)) {
      const written =
        declaration && ts.isPropertySignature(declaration) && site.real(declaration).type;
      if (!written) throw new Unfixable();
      const left = definedPartsOf(type).filter((part) => !taken.includes(part));
      const literals = left.flatMap((part) => literalOf(part, checker) ?? []);
      if (literals.length < left.length) throw new Unfixable();
      const text = literals.map((each) => requote(each, styleOf(written))).join(" | ");
      rewrite.replace(written, text || "never");
    }
  };
}

function keepUnion({ variant }: Detail<"flattened">, props: string[], site: Site): Writer[] {
  const { reading, program, route } = site;
  const { checker } = reading;
  const argumentOf = ({ typeArguments }: Reference): ts.Type | undefined =>
    typeArguments?.[0] && checker.getTypeFromTypeNode(typeArguments[0]);
  const uses = route.types
    .filter(isReference)
    .filter((node) =>
      (variant === "partial" ? /^Partial$/ : /^(Omit|Pick)$/).test(referenceName(node)),
    );
  const takesProp = (type: ts.Type): boolean =>
    partsOf(type).some((part) => props.some((name) => part.getProperty(name)));
  const ofUnions = uses.filter((node) => {
    const type = argumentOf(node);
    return type?.isUnion() && takesProp(type);
  });

  if (variant === "partial") {
    return ofUnions.map((use) => (rewrite) => {
      const members = membersIn(argumentOf(use) ?? checker.getNeverType(), checker);
      const ruled = readGroups(members, reading)
        .filter((group) => isRuled(group) && propsOf(group).some((name) => props.includes(name)))
        .flatMap(propsOf);
      const node = site.real(use);
      const [whole, keys] = [node.typeArguments?.[0]?.getText(), keysText(ruled, node)];
      const isUnionLeft = readGroups(members, reading).length > 1;
      const omit = isUnionLeft ? helperFor("Omit", node, rewrite) : "Omit";
      const union = `${helperFor("Pick", node, rewrite)}<${whole}, ${keys}>`;
      rewrite.replace(node, `Partial<${omit}<${whole}, ${keys}>> & ${union}`);
    });
  }
  const distributing =
    (nodes: ts.Node[]): Writer =>
    (rewrite) => {
      const real = nodes.map(site.real);
      for (const node of real) distribute(node, rewrite);
      const removed = real
        .filter(isReference)
        .flatMap((node) =>
          referenceName(node) === "Omit" ? writtenKeys(node.typeArguments?.[1]) : [],
        );
      const kept = props.filter((name) => !removed.includes(name));
      follow([...real, ...route.values.map(site.real)], kept, {
        program,
        rewrite,
        distributes: true,
      });
    };
  // In a helper of the author's own, such as `Override<A, B>`, the union is a type argument.
  const inHelpers = uses.filter((node) => argumentOf(node)?.isTypeParameter());
  return [distributing(ofUnions), ...inHelpers.map((node) => distributing([node]))];
}

/** The props that some member of the finding's union has to forbid. */
function propsToPad(detail: Detail<"leak" | "forbids-nothing">, site: Site): string[] {
  if (!("unguarded" in detail)) return detail.props;
  const missing = detail.unguarded.flatMap(({ props }) => props);
  return propGroups(site.reading)
    .flatMap(propsOf)
    .filter((name) => missing.includes(name));
}

export function writersFor(detail: FindingDetail, props: string[], site: Site): Writer[] {
  switch (detail.kind) {
    case "unsatisfiable":
      return [(detail.variant === "written-never" ? addQuestionMarks : omitFromBase)(props, site)];
    case "flattened":
      return keepUnion(detail, props, site);
    case "empty-content":
      return [removeEmptyValues(detail, site)];
    case "forbids-nothing":
    case "leak":
      return detail.variant === "swallowed"
        ? [
            narrowOtherMember(
              detail.prop,
              props.filter((name) => name !== detail.prop),
              site,
            ),
          ]
        : [padUnion(propsToPad(detail, site), site)];
    default:
      return [];
  }
}
