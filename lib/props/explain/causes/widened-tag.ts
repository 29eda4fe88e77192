import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { unique } from "../../../support/lists";
import { allOf, anyOf, code } from "../../messages";
import { isProps, literalOf } from "../../read";
import { elementOf, symbolOf } from "../entries";
import type { Edit, Explanation, Mend } from "../explanation";
import type { Given } from "../given";
import { isReference } from "../narrowing";
import { openSlots } from "../shape";
import { hasChoice, type Diagnosis } from "../site";
import { branchesOf } from "../suspects";
import { findWidened, type Widened } from "../widening";

function holderOf({ declaration }: Widened): ts.Node {
  return (
    ts.findAncestor(
      declaration,
      (node) => ts.isVariableDeclaration(node) || ts.isStatement(node),
    ) ?? declaration
  );
}

/** The items of an array share one type, so each of them needs the mend. */
function editsFor(widened: Widened, checker: ts.TypeChecker): Edit[] {
  const { declaration, key, literals } = widened;
  const siblings = findNodes(holderOf(widened), ts.isPropertyAssignment)
    .filter((each) => each.name.getText() === key && each !== declaration)
    .flatMap(({ initializer }) => branchesOf(initializer))
    .filter(
      (node) => !ts.isIdentifier(node) && literalOf(checker.getTypeAtLocation(node), checker),
    );
  return [...literals, ...siblings].map((node) => ({ node, text: `${node.getText()} as const` }));
}

function describe(
  all: Widened[],
  checker: ts.TypeChecker,
): { sentence: string; edits: Edit[] } | undefined {
  const [first] = all;
  if (!first) return undefined;
  const keys = unique(all.map(({ key }) => code(key)));
  const holder = holderOf(first);
  const isNamed = ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name);
  const edits = [
    ...new Map(
      all.flatMap((each) => editsFor(each, checker)).map((edit) => [edit.node, edit]),
    ).values(),
  ];
  const types = anyOf(unique(all.map(({ wide }) => code(checker.typeToString(wide)))));
  const fact = `${allOf(keys)} ${keys.length === 1 ? "has" : "have"} widened to any ${types}`;
  const advice =
    edits.length === 1 ? `write ${code(edits[0]?.text ?? "")}` : "add `as const` to each value";
  const sentence = isNamed
    ? `In ${code(holder.name.getText())}, ${fact}: ${advice}, or give ${code(holder.name.getText())} a type.`
    : `${fact}: ${advice} where it is set.`;
  return { sentence, edits };
}

/** A literal was kept in a variable, whose type forgot which one it was. */
export const widenedTag: Diagnosis = (site) => {
  const { variants, shape, checker } = site;
  if (!hasChoice(site) && site.notation !== "jsx") return undefined;
  const found: Widened[] = [];
  const narrowed = variants.map((given): Given => {
    const result = new Map(given);
    for (const [key, prop] of site.accepts(given) ? [] : given) {
      const symbol =
        prop.property ??
        (prop.node && isReference(prop.node) ? symbolOf(prop.node, checker) : undefined);
      for (const slot of unique(openSlots(key, shape.overloads.flat()).map(({ type }) => type))) {
        const widened = findWidened({ key, symbol, type: prop.type }, slot, checker);
        if (!widened?.length) continue;
        // With no union to choose from, only a spread hides the cause from the compiler's own text.
        if (!hasChoice(site) && !(prop.source && widened.every((each) => each.key === key)))
          continue;
        const [only, ...more] = widened.flatMap(({ literals }) => literals);
        const isOwn =
          only &&
          more.length === 0 &&
          !isProps(prop.type, checker) &&
          !elementOf(prop.type, checker);
        result.set(key, {
          ...prop,
          type: isOwn ? checker.getTypeAtLocation(only) : slot.getNonNullableType(),
        });
        found.push(...widened);
        break;
      }
    }
    return result;
  });
  const advice = describe(found, checker);
  if (!advice) return undefined;
  const { sentence, edits } = advice;
  if (narrowed.every(site.accepts))
    return { cause: "widened-tag", sentence, mends: [{ kind: "rewrite", edits }] };
  const judgement = site.judge(narrowed.length === 1 ? narrowed[0] : undefined);
  if (judgement.kind !== "broken") return undefined;
  const mends = judgement.mends.map((next): Mend => ({ kind: "rewrite", edits, next }));
  return { cause: "widened-tag", sentence: [sentence, ...judgement.sentences].join(" "), mends };
};

/** The same, deep inside a variable: in the items of an array, or in a nested object. */
export function explainWidenedWithin(
  type: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const found = findWidened({ key: "", type }, target, checker) ?? [];
  const advice = found.some(({ isInUnion }) => isInUnion) ? describe(found, checker) : undefined;
  return (
    advice && {
      cause: "widened-tag",
      sentence: advice.sentence,
      mends: [{ kind: "rewrite", edits: advice.edits }],
    }
  );
}
