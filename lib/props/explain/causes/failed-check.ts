// The code has a check that a person would find enough, and TypeScript does not narrow by it.
// Each function here names one obstacle. Advice is given only if it removes all that are in the way.
import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { groupBy, unique } from "../../../support/lists";
import { capitalize, isIdentifier } from "../../messages";
import type { Reason } from "../../model";
import { isUndefined, isUnit, literalOf, literalsOf, partsOf, slotOf, type Slot } from "../../read";
import { checked, rewritten, type Edit, type Explanation } from "../explanation";
import {
  accessText,
  assignmentsTo,
  hasStrictNulls,
  isNot,
  isNullish,
  isReference,
  symbolOf,
  typeOf,
} from "../expressions";
import { factsAt } from "../facts";
import type { Rejected } from "../mismatch";
import { conditionOn, discriminantTests } from "../narrowing";
import {
  declaredType,
  originsOf,
  outwards,
  placeOf,
  readAt,
  textOfPlace,
  type Check,
  type Origin,
} from "../origins";
import { explainGenericFlag } from "./generic-flag";

const textsOf = (uses: { node: ts.Node }[]): string[] =>
  unique(uses.map(({ node }) => node.getText()));

/** How a check stands to the object that it should narrow. */
function relationOf({ place }: Check, { object }: Origin): "self" | "prop" | "nested" {
  return place.id === object.id ? "self" : place.read?.owner.id === object.id ? "prop" : "nested";
}

/** Where no single change restores the check, one on the value itself still works. */
function otherCheck(
  check: Check,
  { uses, isProps }: Origin,
  { condition }: Rejected,
): Explanation | undefined {
  if (!condition || !isProps) return undefined;
  return checked(
    "unnarrowed-read",
    { kind: "other-check", checked: check.text, others: textsOf(uses), condition },
    condition,
  );
}

function nestedCheck(
  check: Check,
  origin: Origin,
  { condition }: Rejected,
): Explanation | undefined {
  const owner = check.place.read?.owner;
  if (!owner || relationOf(check, origin) !== "nested") return undefined;
  const [inner, outer] = [textOfPlace(owner) ?? owner.read?.key ?? "", textOfPlace(origin.object)];
  const reason: Reason = { kind: "nested-check", checked: check.text, inner, outer, condition };
  return checked("nested-tag", reason, condition);
}

/** The compiler's rule: some member gives the prop a literal type, and none a generic one. */
function whyNoDiscriminant(
  { place, form }: Check,
  { members }: Origin,
  checker: ts.TypeChecker,
): "wide" | "generic" | "instanceof" | undefined {
  const types = members.map((member) => {
    const slot = slotOf(member, place.read?.key ?? "", place.node, checker);
    return slot ? partsOf(slot.type) : [];
  });
  if (types.flat().some(({ flags }) => flags & ts.TypeFlags.InstantiableNonPrimitive))
    return "generic";
  const isExact = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.Unit | ts.TypeFlags.TemplateLiteral)) !== 0;
  if (!types.some((parts) => parts.every(isExact))) return "wide";
  return form === "instanceof" ? "instanceof" : undefined;
}

/** A check on a discriminant that leaves the members which the reader meant. */
function betterCheck(
  { members, left, uses, object }: Origin,
  checker: ts.TypeChecker,
): string | undefined {
  const lacking = members.filter((member) => !left.includes(member));
  const [test] = discriminantTests({ having: left, lacking }, checker);
  const [use] = uses;
  if (!test || !use) return undefined;
  const name =
    use.place.id !== object.id
      ? use.place.read?.owner.id === object.id &&
        readAt(use.node, checker)?.sibling(test.discriminant)
      : !use.place.omit &&
        isReference(use.node) &&
        accessText(use.node.getText(), test.discriminant);
  return name ? conditionOn(name, test) : undefined;
}

function noDiscriminant(check: Check, origin: Origin, rejected: Rejected): Explanation | undefined {
  const { checker, value } = rejected;
  const why = relationOf(check, origin) === "prop" && whyNoDiscriminant(check, origin, checker);
  if (!why) return undefined;
  const others = textsOf(origin.uses.filter(({ place }) => place.id !== check.place.id));
  const condition = betterCheck(origin, checker) ?? rejected.condition;
  const isCalled = ts.isCallExpression(value.parent) && value.parent.expression === value;
  const isOverlap =
    why === "wide" &&
    origin.left.every(
      (member) =>
        check.typesIn(member).some(isUndefined) && check.admits(checker.getUndefinedType()),
    );
  const cause = isOverlap
    ? "overlapping-members"
    : isCalled && !rejected.condition
      ? "union-of-functions"
      : "unnarrowed-read";
  return checked(
    cause,
    {
      kind: "no-discriminant",
      checked: check.text,
      others,
      why,
      condition,
      overlapping: isOverlap ? check.place.read?.key : undefined,
    },
    condition,
  );
}

/** A rest or a default value gives a destructured prop a type of its own. */
function destructured(check: Check, { object, uses }: Origin): Explanation | undefined {
  const key = check.place.read?.key;
  if (key === undefined || check.place.id === object.id) return undefined;
  const better = accessText(textOfPlace(object) ?? "props", key);
  const rest = uses.flatMap(({ place }) => outwards(place)).find(({ omit }) => omit);
  const restName = rest && ts.isObjectBindingPattern(rest.node) && rest.node.elements.at(-1)?.name;
  if (rest && restName)
    return {
      cause: "rest-not-narrowed",
      reason: { kind: "rest-check", checked: check.text, rest: restName.getText(), better },
      fixes: [{ kind: "rejoin", object: rest.node, values: [] }],
    };
  const binding = [check, ...uses]
    .map(({ place }) => place.read?.binding)
    .find((each) => each?.initializer);
  if (!binding) return undefined;
  const others = textsOf(uses.filter(({ place }) => place.id !== check.place.id));
  return {
    cause: "default-on-tag",
    reason: {
      kind: "default-check",
      checked: check.text,
      name: binding.name.getText(),
      others,
      better,
    },
    fixes: [{ kind: "rejoin", object: binding.parent, values: [] }],
  };
}

/** Puts a comparison in place of a truthiness check, and of any `!` before it. */
function compared({ subject, text }: Check, ifTruthy: string, ifFalsy: string): Edit {
  let [node, isTruthy]: [ts.Node, boolean] = [subject, true];
  for (; isNot(node.parent); node = node.parent) isTruthy = !isTruthy;
  return { node, text: `${text} ${isTruthy ? ifTruthy : ifFalsy}` };
}

/** Without `strictNullChecks`, every prop may be `undefined`, so its being falsy rules out no member. */
function looseNulls(
  check: Check,
  origin: Origin,
  { checker, condition }: Rejected,
): Explanation | undefined {
  if (hasStrictNulls(checker) || relationOf(check, origin) !== "prop") return undefined;
  if (!check.admits(checker.getUndefinedType()) && check.form !== "nullish") return undefined;
  if (check.form !== "truthy" && check.form !== "nullish") return undefined;
  const types = origin.members.flatMap(check.typesIn);
  const isFlag =
    check.form === "truthy" &&
    types.every((type) => isUndefined(type) || type.flags & ts.TypeFlags.BooleanLiteral);
  const edit = isFlag
    ? compared(check, "=== true", types.some(isUndefined) ? "!== true" : "=== false")
    : undefined;
  const reason: Reason = {
    kind: "loose-nulls",
    checked: check.text,
    better: edit?.text,
    condition,
  };
  return edit
    ? rewritten("no-strict-null-checks", reason, [edit])
    : checked("no-strict-null-checks", reason, condition);
}

/** `let { kind, value } = props` and `let kind = props.kind` are not tied to `props`, as constants are. */
function letVariable(check: Check, origin: Origin, rejected: Rejected): Explanation | undefined {
  const { checker } = rejected;
  if (relationOf(check, origin) !== "prop" || !ts.isIdentifier(check.subject)) return undefined;
  const declaration = symbolOf(check.subject, checker)?.valueDeclaration;
  const holder =
    declaration && ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
  if (!holder || ts.getCombinedNodeFlags(holder) & ts.NodeFlags.Const) return undefined;
  const [list, isParameter] = [holder.parent, ts.isParameter(holder)];
  const names = (
    ts.isVariableDeclarationList(list)
      ? [...list.declarations]
      : ts.isParameter(holder)
        ? [holder]
        : []
  ).flatMap(({ name }) => findNodes(name, ts.isIdentifier));
  const assigned = names
    .filter((name) => assignmentsTo(name, checker).length > 0)
    .map(({ text }) => text);
  if (isParameter && assigned.length === 0) return undefined;
  const reason: Reason = {
    kind: "let-check",
    checked: check.text,
    assigned: assigned[0],
    isParameter,
  };
  // A new value that is itself checked or used would not be narrowed in another variable either.
  if (assigned.length > 1 || [check.text, ...textsOf(origin.uses)].includes(assigned[0] ?? ""))
    return otherCheck(check, origin, rejected);
  return rewritten(
    "check-is-lost",
    reason,
    assigned.length > 0 ? [] : [{ node: list, text: list.getText().replace(/^\w+/, "const") }],
  );
}

/** `const { value } = props` keeps the type that it had there, whatever is checked on `props` later. */
function earlyRead(check: Check, origin: Origin, { checker }: Rejected): Explanation | undefined {
  const owner = textOfPlace(origin.object);
  const checkedOwner = check.place.read?.owner;
  if (
    !owner ||
    !checkedOwner ||
    relationOf(check, origin) !== "prop" ||
    textOfPlace(checkedOwner) !== owner ||
    !isIdentifier(owner)
  )
    return undefined;
  const edits = origin.uses.flatMap(({ node, place: { read, id } }) => {
    const isEarly =
      read?.owner.id === origin.object.id &&
      read.owner.node !== checkedOwner.node &&
      read.owner.node.end <= check.subject.pos;
    return isEarly && id !== check.place.id && !whyUnstable(node, checker)
      ? [{ node, text: accessText(owner, read.key) }]
      : [];
  });
  if (edits.length === 0) return undefined;
  return rewritten(
    "check-is-lost",
    {
      kind: "early-read",
      checked: check.text,
      names: textsOf(edits),
      better: unique(edits.map(({ text }) => text)),
    },
    edits,
  );
}

/** Why TypeScript may not take two uses of this expression for the same value. */
function whyUnstable(
  node: ts.Node,
  checker: ts.TypeChecker,
): "call" | "index" | "property" | "variable" | undefined {
  if (ts.isCallExpression(node)) return "call";
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const index = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    if (
      index &&
      !ts.isLiteralExpression(index) &&
      (!ts.isIdentifier(index) || whyUnstable(index, checker))
    )
      return "index";
    const inner = whyUnstable(node.expression, checker);
    return inner === "call" || inner === "index" ? inner : "property";
  }
  const declaration = ts.isIdentifier(node) ? symbolOf(node, checker)?.valueDeclaration : undefined;
  if (!declaration || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return undefined;
  const isLocal = ts.findAncestor(declaration, ts.isFunctionLike) !== undefined;
  return !isLocal || assignmentsTo(node, checker).length > 0 ? "variable" : undefined;
}

/** `const isTimed = trigger.when === "timed"` narrows only as a plain constant, and only another constant. */
function storedCheck(
  { stored, text }: Check,
  { object }: Origin,
  { checker }: Rejected,
): Explanation | undefined {
  if (!stored) return undefined;
  const { declaration, name, initializer } = stored;
  const why = declaration.type
    ? "annotation"
    : !(declaration.parent.flags & ts.NodeFlags.Const)
      ? "let"
      : whyUnstable(object.node, checker)
        ? "mutable"
        : undefined;
  if (!why) return undefined;
  const reason: Reason = {
    kind: "stored-check",
    name: name.getText(),
    why,
    value: textOfPlace(object) ?? text,
    check: initializer.getText(),
  };
  return rewritten("check-is-lost", reason, [{ node: name, text: `(${initializer.getText()})` }]);
}

/** A name for a copy of the value that nothing near it uses yet. */
function copyName(node: ts.Node, scope: ts.Node): string {
  const last = ts.isPropertyAccessExpression(node)
    ? node.name.text
    : ts.isIdentifier(node)
      ? node.text
      : "item";
  const isTaken = findNodes(scope, ts.isIdentifier).some(
    ({ text, parent, pos }) =>
      text === last &&
      !(
        (ts.isPropertyAccessExpression(parent) ||
          ts.isJsxAttribute(parent) ||
          ts.isPropertySignature(parent) ||
          ts.isPropertyAssignment(parent)) &&
        parent.name.pos === pos
      ),
  );
  return isTaken ? `current${capitalize(last)}` : last;
}

/** The expression with `?.` after each part that may be missing, so that it can stand before any check. */
function safeText(node: ts.Expression, checker: ts.TypeChecker): string {
  if (!ts.isPropertyAccessExpression(node)) return node.getText();
  const mayBeMissing = partsOf(typeOf(node.expression, checker)).some(isNullish);
  return accessText(safeText(node.expression, checker), node.name.text, mayBeMissing);
}

/** The value could change between the check and the use, as far as TypeScript can tell. */
function changingValue(
  check: Check,
  { object }: Origin,
  { checker }: Rejected,
): Explanation | undefined {
  const at = check.stored?.name ?? check.subject;
  const scope = ts.findAncestor(at, ts.isFunctionLike) ?? at.getSourceFile();
  const isInner = (node: ts.Node): boolean => ts.isFunctionLike(node) && node.pos >= at.end;
  const use = ts.isObjectBindingPattern(object.node) ? undefined : object.node;
  const hoisted = ts.findAncestor(
    use ?? check.use,
    (node) => isInner(node) && ts.isFunctionDeclaration(node),
  );
  if (hoisted) {
    const name = (hoisted as ts.FunctionDeclaration).name?.text ?? "";
    return checked(
      "check-is-lost",
      { kind: "hoisted-check", name, condition: check.condition },
      check.condition,
    );
  }
  const why = use && whyUnstable(use, checker);
  if (!use || !why || (why !== "call" && why !== "index" && !ts.findAncestor(use, isInner)))
    return undefined;
  const copies = [{ value: safeText(use, checker), name: copyName(use, scope) }];
  return {
    cause: "check-is-lost",
    reason: { kind: "changing-value", copies, why },
    fixes: [{ kind: "copy", copies, check: check.subject }],
  };
}

/** Each of these is the whole story, or its advice also removes those after it. */
const OF_UNIONS = [nestedCheck, noDiscriminant, destructured];
const OF_PROPS = [looseNulls, letVariable, earlyRead];
const OF_VALUES = [storedCheck, changingValue];

function obstaclesTo(checks: Check[], origin: Origin, rejected: Rejected): Explanation[] {
  const found = (tests: typeof OF_VALUES): Explanation[] =>
    checks.flatMap((check) => tests.flatMap((test) => test(check, origin, rejected) ?? []));
  const [first] = origin.isProps ? found(OF_UNIONS) : [];
  if (first) return [first];
  const all = found(origin.isProps ? [...OF_PROPS, ...OF_VALUES] : OF_VALUES);
  // A copy is a constant, so a stored check narrows it too.
  const isCopied = all.some(({ reason }) => reason.kind === "changing-value");
  const left = all.filter(
    ({ reason }) => !(isCopied && reason.kind === "stored-check" && reason.why === "mutable"),
  );
  return groupBy(left, ({ reason }) => JSON.stringify(reason)).map(([each]) => each);
}

/** The checks leave only members that fit. */
export function explainLostCheck(origin: Origin, rejected: Rejected): Explanation | undefined {
  const { checks, uses, left, isProps } = origin;
  const [check] = checks;
  if (
    !check ||
    (!isProps &&
      checks.some(
        (each) => relationOf(each, origin) !== "self" && !ts.isOptionalChain(each.subject),
      ))
  )
    return undefined;
  const [obstacle, ...more] = obstaclesTo(checks, origin, rejected);
  // Props that are read one by one from several members do not fit together, however well they narrow.
  const isSeparated = obstacle?.cause === "check-is-lost" && left.length > 1 && uses.length > 1;
  return obstacle && more.length === 0 && !isSeparated
    ? obstacle
    : otherCheck(check, origin, rejected);
}

/** The operators of `a || b || c`, if it picks the first of some values. */
function fallbackChain({ subject }: Check, use: ts.Node): ts.Node[] {
  const isOr = (node: ts.Node): node is ts.BinaryExpression =>
    ts.isBinaryExpression(node) && node.operatorToken.getText() === "||";
  let top: ts.Node = subject;
  while (isOr(top.parent)) top = top.parent;
  const operators: ts.Node[] = [];
  for (let node = top; isOr(node) && use.end <= top.end; node = node.left) {
    if (!isReference(isOr(node.left) ? node.left.right : node.left)) return [];
    operators.push(node.operatorToken);
  }
  return operators;
}

/** `if (count)` and `"file" in props` were meant to ask whether the prop has a value, and do not. */
function explainPresenceCheck(
  origin: Origin,
  rejected: Rejected,
  fits: (member: ts.Type) => boolean,
): Explanation | undefined {
  const { checker, value } = rejected;
  const { members, left, tests } = origin;
  if (!origin.isProps || !hasStrictNulls(checker)) return undefined;
  const falsyIn = ({ form, admits, typesIn }: Check): ts.Type[] =>
    form === "truthy" && admits(checker.getUndefinedType())
      ? left
          .map(typesIn)
          .filter((types) => !types.every((type) => isUnit(type) && admits(type)))
          .flat()
          .filter((type) => admits(type) && !isNullish(type))
      : [];
  const falsy = tests.filter((test) => falsyIn(test).length > 0);
  const slotIn = (member: ts.Type, key = ""): Slot | undefined =>
    slotOf(member, key, value, checker);
  const inCheck = tests.find(
    (test) =>
      relationOf(test, origin) === "self" &&
      left.some((member) => test.key && slotIn(member, test.key)?.need === "forbidden"),
  );
  const meant = left.filter((member) =>
    falsy.length > 0
      ? falsy.every(({ typesIn }) => typesIn(member).some(isNullish))
      : slotIn(member, inCheck?.key)?.need !== "forbidden",
  );
  const [check] = falsy.length > 0 ? falsy : [inCheck];
  if (!check || meant.length === 0 || meant.length === left.length || !meant.every(fits))
    return undefined;
  const [obstacle] = obstaclesTo(unique([...origin.checks, check, ...falsy]), origin, rejected);
  const comparisons = (each: Check): [string, string] =>
    members.flatMap(each.typesIn).some((type) => isNullish(type) && !isUndefined(type))
      ? ["!= null", "== null"]
      : ["!== undefined", "=== undefined"];
  if (obstacle?.reason.kind === "rest-check" && falsy.length === 1) {
    const better = `${obstacle.reason.better} ${comparisons(check)[0]}`;
    return { ...obstacle, reason: { ...obstacle.reason, better }, fixes: [] };
  }
  if (obstacle) return otherCheck(check, origin, rejected);

  if (check.key) {
    const test = `${accessText(check.text, check.key)} !== undefined`;
    const isShared =
      members.every((member) => slotIn(member, check.key)) &&
      partsOf(declaredType(origin.object, checker)).every(
        (member) => isNullish(member) || member.getProperty(check.key ?? ""),
      );
    const better = isShared ? test : `${check.condition} && ${test}`;
    return rewritten(
      "in-check",
      { kind: "in-check", key: check.key, checked: check.condition, better },
      [{ node: check.subject.parent, text: better }],
    );
  }
  const operators = fallbackChain(check, origin.uses[0]?.node ?? value);
  const edits = falsy.map((each) => compared(each, ...comparisons(each)));
  const values = unique(
    falsy
      .flatMap(falsyIn)
      .map(
        (type) => literalOf(type, checker) ?? (type.flags & ts.TypeFlags.StringLike ? '""' : "0"),
      ),
  );
  const better = operators.length > 0 ? [] : edits.map(({ text }) => text);
  return rewritten(
    "falsy-value",
    { kind: "falsy-check", checked: falsy.map(({ text }) => text), values, better },
    operators.length > 0 ? operators.map((node) => ({ node, text: "??" })) : edits,
  );
}

/** Several values were checked, and each check is lost in the same callback. */
function explainLostChecks(origins: Origin[], rejected: Rejected): Explanation | undefined {
  const lost = origins.flatMap((origin) => {
    const [member, ...others] = origin.left;
    const { reason, fixes: [fix] = [] } =
      (origin.checks.length > 0 && explainLostCheck(origin, rejected)) || {};
    return member &&
      others.length === 0 &&
      reason?.kind === "changing-value" &&
      fix?.kind === "copy"
      ? [{ reason, fix, suppose: origin.supposing(member) }]
      : [];
  });
  const [first] = lost.toSorted((a, b) => a.fix.check.pos - b.fix.check.pos);
  if (
    !first ||
    lost.length < 2 ||
    !rejected.fitsIf((node) => lost.map(({ suppose }) => suppose(node)).find(Boolean))
  )
    return undefined;
  const copies = lost.flatMap(({ reason }) => reason.copies);
  return {
    cause: "check-is-lost",
    reason: { ...first.reason, copies },
    fixes: [{ ...first.fix, copies }],
  };
}

/** The value, or the discriminant beside it, was handed to a function such as `Boolean` or `includes`. */
function explainCallCheck({ value, condition, checker }: Rejected): Explanation | undefined {
  const ids = outwards(placeOf(value, checker)).map(({ id }) => id);
  const isAbout = (argument: ts.Expression): boolean => {
    const place = placeOf(argument, checker);
    const maySelect =
      argument.parent.getText().startsWith("Boolean(") ||
      literalsOf(partsOf(typeOf(argument, checker)), checker) !== undefined;
    return (
      !!place &&
      (place.id === ids[0] || (maySelect && ids.slice(0, 2).includes(place.read?.owner.id ?? "")))
    );
  };
  const call = factsAt(value, checker).find(
    ({ subject, form }) =>
      form === "truthy" &&
      ts.isCallExpression(subject) &&
      typeOf(subject, checker).flags & ts.TypeFlags.Boolean &&
      subject.arguments.some(isAbout),
  );
  if (!call || !condition) return undefined;
  return checked(
    "check-is-lost",
    { kind: "call-check", call: call.subject.getText(), value: value.getText(), condition },
    condition,
  );
}

/** Looks for a check before any advice to add one. */
export function explainFailedCheck(rejected: Rejected): Explanation | undefined {
  const { parts, value, checker, isRead } = rejected;
  if (factsAt(value, checker).length === 0) return undefined;
  const origins = originsOf(parts, value, checker, true).filter(({ tests }) => tests.length > 0);
  for (const origin of origins) {
    const fits = (member: ts.Type): boolean => rejected.fitsIf(origin.supposing(member, isRead));
    if (!isRead && origin.members.every(fits)) continue;
    const explanation = origin.left.every(fits)
      ? explainLostCheck(origin, rejected)
      : explainPresenceCheck(origin, rejected, fits);
    if (explanation) return explanation;
  }
  return (
    explainLostChecks(origins, rejected) ??
    explainGenericFlag(rejected) ??
    explainCallCheck(rejected)
  );
}
