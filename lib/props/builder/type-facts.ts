import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { unknownTypeOf } from "../../compiler/unknown-type";
import { quote, STAND_IN_KEY, type Literal, type TypeFacts, type ValueKind } from "../form";
import { isIdentifier } from "../probe";
import { isUndefined, partsOf } from "../read";

const PATH = "/facts.tsx";

/** A type for each kind of value, which any type that takes the kind will take. */
const PROBES: [ValueKind, string][] = [
  ["string", "string"],
  ["number", "number"],
  ["bigint", "bigint"],
  ["boolean", "boolean"],
  ["symbol", "symbol"],
  ["array", "never[]"],
  ["function", "() => never"],
];

type Probe = [ValueKind, ts.Type];

function literalOf(part: ts.Type, checker: ts.TypeChecker): Literal | undefined {
  if (part.flags & ts.TypeFlags.Null) return { code: "null", value: null };
  if (part.flags & ts.TypeFlags.BooleanLiteral) {
    const code = checker.typeToString(part);
    return { code, value: code === "true" };
  }
  if (!part.isStringLiteral() && !part.isNumberLiteral()) return undefined;
  const { value } = part;
  const member = (part.symbol as ts.Symbol | undefined)?.valueDeclaration;
  if (!member || !ts.isEnumMember(member)) {
    return { code: typeof value === "string" ? quote(value) : String(value), value };
  }
  const [owner, key] = [member.parent.name.text, part.symbol.name];
  return {
    code: isIdentifier(key) ? `${owner}.${key}` : `(typeof ${owner})[${quote(key)}]`,
    value,
  };
}

function kindsOf(part: ts.Type, probes: Probe[], checker: ts.TypeChecker): ValueKind[] {
  const [primitive] = probes.find(([, probe]) => checker.isTypeAssignableTo(part, probe)) ?? [];
  if (primitive && primitive !== "function") return [primitive];
  if (checker.isArrayLikeType(part)) return ["array"];
  if (part.getCallSignatures().length + part.getConstructSignatures().length > 0) {
    // What `memo` returns is callable to the compiler, and an object when it runs.
    return part.getProperties().length > 0 ? ["function", "object"] : ["function"];
  }
  const taken = probes.filter(([, probe]) => checker.isTypeAssignableTo(probe, part));
  return ["object", ...taken.map(([kind]) => kind)];
}

/** The checker lists a union in the order in which it met the literals, in any file. */
function inWrittenOrder(literals: Literal[], source: string): Literal[] {
  const text = source.replaceAll("'", '"');
  const rank = ({ code, value }: Literal): number => {
    if (typeof value === "boolean") return value ? -2 : text.length;
    return text.includes(code) ? text.indexOf(code) : text.length;
  };
  return literals.toSorted((a, b) => rank(a) - rank(b));
}

/** A value that is really passed. One of type `any` would slip through every ban. */
const sampleOf = (type: string): string =>
  `0 extends 1 & (${type}) ? unknown : Exclude<${type}, undefined>`;

/** Asks the compiler about types that are known to be valid. `wrap` adds what they refer to. */
export function readFacts(
  compiler: Compiler,
  types: string[],
  compared: string[],
  wrap: (code: string) => string,
): TypeFacts[] {
  const asked = [...PROBES.map(([, type]) => type), ...types.map(sampleOf)];
  const text = wrap(`type $Asked = [${asked.join(",\n")}];`);
  const { checker, file } = compiler.compile({ [PATH]: text });
  const tuple = file(PATH).statements.findLast(ts.isTypeAliasDeclaration)?.type;
  const answers =
    tuple && ts.isTupleTypeNode(tuple) ? tuple.elements.map(checker.getTypeFromTypeNode) : [];
  const answerAt = (index: number): ts.Type => answers[index] ?? unknownTypeOf(checker);
  const probes = PROBES.map(([kind], index): Probe => [kind, answerAt(index)]);
  const resolve = (type: string): ts.Type => answerAt(PROBES.length + types.indexOf(type));

  return types.map((type) => {
    const parts = partsOf(resolve(type)).filter((part) => !isUndefined(part));
    const literals = parts.flatMap((part) => literalOf(part, checker) ?? []);
    const others = parts.filter((part) => !literalOf(part, checker));
    const isOpaque = others.some(
      (part) => part.flags & ts.TypeFlags.Unknown || part.getProperty(STAND_IN_KEY),
    );
    const takes = (probe: ts.Type): boolean =>
      !isOpaque && checker.isTypeAssignableTo(probe, resolve(type));
    return {
      type,
      sample: sampleOf(type),
      literals: inWrittenOrder(literals, type + text),
      kinds: isOpaque
        ? "any"
        : [...new Set(others.flatMap((part) => kindsOf(part, probes, checker)))],
      takesAnyString: takes(checker.getStringType()),
      takesAnyNumber: others.length > 0 && takes(checker.getNumberType()),
      fits: compared.includes(type)
        ? compared.filter((other) => checker.isTypeAssignableTo(resolve(type), resolve(other)))
        : [type],
    };
  });
}
