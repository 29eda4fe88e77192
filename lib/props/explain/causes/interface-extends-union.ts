import ts from "typescript";
import { rewritten, type Explanation } from "../explanation";
import { unionMembers } from "../narrowing";

const MAX_QUOTED = 60;

/** Also said of the errors that follow, since the interface gets none of the union's props. */
export function asIntersection({ symbol }: ts.Type): Explanation | undefined {
  const node = symbol.declarations?.find(ts.isInterfaceDeclaration);
  const clause = node?.heritageClauses?.[0];
  if (!node || !clause) return undefined;
  const generics = node.typeParameters
    ? `<${node.typeParameters.map((each) => each.getText()).join(", ")}>`
    : "";
  const bases = clause.types.map((base) => base.getText()).join(" & ");
  const head = `type ${node.name.text}${generics} = ${bases} &`;
  const shown = bases.length > MAX_QUOTED ? `type ${node.name.text} = … &` : head;
  const modifiers = node.modifiers?.map((each) => `${each.getText()} `).join("") ?? "";
  const body = node.getSourceFile().text.slice(clause.end, node.end);
  return rewritten(
    "interface-extends-union",
    { kind: "interface-extends", name: node.name.text, alias: shown },
    [{ node, text: `${modifiers}${head}${body};` }],
  );
}

function asOneMember(
  holder: ts.ClassLikeDeclaration,
  base: ts.Node,
  members: ts.Type[],
  checker: ts.TypeChecker,
): Explanation {
  const symbol = checker.getTypeAtLocation(holder).getSymbol();
  const instance = symbol && checker.getDeclaredTypeOfSymbol(symbol);
  const fitting = members.find((each) => instance && checker.isTypeAssignableTo(instance, each));
  // The clause takes only a name.
  const name = fitting && checker.typeToString(fitting).match(/^[\w$]+(<[\w$, ]+>)?$/)?.[0];
  const union = base.getText().length > MAX_QUOTED ? undefined : base.getText();
  return rewritten(
    "interface-extends-union",
    { kind: "class-implements", union, member: name },
    name ? [{ node: base, text: name }] : [],
  );
}

export function explainHeritage(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const base = ts.findAncestor(node, ts.isExpressionWithTypeArguments);
  const holder = base?.parent.parent;
  const members = base ? unionMembers(checker.getTypeAtLocation(base), checker) : [];
  if (!base || !holder || members.length === 0) return undefined;
  return ts.isClassLike(holder)
    ? asOneMember(holder, base, members, checker)
    : asIntersection(checker.getTypeAtLocation(holder));
}
