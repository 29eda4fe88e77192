// What a name in a body refers to: a variable, a function of the project, or a component's code.
import ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { isAssignment } from "../../../compiler/syntax";

/** Without parentheses, type assertions and `satisfies`, which do nothing at run time. */
export function unwrapped(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertionExpression(node);
  return isWrapper ? unwrapped(node.expression) : node;
}

/** `useMemo` for both `useMemo` and `React.useMemo`. */
export function lastName(node: ts.Expression): string {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : "";
}

export function isOwnSource(node: ts.Node): boolean {
  const { fileName, isDeclarationFile } = node.getSourceFile();
  return !isDeclarationFile && !isLibraryFile(fileName) && !fileName.includes("/node_modules/");
}

export const isStep = (node: ts.Node): node is ts.PrefixUnaryExpression =>
  (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
  [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);

/** The expression or loop that assigns to this name, if one does. */
function writerOf(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (ts.isBinaryExpression(parent))
    return parent.left === name && isAssignment(parent) ? parent : undefined;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === name ? parent : undefined;
  if (isStep(parent)) return parent;
  const isInPattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    (ts.isExpression(parent) && unwrapped(parent) !== parent);
  return isInPattern ? writerOf(parent) : undefined;
}

/**
 * A "variable" changes only in plain statements of its own function, so it can be followed in order.
 * An "untracked" one also changes in a loop or a callback: all that goes into it counts as used.
 */
type Mutability = "constant" | "variable" | "untracked";

export type Implementation = ts.FunctionLikeDeclaration | ts.ClassLikeDeclaration;

/** These hand their function the props that they were given. Others, such as `connect`, add some. */
const PLAIN_WRAPPER = /forwardRef|^(memo|observer|factory|polymorphicFactory)$/i;
const MAX_STEPS = 16;

/** Answers are kept, because a body is run many times. */
export class Names {
  private readonly symbols = new Map<ts.Node, ts.Symbol | undefined>();
  private readonly mutabilities = new Map<ts.Symbol, Mutability>();
  private readonly identifiers = new Map<ts.Node, Map<string, ts.Identifier[]>>();

  constructor(readonly checker: ts.TypeChecker) {}

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    if (this.symbols.has(node)) return this.symbols.get(node);
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    this.symbols.set(node, symbol);
    return symbol;
  }

  /** Every identifier under `root`, by its text. */
  identifiersIn(root: ts.Node): Map<string, ts.Identifier[]> {
    const known = this.identifiers.get(root);
    if (known) return known;
    const found = new Map<string, ts.Identifier[]>();
    const visit = (node: ts.Node): void => {
      if (!ts.isIdentifier(node)) return node.forEachChild(visit);
      if (!found.get(node.text)?.push(node)) found.set(node.text, [node]);
    };
    visit(root);
    this.identifiers.set(root, found);
    return found;
  }

  mutabilityOf(symbol: ts.Symbol): Mutability {
    const mutability = this.mutabilities.get(symbol) ?? this.readMutability(symbol);
    this.mutabilities.set(symbol, mutability);
    return mutability;
  }

  private readMutability(symbol: ts.Symbol): Mutability {
    const declaration = symbol.valueDeclaration;
    if (!declaration) return "untracked";
    const flags = ts.getCombinedNodeFlags(declaration);
    if (flags & ts.NodeFlags.Const) return "constant";
    const root = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    const owner = ts.findAncestor(declaration.parent, ts.isFunctionLike);
    if (!owner || (ts.isVariableDeclaration(root) && !(flags & ts.NodeFlags.Let)))
      return "untracked";

    const uses = (this.identifiersIn(owner).get(symbol.name) ?? []).filter(
      (each) => each.parent !== declaration && this.symbolAt(each) === symbol,
    );
    const writers = uses.flatMap((each) => writerOf(each) ?? []);
    if (writers.length === 0) return "constant";
    const between = (node: ts.Node): ts.Node[] =>
      node.pos <= declaration.pos && declaration.end <= node.end
        ? []
        : [node, ...between(node.parent)];
    const isPlain = (writer: ts.Node): boolean =>
      ts.isBinaryExpression(writer) &&
      ts.isIdentifier(writer.left) &&
      ts.isExpressionStatement(writer.parent) &&
      !between(writer).some(
        (each) =>
          ts.isFunctionLike(each) ||
          ts.isIterationStatement(each, false) ||
          ts.isTryStatement(each),
      );
    // A function that is made before the last change may see either value.
    const lastChange = Math.max(...writers.map(({ end }) => end));
    const isCapturedEarly = uses
      .flatMap((each) => between(each).filter(ts.isFunctionLike))
      .some((each) => each.pos < lastChange || ts.isFunctionDeclaration(each));
    return writers.every(isPlain) && !isCapturedEarly ? "variable" : "untracked";
  }

  /** Where a symbol gets its value, in the project's own source. Of overloads, the one with a body. */
  declarationOf(symbol: ts.Symbol | undefined): ts.Declaration | undefined {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
    const declaration =
      target?.declarations?.find((each) => ts.isFunctionDeclaration(each) && each.body) ??
      target?.valueDeclaration;
    return declaration && isOwnSource(declaration) ? declaration : undefined;
  }

  /** The function or class behind a component, and the declarations on the way to it. */
  implementationOf(
    node: ts.Node | undefined,
    via: ts.Node[] = [],
  ): { code: Implementation; via: ts.Node[] } | undefined {
    if (!node || via.length > MAX_STEPS) return undefined;
    const follow = (next?: ts.Node): ReturnType<Names["implementationOf"]> =>
      this.implementationOf(next, [...via, node]);
    if (ts.isClassLike(node)) return { code: node, via: [...via, node] };
    if (ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node))
      return node.body && { code: node, via: [...via, node] };
    if (ts.isVariableDeclaration(node))
      return ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const
        ? follow(node.initializer)
        : undefined;
    if (ts.isPropertyAssignment(node)) return follow(node.initializer);
    if (ts.isShorthandPropertyAssignment(node)) return follow(node.name);
    if (ts.isExportAssignment(node)) return follow(node.expression);
    if (ts.isBinaryExpression(node)) return isAssignment(node) ? follow(node.right) : undefined;
    if (ts.isCallExpression(node)) {
      const callee = unwrapped(node.expression);
      const isPlain = PLAIN_WRAPPER.test(lastName(callee)) || callee.getText() === "Object.assign";
      return isPlain ? follow(node.arguments[0]) : undefined;
    }
    // `Menu.Item = Item` declares `Item` on its left side.
    if (ts.isPropertyAccessExpression(node) && writerOf(node)) return follow(node.parent);
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return follow(this.declarationOf(this.symbolAt(node)));
    return ts.isExpression(node) && unwrapped(node) !== node ? follow(unwrapped(node)) : undefined;
  }

  /** What `X.defaultProps = …` gives any of these declarations. */
  assignedDefaults(via: ts.Node[]): ts.Expression[] {
    const files = new Set(via.map((node) => node.getSourceFile()));
    return [...files]
      .filter(({ text }) => text.includes("defaultProps"))
      .flatMap((file) => this.identifiersIn(file).get("defaultProps") ?? [])
      .flatMap(({ parent }) => {
        const writer = ts.isPropertyAccessExpression(parent) && writerOf(parent);
        if (!writer || !ts.isBinaryExpression(writer)) return [];
        const owner = this.declarationOf(this.symbolAt(unwrapped(parent.expression)));
        return owner && via.includes(owner) ? [writer.right] : [];
      });
  }
}
