import ts from "typescript";
import { drop, quote, replace, swaps, type Mutation } from "./mutation";

const OPPOSITES: Record<string, string> = { "&&": "||", "||": "&&", "??": "||" };

const flip = (condition: ts.Expression): Mutation =>
  replace(condition, `!(${condition.getText()})`, `flip ${quote(condition)}`);

const keepOnly = (whole: ts.Node, part: ts.Node): Mutation =>
  replace(whole, part.getText(), `keep only ${quote(part)}`);

// Dropping a default often fails to compile, so it is also changed, as a learner would then do.
const changeDefault = (value: ts.Expression): Mutation[] =>
  ts.isStringLiteral(value) && value.text !== ""
    ? [replace(value, '""', `empty the default ${quote(value)}`)]
    : [];

function operatorMutations(node: ts.BinaryExpression): Mutation[] {
  const { left, right, operatorToken } = node;
  const operator = operatorToken.getText();
  const opposite = OPPOSITES[operator];
  if (opposite) {
    const changed = replace(
      operatorToken,
      opposite,
      `change \`${operator}\` to \`${opposite}\` in ${quote(node)}`,
    );
    return [changed, keepOnly(node, left), keepOnly(node, right), ...changeDefault(right)];
  }
  if (!/^[=!]==?$/.test(operator) || !/^(undefined|null)$/.test(right.getText())) return [];
  const truthiness = `${operator.startsWith("!") ? "" : "!"}${left.getText()}`;
  return [replace(node, truthiness, `test ${quote(left)} for truth`)];
}

function attributeMutations({ properties }: ts.JsxAttributes): Mutation[] {
  const values = properties.flatMap(
    (attribute) => (ts.isJsxAttribute(attribute) && attribute.initializer) || [],
  );
  const hasSpread = properties.some(ts.isJsxSpreadAttribute);
  return [...properties.map(drop), ...swaps(values), ...(hasSpread ? swaps(properties) : [])];
}

/** The mistakes that an author of this piece of code might make. */
export function codeMutations(node: ts.Node): Mutation[] {
  if (ts.isIfStatement(node)) return [flip(node.expression), drop(node)];
  if (ts.isConditionalExpression(node)) {
    return [flip(node.condition), keepOnly(node, node.whenTrue), keepOnly(node, node.whenFalse)];
  }
  if (ts.isCaseOrDefaultClause(node) || ts.isExpressionStatement(node)) return [drop(node)];
  if (ts.isBinaryExpression(node)) return operatorMutations(node);
  if ((ts.isBindingElement(node) || ts.isParameter(node)) && node.initializer) {
    const start = (ts.isParameter(node) ? node.type?.end : undefined) ?? node.name.end;
    const description = `drop the default of ${quote(node.name)}`;
    return [{ description, start, end: node.end, text: "" }, ...changeDefault(node.initializer)];
  }
  if (ts.isJsxAttributes(node)) return attributeMutations(node);
  if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
    const children = node.children.filter((child) => !ts.isJsxText(child));
    return [...children.map(drop), ...swaps(children)];
  }
  if (ts.isTemplateSpan(node))
    return [replace(node.expression, '""', `drop ${quote(node.expression)} from the text`)];
  if (ts.isArrayLiteralExpression(node)) return swaps(node.elements);
  if (ts.isCallExpression(node)) return swaps(node.arguments);
  if (ts.isObjectLiteralExpression(node)) {
    return swaps(
      node.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer),
    );
  }
  return [];
}
