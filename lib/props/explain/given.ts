import ts from "typescript";
import { code } from "../messages";
import { isOptional, isProps, partsOf, typeOfProperty } from "../read";

export interface GivenProp {
  type: ts.Type;
  /** An optional key of a variable or spread. */
  isOptional: boolean;
  /**
   * The variable or spread that brings it, named for a sentence. Missing for a prop that is written
   * in place, where the excess property check sees it.
   */
  source?: string;
  /** The value that is written in place, or else the variable or spread. */
  node?: ts.Expression;
  /** The property of that variable or spread. */
  property?: ts.Symbol;
}

export type Given = ReadonlyMap<string, GivenProp>;

/** What an expression would be in some case: any of these types, less the keys of `omit`. */
export interface Supposed {
  types: readonly ts.Type[];
  omit?: string[];
  /** A member whose own props, less those of its `omit`, replace theirs. */
  over?: { member: ts.Type; omit: string[] };
}

/** Answers only for the expressions that it changes. */
export type Supposition = (expression: ts.Expression) => Supposed | undefined;

export const MAX_VARIANTS = 16;
const MAX_NAME_LENGTH = 30;

/** An expression as a sentence quotes it, if it is a short name. */
export function nameOf(node: ts.Node, otherwise: string): string {
  const text = node.getText();
  return text.length <= MAX_NAME_LENGTH && /^[\w$.?]+(\(\))?$/.test(text) ? code(text) : otherwise;
}

/** The props that a variable or a spread holds: one set for each member, if its type is a union. */
export function givenByType(
  value: ts.Expression,
  route: "value" | "spread",
  checker: ts.TypeChecker,
  supposed?: Supposed,
): Given[] | undefined {
  const {
    types,
    omit = [],
    over,
  }: Supposed = supposed ?? { types: [checker.getTypeAtLocation(value)] };
  const variants = types.flatMap((type) => partsOf(checker.getBaseConstraintOfType(type) ?? type));
  const spreadsNothing = ({ flags }: ts.Type): boolean =>
    route === "spread" &&
    (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.BooleanLiteral)) !== 0;
  if (
    variants.length > MAX_VARIANTS ||
    !variants.every((variant) => spreadsNothing(variant) || isProps(variant, checker))
  )
    return undefined;
  const source = nameOf(value, route === "spread" ? "a spread" : "this value");
  return variants.map((variant) => {
    const given = new Map<string, GivenProp>();
    const own = over?.member.getProperties().filter(({ name }) => !over.omit.includes(name)) ?? [];
    for (const property of spreadsNothing(variant) ? [] : [...variant.getProperties(), ...own]) {
      const prop = {
        type: typeOfProperty(property, value, checker),
        isOptional: isOptional(property),
        source,
        node: value,
        property,
      };
      if (omit.includes(property.name)) continue;
      // `src?: undefined` stays, since `exactOptionalPropertyTypes` can reject it.
      if (!prop.isOptional || partsOf(prop.type).length > 0) given.set(property.name, prop);
      else given.delete(property.name);
    }
    return given;
  });
}
