import ts from "typescript";
import { unique } from "../../../support/lists";
import { partsOf, slotOf } from "../../read";
import { rewritten, type Explanation } from "../explanation";
import { isCall, isLiteral, piecesOf, typeOf } from "../expressions";
import { givenBy } from "../given-props";
import { isAnyCall, mentions, overloadsOf, type Call } from "../targets";

/** A prop or an argument, with its declared type, and whether it fits that under this call's type arguments. */
interface Input {
  type: ts.Type;
  declared: ts.Type;
  fits: boolean;
}

function inputsOf(
  call: Call,
  signature: ts.Signature,
  resolved: ts.Signature,
  checker: ts.TypeChecker,
): Input[] {
  const values = isCall(call) ? (call.arguments ?? []) : [call.attributes];
  const fitsAny = (type: ts.Type, targets: ts.Type[]): boolean =>
    targets.some((target) => checker.isTypeAssignableTo(type, target));
  return values.flatMap((value, index) => {
    const [declared, wanted] = [
      signature.getTypeParameterAtPosition(index),
      resolved.getTypeParameterAtPosition(index),
    ];
    if (!isLiteral(value))
      return [
        { type: typeOf(value, checker), declared, fits: fitsAny(typeOf(value, checker), [wanted]) },
      ];
    const slotsIn = (type: ts.Type, key: string): ts.Type[] =>
      partsOf(type).flatMap((part) => slotOf(part, key, value, checker)?.type ?? []);
    // Beside a `ComponentProps<Tag>` that is still open, a prop's type would be read as its constraint.
    const pieces = partsOf(declared)
      .flatMap(piecesOf)
      .filter(({ flags }) => flags & ts.TypeFlags.Object);
    return [...(givenBy(value, [], checker)?.[0] ?? [])].flatMap(([key, { type }]) =>
      pieces
        .flatMap((piece) => slotsIn(piece, key))
        .map((slot) => ({
          type,
          declared: slot,
          fits: fitsAny(type, slotsIn(wanted, key)),
        })),
    );
  });
}

function explainCall(call: Call, checker: ts.TypeChecker): Explanation | undefined {
  const written = call.typeArguments ?? [];
  const last = written.at(-1);
  const resolved = last && checker.getResolvedSignature(call);
  const signature =
    resolved &&
    overloadsOf(call, checker).find((each) => each.declaration === resolved.declaration);
  const rest = signature?.typeParameters?.slice(written.length) ?? [];
  if (!last || !resolved || !signature || rest.length === 0) return undefined;
  const inputs = inputsOf(call, signature, resolved, checker);
  const nameOf = ({ symbol }: ts.Type): string => symbol.name;
  // An input whose type is the parameter itself shows what would have been inferred.
  const inputOf = (parameter: ts.TypeParameter): Input | undefined =>
    inputs.find(({ declared }) => partsOf(declared).includes(parameter));
  // Nothing is inferred from a conditional type.
  const isStuck = (parameter: ts.TypeParameter): boolean =>
    inputs.some(
      ({ declared, fits }) =>
        !fits &&
        partsOf(declared).some(
          (part) =>
            !(part.flags & ts.TypeFlags.Conditional) &&
            mentions(part, [nameOf(parameter)], checker),
        ),
    );
  const lacking = rest.filter((each) => !each.getDefault());
  const stuck = lacking.length > 0 ? lacking : rest.filter(isStuck);
  if (stuck.length === 0) return undefined;
  const isWrongAnyway = stuck.some((each) => {
    const [input, limit] = [inputOf(each), checker.getBaseConstraintOfType(each)];
    return input && limit && !checker.isTypeAssignableTo(input.type, limit);
  });
  if (isWrongAnyway) return undefined;
  const needed = rest.slice(0, rest.findLastIndex((each) => stuck.includes(each)) + 1);
  const types = needed.map((each) => {
    const type = stuck.includes(each) ? inputOf(each)?.type : each.getDefault();
    return type && !each.getConstraint() ? checker.getBaseTypeOfLiteralType(type) : type;
  });
  const texts = types.flatMap((type) =>
    type && !mentions(type, signature.typeParameters?.map(nameOf) ?? [], checker)
      ? [checker.typeToString(type)]
      : [],
  );
  const isKnown = texts.length === needed.length;
  const defaults = unique(stuck.map((each) => checker.typeToString(each.getDefault() ?? each)));
  return rewritten(
    "explicit-type-argument",
    {
      kind: "type-arguments",
      written: written.map((each) => each.getText()),
      others: stuck.map(nameOf),
      defaults: lacking.length > 0 ? undefined : defaults,
      inferred: isKnown ? texts : undefined,
    },
    isKnown ? [{ node: last, text: [last.getText(), ...texts].join(", ") }] : [],
  );
}

/** The nearest call around an error has some type arguments, so the others were not inferred. */
export function explainTypeArguments(
  node: ts.Node,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const call = ts.findAncestor(node, (each) => (ts.isStatement(each) ? "quit" : isAnyCall(each)));
  return call && isAnyCall(call) ? explainCall(call, checker) : undefined;
}
