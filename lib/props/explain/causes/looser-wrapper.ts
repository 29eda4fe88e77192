import ts from "typescript";
import { unique } from "../../../support/lists";
import type { Reason } from "../../model";
import { definedPartsOf } from "../../read";
import type { MemberSlots } from "../compare";
import { symbolOf } from "../expressions";
import { factsAt } from "../facts";
import { hasChoice, ruleKeys, type Diagnosis } from "../mismatch";
import { outwards, placeOf, typeOfPlace, type Place } from "../origins";

/** The component whose props a value is, or is read from. */
export function wrapperOf(
  place: Place | undefined,
  checker: ts.TypeChecker,
): { name: string; props: Place } | undefined {
  const props = outwards(place).at(-1);
  const declaration =
    props &&
    (ts.isIdentifier(props.node)
      ? symbolOf(props.node, checker)?.valueDeclaration
      : props.node.parent);
  const source =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.isObjectBindingPattern(declaration.name)
      ? declaration.initializer
      : undefined;
  if (source) return wrapperOf(placeOf(source, checker), checker);
  if (
    !props ||
    !declaration ||
    !ts.isParameter(declaration) ||
    declaration.parent.parameters[0] !== declaration
  )
    return undefined;
  // `memo` and `forwardRef` stand between a function and its name. A method such as `map` makes no component.
  let holder: ts.Node = declaration.parent;
  while (
    ts.isCallExpression(holder.parent) &&
    /\b(memo|forwardRef|observer)$/.test(holder.parent.expression.getText())
  )
    holder = holder.parent;
  const name = (
    declaration.parent.name ??
    (ts.isVariableDeclaration(holder.parent) ? holder.parent.name : undefined)
  )?.getText();
  return name && /^[A-Z]/.test(name) ? { name, props } : undefined;
}

/** A component passes its own props on, and its type allows combinations that the inner one rejects. */
export const looserWrapper: Diagnosis = (mismatch) => {
  const { given, shape, value, checker, targets } = mismatch;
  if (
    !given ||
    !ts.isJsxAttributes(value) ||
    mismatch.isAccepted ||
    targets.length > 1 ||
    !hasChoice(mismatch)
  )
    return undefined;
  const keys = ruleKeys([...shape.keys], mismatch);
  const passed = keys.filter((key) => given.has(key));
  const places = passed.map((key) => {
    const { node, source } = given.get(key) ?? {};
    const place = node && placeOf(node, checker);
    return source
      ? { object: place, name: key }
      : { object: place?.read?.owner, name: place?.read?.key ?? key };
  });
  const wrappers = places.map(({ object }) => {
    const wrapper = wrapperOf(object, checker);
    return object && wrapper?.props.id === object.id && !typeOfPlace(object, checker).isUnion()
      ? wrapper
      : undefined;
  });
  const names = places.map(({ name }) => name);
  const [wrapper] = wrappers;
  if (!wrapper || wrappers.some((each) => each?.props.id !== wrapper.props.id)) return undefined;
  // One prop alone is loose only as a discriminant. Otherwise it just lacks a value.
  const judgement = passed.length === 1 ? mismatch.judge(given) : undefined;
  if (judgement && (judgement.kind !== "broken" || judgement.cause !== "open-tag"))
    return undefined;
  // A check shows that the wrapper means to accept more, and to sort it out itself.
  if (
    factsAt(value, checker).some(({ subject }) =>
      names.includes(placeOf(subject, checker)?.read?.key ?? ""),
    )
  )
    return undefined;

  const others = [...given].filter(([key]) => !keys.includes(key));
  const passes = ({ slots }: MemberSlots): boolean =>
    mismatch.accepts(
      new Map([
        ...others,
        ...keys.flatMap((key) => {
          const slot = slots.get(key);
          return slot?.need === "required"
            ? [[key, { type: slot.type, isOptional: false }] as const]
            : [];
        }),
      ]),
    );
  // A prop of a type that no member takes is a mistake of its own.
  const isUsable = (key: string): boolean =>
    definedPartsOf(given.get(key)?.type ?? checker.getNeverType()).every((part) =>
      shape.members.some(({ slots }) =>
        checker.isTypeAssignableTo(part, slots.get(key)?.type ?? checker.getNeverType()),
      ),
    );
  if (!passed.every(isUsable) || !shape.members.every(passes)) return undefined;
  const isSpread = passed.every((key) => given.get(key)?.source);
  const passing = names.join() !== passed.join() ? "renamed" : isSpread ? "spread" : "separate";
  const reason: Reason = {
    kind: "looser-wrapper",
    wrapper: wrapper.name,
    inner: value.parent.tagName.getText(),
    keys: unique(names),
    passing,
  };
  return { cause: "looser-wrapper", reason, fixes: [] };
};
