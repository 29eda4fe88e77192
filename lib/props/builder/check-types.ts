import ts from "typescript";
import type { Compilation, Compiler } from "../../compiler/compiler";
import { errorsIn, messageOf } from "../../compiler/diagnostics";
import { findNodes, lineAt } from "../../compiler/syntax";
import { unique } from "../../support/lists";
import { propAt, typedRules, type Field, type Issue, type Spec } from "../form";
import { code as asCode } from "../messages";
import { findReactNames, isTypeDeclaration, writeImports } from "./react-imports";
import { readFacts } from "./type-facts";
import { isOneType, OPENING, tidyType, withoutComments } from "./type-source";

const DECLARATIONS_PATH = "/declarations.tsx";
const CANNOT_FIND_NAME = [2304, 2503, 2552];

function describeError(error: ts.Diagnostic): string {
  const advice = CANNOT_FIND_NAME.includes(error.code)
    ? " If it is one of your own types, declare it under Other types."
    : "";
  return messageOf(error).replaceAll("`", "ˋ") + advice;
}

function judgeDeclarations({ program, file }: Compilation): string | undefined {
  const source = file(DECLARATIONS_PATH);
  // The first line holds the imports that we wrote.
  const line = (offset = 0): number => lineAt(source, offset) - 1;
  const unwanted = source.statements.find(
    (node) => line(node.getStart()) > 0 && !isTypeDeclaration(node) && !ts.isEmptyStatement(node),
  );
  if (unwanted) {
    return `Line ${line(unwanted.getStart())}: only \`type\`, \`interface\` and \`enum\` declarations can go here.`;
  }
  // An enum is the one declaration that runs, so its values must be no more than values.
  const computed = findNodes(source, ts.isEnumMember).find(
    ({ initializer: value }) =>
      value && !ts.isStringLiteral(value) && !/^-?\d[\w.]*$/.test(value.getText()),
  );
  if (computed) return `Line ${line(computed.getStart())}: use a plain string or number.`;
  const [error] = errorsIn(program, source);
  return error && `Line ${line(error.start)}: ${describeError(error)}`;
}

function judgeType(compilation: Compilation, path: string, type: string): string | undefined {
  if (type === "") return "Give the prop a type, such as `string`.";
  if (!isOneType(type)) return "Write exactly one type, such as `string` or `() => void`.";
  const { program, checker, file } = compilation;
  const [error] = errorsIn(program, file(path));
  if (error) return describeError(error);
  const alias = file(path).statements.findLast(ts.isTypeAliasDeclaration);
  const resolved = alias && checker.getTypeFromTypeNode(alias.type);
  const isEmpty = resolved && checker.isTypeAssignableTo(resolved, checker.getVoidType());
  if (!isEmpty || resolved.flags & ts.TypeFlags.Any) return undefined;
  return `A prop of type ${asCode(type)} can never be passed. Give it a type that has values.`;
}

function typeFields({ props, rules }: Spec): { field: Field; type: string }[] {
  return [
    ...props.flatMap(({ name, type }, at) =>
      name === "" ? [] : { field: `prop-${at}-type` as const, type },
    ),
    ...rules.flatMap((rule, at) =>
      rule.kind === "typed" ? { field: `rule-${at}-type` as const, type: rule.type } : [],
    ),
  ];
}

export interface CheckedTypes {
  issues: Issue[];
  /** Where there are no issues, its types and declarations are safe to write into code. */
  spec: Spec;
  reactNames: string[];
}

/** Compiles each type in a file of its own, so that no text can hide another's error. */
export function checkTypes(compiler: Compiler, given: Spec): CheckedTypes {
  const declarations = withoutComments(given.declarations);
  const props = given.props.map((prop) => ({
    ...prop,
    name: prop.name.trim(),
    type: tidyType(prop.type),
  }));
  const rules = given.rules.map((rule) =>
    rule.kind === "typed" ? { ...rule, type: tidyType(rule.type) } : rule,
  );
  const spec = { name: given.name.trim(), props, rules, declarations };
  const reactNames: string[] = [];
  const withImports = (code: string): string => {
    const names = findReactNames(compiler, code);
    reactNames.push(...names);
    return `${writeImports(names).replaceAll("\n", " ")}\n${code}`;
  };

  const problem =
    declarations !== "" &&
    judgeDeclarations(compiler.compile({ [DECLARATIONS_PATH]: withImports(declarations) }));
  if (problem) return { issues: [{ field: "declarations", message: problem }], spec, reactNames };

  const fields = typeFields(spec);
  const types = unique(fields.map(({ type }) => type));
  const pathOf = (type: string): string => `/type-${types.indexOf(type)}.tsx`;
  const files = types
    .filter(isOneType)
    .map((type) => [pathOf(type), withImports(`${declarations}\n${OPENING}${type};`)]);
  const compilation = compiler.compile(Object.fromEntries(files));
  const faults = new Map(types.map((type) => [type, judgeType(compilation, pathOf(type), type)]));
  const issues = fields.flatMap(({ field, type }): Issue[] => {
    const message = faults.get(type);
    return message ? [{ field, message }] : [];
  });
  const compared = typedRules(spec).flatMap((rule) => [
    rule.type,
    ...rule.props.map((prop) => propAt(spec, prop).type),
  ]);
  const isValid = (type: string): boolean => faults.has(type) && !faults.get(type);
  const facts = readFacts(
    compiler,
    types.filter(isValid),
    unique(compared).filter(isValid),
    (code) => withImports(`${declarations}\n${code}`),
  );
  return { issues, spec: { ...spec, facts }, reactNames };
}
