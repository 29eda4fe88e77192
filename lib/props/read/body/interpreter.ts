// Runs a component's body on paper. Some props have assumed values, and all else is unknown.
// A check whose answer is known takes one branch, and any other takes both.
//
// A prop "matters" if it can reach what is rendered or any side effect, as a value or by deciding a
// check on the way. Every doubt is settled toward "matters": code that cannot be read is taken to
// use all that it is handed, and syntax that is not modeled ends the run with no answer.
import ts from "typescript";
import { isAssignment } from "../../../compiler/syntax";
import {
  CONSTANT_NAME,
  inDevelopment,
  INTERNAL_MEMBER,
  knownCall,
  PURE_METHOD,
  STATE_ATTRIBUTE,
  type KnownCall,
} from "./known-code";
import { isStep, lastName, unwrapped, type Implementation, type Names } from "./names";
import { closure, guarded, guardsOf, join, MODULE, start, type Path } from "./paths";
import {
  allReads,
  booleanOf,
  calculate,
  constant,
  dependingOn,
  derived,
  either,
  equals,
  isNullish,
  isTruthy,
  MISSING,
  narrowed,
  negated,
  NO_PROPS,
  partsOfValue,
  perhaps,
  spreadInto,
  testedReads,
  typeOf,
  UNDEFINED,
  union,
  UNKNOWN,
  withDefault,
  type Closure,
  type Field,
  type Frame,
  type ObjectValue,
  type Primitive,
  type PropNames,
  type Value,
} from "./values";

/** What all the runs of one body share. */
export interface Body {
  code: Implementation;
  names: Names;
  /** The values of `X.defaultProps = …`. */
  defaults: ts.Expression[];
  /** Props of type `number`. React renders `0`, unlike other falsy values. */
  numbers: PropNames;
  /** Objects and arrays that other code may change, so that their fields cannot be trusted. */
  changeable: Set<ts.Node>;
  /** Calls and elements that were seen to be handed a prop. Only those are followed. */
  handedProps: Set<ts.Node>;
  knownCalls: Map<ts.Node, KnownCall | undefined>;
  stepsLeft: number;
}

export interface RunOptions {
  /** Takes `__DEV__` and the like to be on. */
  isDevelopment?: boolean;
  /** A check to treat as unknown, to learn whether a result rests on it. */
  skippedCheck?: ts.Node;
}

/** A warning or a `throw` that the run can reach. */
interface Complaint {
  node: ts.Node;
  throws: boolean;
  guards: PropNames;
  /** No unknown check stands before it. */
  isCertain: boolean;
}

export interface Outcome {
  matters: Set<string>;
  complaints: Complaint[];
  /** Each check that was reached, with the unknown props that decide it. */
  checks: Map<ts.Node, PropNames>;
  /** Where each prop's value is named. */
  uses: Map<string, Set<ts.Node>>;
  /** The literals that each prop is compared with. */
  comparedWith: Map<string, Set<Primitive>>;
  /** Props that seed state, or that leave in `props` or `...rest`. */
  handedOn: Set<string>;
  /** Props that alone set an attribute such as `disabled` or `aria-invalid`. */
  shownAsState: Set<string>;
  rendersNothing: boolean;
}

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

const textOf = (name: ts.Node): string => (ts.isMemberName(name) ? name.text : name.getText());

class NotUnderstood extends Error {}

const { SyntaxKind: Kind } = ts;
const MAX_CALL_DEPTH = 6;
const INSTANCE: Value = { kind: "instance", reads: NO_PROPS };
const newObject = (site: ts.Node): ObjectValue => ({
  kind: "object",
  fields: new Map(),
  reads: NO_PROPS,
  site,
});

function addTo<Item>(map: Map<string, Set<Item>>, key: string, item: Item): void {
  map.set(key, (map.get(key) ?? new Set<Item>()).add(item));
}

class Interpreter {
  readonly outcome: Outcome = {
    matters: new Set(),
    complaints: [],
    checks: new Map(),
    uses: new Map(),
    comparedWith: new Map(),
    handedOn: new Set(),
    shownAsState: new Set(),
    rendersNothing: false,
  };
  /** Objects whose fields this run took on trust. */
  readonly trusted = new Set<ts.Node>();
  private readonly names: Names;
  private readonly escaped = new Set<Value>();
  private readonly moduleValues = new Map<ts.Node, Value>();
  /** Callbacks wait for the end of the body, when every constant that they can see has its value. */
  private readonly later: (() => void)[] = [];

  constructor(
    private readonly body: Body,
    private props: ObjectValue,
    private readonly options: RunOptions,
  ) {
    this.names = body.names;
  }

  run(): void {
    const { code, defaults } = this.body;
    const top = start(MODULE, NO_PROPS, true);
    // React 19 ignores a function's `defaultProps` and React 18 does not, so either may apply.
    for (const each of defaults) this.addDefaults(this.evaluate(each, top), false);
    const result = ts.isClassLike(code)
      ? this.runClass(code)
      : this.invoke(closure(code, top), [this.props], top, UNKNOWN);
    this.outcome.rendersNothing = isTruthy(result) === false;
    this.render(result, top);
    for (const task of this.later) task();
  }

  // Effects

  private use(reads: PropNames): void {
    for (const prop of reads) this.outcome.matters.add(prop);
  }

  /** Code that cannot be followed gets the value, and may do anything with it. */
  private escape(value: Value): void {
    this.use(value.reads);
    if (value.kind === "constant" || this.escaped.has(value)) return;
    this.escaped.add(value);
    if (value.kind === "instance") throw new NotUnderstood();
    if ("site" in value && value.site) this.body.changeable.add(value.site);
    // A function at the top of a file sees no props but those that it is handed.
    if (value.kind === "function" && value.frame !== MODULE) {
      const outside = start(value.frame);
      this.later.push(() => this.escape(this.invoke(value, [], outside, UNKNOWN)));
    }
    for (const [, field] of value.kind === "object" ? value.fields : []) {
      if (field.isUnnamed && field.value.prop) this.outcome.handedOn.add(field.value.prop);
    }
    for (const part of partsOfValue(value)) this.escape(part);
  }

  private sideEffect(path: Path, ...values: Value[]): Value {
    this.use(guardsOf(path));
    for (const value of values) this.escape(value);
    return UNKNOWN;
  }

  private complain(node: ts.Node, throws: boolean, path: Path): void {
    const { isCertain } = path;
    this.outcome.complaints.push({ node, throws, guards: guardsOf(path), isCertain });
    this.sideEffect(path);
  }

  /** React gets the value. No other code sees these elements, so their components can be followed. */
  private render(value: Value, path: Path): void {
    const shown = this.asChild(value);
    if (shown.kind === "either" || shown.kind === "array") {
      this.use(shown.reads);
      const inner = shown.kind === "either" ? guarded(path, shown.reads) : path;
      for (const part of partsOfValue(shown)) this.render(part, inner);
    } else if (shown.kind === "element" && !shown.component) {
      const fields = new Map(shown.props.fields);
      const children = fields.get("children");
      if (children && !children.isUnnamed) fields.delete("children");
      this.escape({ ...shown.props, fields });
      if (children) this.render(children.value, path);
    } else if (shown.kind === "element" && shown.component?.kind === "function") {
      const { component, props } = shown;
      const { stack } = path.call.frame;
      if (stack.includes(component.node) || stack.length > MAX_CALL_DEPTH)
        return this.escape(shown);
      const inner = start({ ...MODULE, stack: [...stack, component.node] }, guardsOf(path));
      for (const key of ["key", "ref"]) this.escape(props.fields.get(key)?.value ?? UNKNOWN);
      const result = this.invoke(component, [{ ...props, site: undefined }], path, UNKNOWN);
      this.render(result, { ...inner, isCertain: path.isCertain });
    } else this.escape(shown);
  }

  /** Every falsy child renders nothing, except for the number 0. */
  private asChild(value: Value): Value {
    if (isTruthy(value) !== false) return value;
    const numbers = [...allReads(value)].filter((prop) => this.body.numbers.has(prop));
    return dependingOn(new Set(numbers));
  }

  /** Notes a check, and gives its answer. */
  private check(node: ts.Node, answer: boolean | undefined, value: Value): boolean | undefined {
    const { checks } = this.outcome;
    const reads = answer === undefined ? testedReads(value) : NO_PROPS;
    checks.set(node, union(checks.get(node) ?? NO_PROPS, reads));
    return node === this.options.skippedCheck ? undefined : answer;
  }

  // Classes

  private addDefaults(defaults: Value, isSure: boolean): void {
    if (defaults.kind !== "object" || defaults.others) throw new NotUnderstood();
    const fields = new Map(this.props.fields);
    for (const [key, { value: fallback }] of defaults.fields) {
      const field = fields.get(key);
      const value = field && withDefault(field.value, () => (isSure ? fallback : UNKNOWN));
      if (value)
        fields.set(key, { value, isUnnamed: true, presence: isSure ? undefined : "maybe" });
    }
    this.props = { ...this.props, fields };
  }

  private runClass(code: ts.ClassLikeDeclaration): Value {
    const base = code.heritageClauses?.find(({ token }) => token === Kind.ExtendsKeyword)?.types[0];
    if (!base || !/^(Pure)?Component$/.test(lastName(base.expression))) throw new NotUnderstood();
    const inside = start({ ...MODULE, hasInstance: true }, NO_PROPS, true);
    const nameOf = (member: ts.ClassElement): string => (member.name ? textOf(member.name) : "");
    for (const member of code.members.filter(ts.isPropertyDeclaration)) {
      if (nameOf(member) === "defaultProps" && member.initializer)
        this.addDefaults(this.evaluate(member.initializer, inside), true);
    }
    for (const member of code.members) {
      const name = nameOf(member);
      const method = this.methodOf(member);
      const isPrivate = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
      const isNamedElsewhere = (this.names.identifiersIn(code).get(name)?.length ?? 0) > 1;
      if (!method) {
        const value = ts.isPropertyDeclaration(member) && member.initializer;
        if (value && name !== "defaultProps") this.escape(this.evaluate(value, inside));
      } else if (/^$|omponent(Did|Will|Update)|^get(DerivedStateFromProps|Snapshot)/.test(name)) {
        // Earlier and later props are taken to be like the present ones.
        const isAlwaysRun = name === "" || name === "componentDidMount";
        const path = { ...inside, isCertain: isAlwaysRun };
        this.escape(this.invoke(method, [this.props], path, UNKNOWN));
      } else if (name !== "render" && !isPrivate) {
        if (!isNamedElsewhere || !INTERNAL_MEMBER.test(name)) this.escape(method);
      }
    }
    return this.callValue(this.memberOfInstance("render", inside), [], inside);
  }

  private methodOf(member: ts.ClassElement): Closure | undefined {
    const node = ts.isPropertyDeclaration(member) ? member.initializer : member;
    if (!node || !ts.isFunctionLike(node) || !("body" in node) || !node.body) return undefined;
    const known = this.moduleValues.get(node);
    if (known?.kind === "function") return known;
    const method = closure(node, start({ ...MODULE, hasInstance: true }));
    this.moduleValues.set(node, method);
    return method;
  }

  private methodNamed(key: string): Closure | undefined {
    const { code } = this.body;
    const members = ts.isClassLike(code) ? [...code.members] : [];
    const named = members.filter(({ name }) => name && textOf(name) === key);
    return named.flatMap((member) => this.methodOf(member) ?? [])[0];
  }

  private memberOfInstance(key: string, path: Path): Value {
    if (key === "props") return this.props;
    const method = this.methodNamed(key);
    return method && ts.isAccessor(method.node)
      ? this.callValue(method, [], path)
      : (method ?? UNKNOWN);
  }

  // Statements. Each gives the path that goes on after it, if one does.

  private runAll(statements: readonly ts.Statement[], from: Path): Path | undefined {
    let path: Path | undefined = from;
    for (const each of statements) {
      if (ts.isFunctionDeclaration(each) && each.name && each.body)
        path = this.bind(each.name, closure(each, path), path);
    }
    for (const each of statements) path &&= this.execute(each, path);
    return path;
  }

  private execute(node: ts.Statement, path: Path): Path | undefined {
    if (ts.isBlock(node)) return this.runAll(node.statements, path);
    if (ts.isVariableStatement(node)) return this.declare(node.declarationList, path, UNDEFINED);
    if (ts.isExpressionStatement(node)) return this.executeExpression(node.expression, path);
    if (ts.isIfStatement(node)) return this.executeIf(node, path);
    if (ts.isSwitchStatement(node)) return this.executeSwitch(node, path);
    if (ts.isIterationStatement(node, false)) return this.executeLoop(node, path);
    if (ts.isTryStatement(node)) return this.executeTry(node, path);
    if (ts.isThrowStatement(node)) {
      this.escape(this.evaluate(node.expression, path));
      this.complain(node, true, path);
      return undefined;
    }
    if (ts.isReturnStatement(node) || (ts.isBreakOrContinueStatement(node) && !node.label)) {
      // Leaving a loop also skips the side effects of its later turns.
      if (path.isInLoop) this.sideEffect(path);
      if (ts.isBreakStatement(node)) path.breaks?.push(path);
      if (!ts.isReturnStatement(node)) return undefined;
      const value = node.expression ? this.evaluate(node.expression, path) : UNDEFINED;
      path.call.returns.push({ value, guards: path.guards });
      return undefined;
    }
    const doesNothing =
      ts.isFunctionDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isEmptyStatement(node);
    if (doesNothing) return path;
    throw new NotUnderstood();
  }

  private declare({ declarations }: ts.VariableDeclarationList, from: Path, unset: Value): Path {
    return declarations.reduce(
      (path, { name, initializer }) =>
        this.bind(name, initializer ? this.evaluate(initializer, path) : unset, path),
      from,
    );
  }

  private executeExpression(node: ts.Expression, path: Path): Path {
    if (isAssignment(node) && ts.isIdentifier(node.left)) {
      const isPlain = node.operatorToken.kind === Kind.EqualsToken;
      const value = isPlain ? this.evaluate(node.right, path) : this.operate(node, path);
      return this.bind(node.left, value, path);
    }
    this.evaluate(node, path);
    return path;
  }

  private executeIf(node: ts.IfStatement, path: Path): Path | undefined {
    const test = this.evaluate(node.expression, path);
    const answer = this.check(node.expression, isTruthy(test), test);
    const take = (branch: ts.Statement | undefined, from: Path): Path | undefined =>
      branch ? this.execute(branch, from) : from;
    if (answer !== undefined) return take(answer ? node.thenStatement : node.elseStatement, path);
    const countExits = (): number => path.call.returns.length + (path.breaks?.length ?? 0);
    const exits = countExits();
    const inner = guarded(path, testedReads(test));
    const ends = [take(node.thenStatement, inner), take(node.elseStatement, inner)];
    return join(ends, path, countExits() > exits);
  }

  private executeSwitch(node: ts.SwitchStatement, path: Path): Path | undefined {
    const subject = this.evaluate(node.expression, path);
    const { clauses } = node.caseBlock;
    const entered = new Set<ts.Node>();
    let inner: Path = { ...path, breaks: [] };
    let hasMatched = false;
    for (const clause of clauses) {
      if (hasMatched || !ts.isCaseClause(clause)) continue;
      const label = this.evaluate(clause.expression, inner);
      const match = this.compare(subject, label);
      const answer = this.check(node.expression, isTruthy(match), match);
      if (answer === undefined) inner = guarded(inner, match.reads);
      if (answer !== false) entered.add(clause);
      hasMatched = answer === true;
    }
    const fallback = hasMatched ? undefined : (clauses.find(ts.isDefaultClause) ?? node);
    const returns = path.call.returns.length;
    let falling: Path | undefined;
    for (const clause of clauses) {
      const isEntered = entered.has(clause) || clause === fallback;
      const from = join([falling, isEntered ? inner : undefined], inner, true);
      falling = from && this.runAll(clause.statements, from);
    }
    const ends = [falling, ...(inner.breaks ?? []), fallback === node ? inner : undefined];
    return join(ends, path, path.call.returns.length > returns);
  }

  /** One turn stands for all, because whatever a loop changes is untracked. */
  private executeLoop(node: ts.IterationStatement, path: Path): Path | undefined {
    let inner: Path = { ...guarded(path, NO_PROPS), isInLoop: true, breaks: [] };
    const returns = path.call.returns.length;
    node.forEachChild((part) => {
      if (part === node.statement || part.kind === Kind.AwaitKeyword) return;
      if (ts.isVariableDeclarationList(part)) inner = this.declare(part, inner, UNKNOWN);
      else this.sideEffect(inner, this.evaluate(part as ts.Expression, inner));
    });
    this.execute(node.statement, inner);
    return join([guarded(path, NO_PROPS)], path, path.call.returns.length > returns);
  }

  private executeTry(node: ts.TryStatement, path: Path): Path | undefined {
    // Any read inside may be the one that throws, so each prop that is named there matters.
    for (const identifiers of this.names.identifiersIn(node.tryBlock).values()) {
      for (const each of identifiers) this.use(allReads(this.localValue(each, path) ?? UNKNOWN));
    }
    const inner = guarded(path, NO_PROPS);
    const ends = [node.tryBlock, node.catchClause?.block].map(
      (block) => block && this.execute(block, inner),
    );
    const last = node.finallyBlock ? this.execute(node.finallyBlock, inner) : inner;
    const after = join(ends, path, true);
    return last && after && guarded(after, last.guards);
  }

  // Variables

  private bind(name: ts.BindingName, value: Value, from: Path): Path {
    if (ts.isIdentifier(name)) {
      const symbol = this.names.symbolAt(name);
      const mutability = symbol ? this.names.mutabilityOf(symbol) : "untracked";
      if (!symbol || mutability === "untracked") this.sideEffect(from, value);
      else if (mutability === "constant") from.call.frame.constants.set(symbol, value);
      else return { ...from, variables: new Map(from.variables).set(symbol, value) };
      return from;
    }
    let path = from;
    const taken: string[] = [];
    for (const [at, element] of name.elements.entries()) {
      if (!ts.isBindingElement(element)) continue;
      const { initializer, propertyName = element.name, dotDotDotToken } = element;
      let part: Value;
      if (dotDotDotToken) part = this.restOf(value, taken, element);
      else {
        const key = ts.isArrayBindingPattern(name) ? String(at) : this.keyOf(propertyName, path);
        if (typeof key !== "string") throw new NotUnderstood();
        taken.push(key);
        part = this.member(value, key, path);
      }
      path = this.bind(element.name, this.orDefault(part, initializer, path), path);
    }
    return path;
  }

  private orDefault(value: Value, initializer: ts.Expression | undefined, path: Path): Value {
    if (!initializer) return value;
    // `{ label, name = label }` chooses between two props, as `name ?? label` does.
    if (!ts.isLiteralExpression(initializer)) this.check(initializer.parent, undefined, value);
    const given = initializer.parent === this.options.skippedCheck ? derived(value) : value;
    return withDefault(given, () => this.evaluate(initializer, guarded(path, testedReads(value))));
  }

  private restOf(value: Value, taken: string[], site: ts.Node): Value {
    if (value.kind === "instance") throw new NotUnderstood();
    if (value.kind !== "object" || !this.isIntact(value)) return derived(value);
    const fields = new Map(value.fields);
    for (const key of taken) fields.set(key, MISSING);
    return { ...value, fields, site };
  }

  private localValue(name: ts.Identifier, path: Path): Value | undefined {
    const symbol = this.names.symbolAt(name);
    let value = symbol && path.variables.get(symbol);
    let frame: Frame | undefined = path.call.frame;
    for (; symbol && frame && !value; frame = frame.parent) value = frame.constants.get(symbol);
    return value;
  }

  /** A function or a constant at the top of a file. */
  private moduleValue(name: ts.Node): Value {
    const declaration = this.names.declarationOf(this.names.symbolAt(name));
    if (!declaration || ts.findAncestor(declaration.parent, ts.isFunctionLike)) return UNKNOWN;
    const known = this.moduleValues.get(declaration);
    if (known) return known;
    this.moduleValues.set(declaration, UNKNOWN);
    const value = this.readModuleValue(declaration);
    this.moduleValues.set(declaration, value);
    return value;
  }

  private readModuleValue(declaration: ts.Declaration): Value {
    const top = start(MODULE);
    if (ts.isEnumMember(declaration)) {
      const value = this.names.checker.getConstantValue(declaration);
      return value === undefined ? UNKNOWN : constant(value);
    }
    if (ts.isFunctionDeclaration(declaration) && declaration.body) return closure(declaration, top);
    if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return UNKNOWN;
    if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return UNKNOWN;
    const node = unwrapped(declaration.initializer);
    const isData = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
    const isFixed = isData
      ? CONSTANT_NAME.test(declaration.name.getText())
      : ts.isLiteralExpression(node) || ts.isFunctionLike(node);
    return isFixed ? this.evaluate(node, top) : UNKNOWN;
  }

  // Objects

  private isIntact({ site }: { site?: ts.Node }): boolean {
    if (site && this.body.changeable.has(site)) return false;
    if (site) this.trusted.add(site);
    return true;
  }

  private keyOf(name: ts.Node, path: Path): string | Value {
    if (ts.isMemberName(name) || ts.isLiteralExpression(name)) return name.text;
    if (!ts.isComputedPropertyName(name)) return name.getText();
    const key = this.evaluate(name.expression, path);
    return key.kind === "constant" ? String(key.value) : key;
  }

  private member(owner: Value, key: string, path: Path): Value {
    if (owner.kind === "instance") return this.memberOfInstance(key, path);
    if (owner.kind === "either") {
      const inner = guarded(path, owner.reads);
      const options = owner.options.map((each) => this.member(each, key, inner));
      return either(options, owner.reads);
    }
    if (owner.kind === "object" && this.isIntact(owner)) {
      const inherited = key in Object.prototype ? derived(owner) : UNDEFINED;
      return owner.fields.get(key)?.value ?? owner.others ?? inherited;
    }
    if (owner.kind === "array" && this.isIntact(owner)) {
      if (key === "length") return constant(owner.items.length);
      if (/^\d+$/.test(key)) return owner.items[Number(key)] ?? UNDEFINED;
    }
    return derived(owner);
  }

  private spread(target: ObjectValue, source: Value): void {
    const options = source.kind === "either" ? source.options : [source];
    const objects = options.filter((each) => isTruthy(each) !== false);
    const isKnown = (each: Value): each is ObjectValue =>
      each.kind === "object" && this.isIntact(each);
    if (!objects.every(isKnown)) return spreadInto(target, derived(source));
    for (const each of objects) {
      const isSure = source.kind !== "either";
      spreadInto(target, isSure ? each : perhaps(each, testedReads(source)));
    }
  }

  private evaluateObject(node: ts.ObjectLiteralExpression, path: Path): Value {
    const object = newObject(node);
    for (const each of node.properties) {
      if (ts.isSpreadAssignment(each)) {
        this.spread(object, this.evaluate(each.expression, path));
        continue;
      }
      if (ts.isAccessor(each)) throw new NotUnderstood();
      const key = this.keyOf(each.name, path);
      const value = ts.isMethodDeclaration(each)
        ? closure(each, path)
        : this.evaluate(ts.isPropertyAssignment(each) ? each.initializer : each.name, path);
      if (typeof key === "string") object.fields.set(key, { value });
      else this.spread(object, derived(key, value));
    }
    return object;
  }

  private evaluateList(nodes: readonly ts.Expression[], path: Path): Value[] {
    return nodes.map((node) => this.evaluate(node, path));
  }

  // Expressions

  private evaluate(written: ts.Expression, path: Path): Value {
    if ((this.body.stepsLeft -= 1) < 0) throw new NotUnderstood();
    const node = unwrapped(written);
    if (ts.isIdentifier(node) || isAccess(node)) {
      const value = this.evaluateName(node, path);
      if (value.prop) addTo(this.outcome.uses, value.prop, node);
      return value;
    }
    if (ts.isStringLiteralLike(node)) return constant(node.text);
    if (ts.isNumericLiteral(node)) return constant(Number(node.text));
    if (ts.isCallExpression(node)) return this.evaluateCall(node, path);
    if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node))
      return this.evaluateElement(node, path);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return closure(node, path);
    if (ts.isObjectLiteralExpression(node)) return this.evaluateObject(node, path);
    if (ts.isBinaryExpression(node))
      return isAssignment(node) ? this.assign(node, path) : this.operate(node, path);
    if (ts.isConditionalExpression(node)) {
      const test = this.evaluate(node.condition, path);
      const answer = this.check(node.condition, isTruthy(test), test);
      if (answer !== undefined) return this.evaluate(answer ? node.whenTrue : node.whenFalse, path);
      const reads = testedReads(test);
      return either(
        this.evaluateList([node.whenTrue, node.whenFalse], guarded(path, reads)),
        reads,
      );
    }
    if (ts.isArrayLiteralExpression(node)) {
      const items = this.evaluateList(node.elements, path);
      return node.elements.some(ts.isSpreadElement)
        ? { ...derived(...items), isTruthy: true }
        : { kind: "array", items, site: node, reads: NO_PROPS };
    }
    return this.evaluateOther(node, path);
  }

  private evaluateOther(node: ts.Expression, path: Path): Value {
    if (isStep(node)) return this.sideEffect(path, this.evaluate(node.operand, path));
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = this.evaluate(node.operand, path);
      return node.operator === Kind.ExclamationToken ? negated(operand) : derived(operand);
    }
    if (ts.isTypeOfExpression(node)) {
      const operand = this.evaluate(node.expression, path);
      const type = typeOf(operand);
      const isNot = isNullish(operand) === false ? ["undefined"] : [];
      return type ? constant(type) : { ...dependingOn(testedReads(operand)), isNot };
    }
    if (ts.isTemplateExpression(node)) {
      const spans = node.templateSpans.map(({ expression }) => this.evaluate(expression, path));
      return derived(...spans);
    }
    if (ts.isSpreadElement(node)) return derived(this.evaluate(node.expression, path));
    if (ts.isVoidExpression(node)) {
      this.evaluate(node.expression, path);
      return UNDEFINED;
    }
    if (ts.isAwaitExpression(node))
      return this.sideEffect(path, this.evaluate(node.expression, path));
    if (ts.isDeleteExpression(node)) return this.change(node.expression, path);
    if (ts.isNewExpression(node)) {
      const parts = [node.expression, ...(node.arguments ?? [])];
      return this.sideEffect(path, ...this.evaluateList(parts, path));
    }
    if (ts.isTaggedTemplateExpression(node))
      return this.sideEffect(path, ...this.evaluateList([node.tag, node.template], path));
    switch (node.kind) {
      case Kind.TrueKeyword:
      case Kind.FalseKeyword:
        return constant(node.kind === Kind.TrueKeyword);
      case Kind.NullKeyword:
        return constant(null);
      case Kind.ThisKeyword:
        if (path.call.frame.hasInstance) return INSTANCE;
        break;
      case Kind.RegularExpressionLiteral:
      case Kind.BigIntLiteral:
      case Kind.OmittedExpression:
      case Kind.MetaProperty:
      case Kind.ImportKeyword:
        return UNKNOWN;
    }
    throw new NotUnderstood();
  }

  private evaluateName(node: ts.Identifier | Access, path: Path): Value {
    const flag = this.options.isDevelopment && inDevelopment(node);
    if (ts.isIdentifier(node)) {
      if (node.text === "arguments" || node.text === "eval") throw new NotUnderstood();
      if (node.text === "undefined") return UNDEFINED;
      return this.localValue(node, path) ?? (flag ? constant(flag) : this.moduleValue(node));
    }
    const owner = this.evaluate(node.expression, path);
    return flag && owner.kind === "unknown" ? constant(flag) : this.access(owner, node, path);
  }

  private isCutShort(node: Access | ts.CallExpression, owner: Value): boolean {
    return (
      ts.isOptionalChain(node) && this.check(node.expression, isNullish(owner), owner) === true
    );
  }

  private access(owner: Value, node: Access, path: Path): Value {
    if (this.isCutShort(node, owner)) return UNDEFINED;
    if (ts.isPropertyAccessExpression(node)) {
      const isEnum = owner === UNKNOWN && /^[A-Z]/.test(lastName(node.expression));
      const known = isEnum ? this.moduleValue(node) : UNKNOWN;
      return known.kind === "constant" ? known : this.member(owner, node.name.text, path);
    }
    const inner = ts.isOptionalChain(node) ? guarded(path, testedReads(owner)) : path;
    const key = this.evaluate(node.argumentExpression, inner);
    const isTable = owner.kind === "object" || owner.kind === "array";
    const isKnown = key.kind === "constant" || undefined;
    const answer = isTable ? this.check(node.argumentExpression, isKnown, key) : isKnown;
    if (answer && key.kind === "constant") return this.member(owner, String(key.value), path);
    if (owner.kind === "instance") throw new NotUnderstood();
    const isClosed = owner.kind === "object" && !owner.others && this.isIntact(owner);
    return isClosed ? derived(key, ...partsOfValue(owner)) : derived(owner, key);
  }

  /** Any assignment but a plain statement's. Its target is untracked, or is part of an object. */
  private assign(node: ts.BinaryExpression, path: Path): Value {
    const { left, right } = node;
    if (ts.isCallExpression(right) && right.getText() === `${left.getText()}.bind(this)`)
      return UNKNOWN;
    this.change(left, path);
    return this.sideEffect(path, this.evaluate(right, path));
  }

  private change(written: ts.Expression, path: Path): Value {
    const target = unwrapped(written);
    if (ts.isIdentifier(target) || ts.isOmittedExpression(target)) return this.sideEffect(path);
    if (ts.isArrayLiteralExpression(target)) {
      for (const each of target.elements) this.change(each, path);
      return UNKNOWN;
    }
    if (!isAccess(target)) throw new NotUnderstood();
    const owner = this.evaluate(target.expression, path);
    if (ts.isElementAccessExpression(target))
      return this.sideEffect(path, owner, this.evaluate(target.argumentExpression, path));
    if (owner.kind !== "instance") return this.sideEffect(path, owner);
    if (this.methodNamed(target.name.text)) throw new NotUnderstood();
    return this.sideEffect(path);
  }

  private compare(a: Value, b: Value): Value {
    const [prop, other] = a.prop ? [a.prop, b] : [b.prop, a];
    if (prop && other.kind === "constant") addTo(this.outcome.comparedWith, prop, other.value);
    return booleanOf(equals(a, b), union(testedReads(a), testedReads(b)));
  }

  private operate(node: ts.BinaryExpression, path: Path): Value {
    const { kind } = node.operatorToken;
    const left = this.evaluate(node.left, path);
    const isAnd =
      kind === Kind.AmpersandAmpersandToken || kind === Kind.AmpersandAmpersandEqualsToken;
    const isOr = kind === Kind.BarBarToken || kind === Kind.BarBarEqualsToken;
    if (
      isAnd ||
      isOr ||
      kind === Kind.QuestionQuestionToken ||
      kind === Kind.QuestionQuestionEqualsToken
    ) {
      const test = isAnd ? isTruthy(left) : isOr ? isTruthy(negated(left)) : isNullish(left);
      const goesOn = this.check(node.left, test, left);
      if (goesOn !== undefined) return goesOn ? this.evaluate(node.right, path) : left;
      const reads = testedReads(left);
      const right = this.evaluate(node.right, guarded(path, reads));
      return either([isAnd || isOr ? narrowed(left, isOr) : left, right], reads);
    }
    const right = this.evaluate(node.right, path);
    switch (kind) {
      case Kind.CommaToken:
        return right;
      case Kind.EqualsEqualsEqualsToken:
        return this.compare(left, right);
      case Kind.ExclamationEqualsEqualsToken:
        return negated(this.compare(left, right));
      case Kind.EqualsEqualsToken:
        return this.compareLoosely(left, right);
      case Kind.ExclamationEqualsToken:
        return negated(this.compareLoosely(left, right));
      case Kind.InKeyword: {
        if (left.kind !== "constant" || right.kind !== "object" || !this.isIntact(right)) break;
        const field = right.fields.get(String(left.value));
        if (!field) break;
        const answer = field.presence === "maybe" ? undefined : !field.presence;
        return booleanOf(answer, allReads(field.value));
      }
    }
    return calculate(kind, left, right) ?? derived(left, right);
  }

  private compareLoosely(a: Value, b: Value): Value {
    const other = isNullish(b) ? a : isNullish(a) ? b : undefined;
    if (other) return booleanOf(isNullish(other), testedReads(other));
    const strict = this.compare(a, b);
    return typeOf(a) === "string" && typeOf(b) === "string" ? strict : derived(a, b);
  }

  private evaluateElement(
    node: ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment,
    path: Path,
  ): Value {
    const props = newObject(node);
    const opening = ts.isJsxElement(node) ? node.openingElement : node;
    for (const each of ts.isJsxFragment(opening) ? [] : opening.attributes.properties) {
      if (ts.isJsxSpreadAttribute(each)) this.spread(props, this.evaluate(each.expression, path));
      else props.fields.set(textOf(each.name), this.evaluateAttribute(each, path));
    }
    const written = ts.isJsxSelfClosingElement(node) ? [] : node.children;
    const children = written.flatMap((child) => {
      if (ts.isJsxText(child)) return child.containsOnlyTriviaWhiteSpaces ? [] : [UNKNOWN];
      const expression = ts.isJsxExpression(child) ? child.expression : child;
      return expression ? [this.evaluate(expression, path)] : [];
    });
    const isHanded = this.isHandedProps(node, [{ ...props }, ...children]);
    const component = ts.isJsxFragment(opening)
      ? undefined
      : this.componentOf(opening.tagName, isHanded, path);
    const items =
      component?.kind === "function" ? children : children.map((each) => this.asChild(each));
    const [only, second] = items;
    const list: Value = { kind: "array", items, site: written[0] ?? node, reads: NO_PROPS };
    if (only) props.fields.set("children", { value: second ? list : only });
    return { kind: "element", component, props, reads: NO_PROPS };
  }

  private evaluateAttribute({ name, initializer }: ts.JsxAttribute, path: Path): Field {
    if (!initializer) return { value: constant(true) };
    const node = ts.isJsxExpression(initializer) ? initializer.expression : initializer;
    const value = node ? this.evaluate(node, path) : UNKNOWN;
    if (node && STATE_ATTRIBUTE.test(textOf(name))) {
      const [prop, other] = allReads(value);
      const named = [...this.names.identifiersIn(node).keys()];
      const isAlone =
        named.filter((each) => !/^(props|undefined|Boolean)$/.test(each)).length === 1;
      if (prop && !other && isAlone) this.outcome.shownAsState.add(prop);
    }
    return { value };
  }

  /** Only a component of the same file is followed. One from elsewhere has findings of its own. */
  private componentOf(
    tag: ts.JsxTagNameExpression,
    isHanded: boolean,
    path: Path,
  ): Value | undefined {
    const text = textOf(tag);
    if (/^[a-z][^.]*$/.test(text)) return undefined;
    const value = this.evaluate(tag as ts.Expression, path);
    const isReacts = /^(React\.)?Fragment$|Context\.Provider$/.test(text);
    if (isReacts && allReads(value).size === 0) return undefined;
    if (!ts.isIdentifier(tag) || this.localValue(tag, path)) return derived(value);
    const found = isHanded ? this.names.implementationOf(tag) : undefined;
    if (!found || ts.isClassLike(found.code)) return UNKNOWN;
    const isBeside = found.code.getSourceFile() === this.body.code.getSourceFile();
    const isTopLevel = !ts.findAncestor(found.code.parent, ts.isFunctionLike);
    const isPlain = isBeside && isTopLevel && this.names.assignedDefaults(found.via).length === 0;
    return isPlain ? closure(found.code, start(MODULE)) : UNKNOWN;
  }

  // Calls

  private isHandedProps(node: ts.Node, values: Value[]): boolean {
    const { handedProps } = this.body;
    if (!handedProps.has(node) && values.some((each) => allReads(each).size > 0))
      handedProps.add(node);
    return handedProps.has(node);
  }

  /** `missing` is the value of the parameters that come after `given`. */
  private invoke(callee: Closure, given: Value[], from: Path, missing: Value): Value {
    const { node, variables } = callee;
    if (!node.body || node.asteriskToken) throw new NotUnderstood();
    const isOwnThis = ts.isArrowFunction(node) || ts.isClassLike(node.parent);
    const frame: Frame = {
      parent: callee.frame,
      constants: new Map(),
      stack: [...from.call.frame.stack, node],
      hasInstance: isOwnThis && callee.frame.hasInstance,
    };
    let path: Path = { ...start(frame, guardsOf(from), from.isCertain), variables };
    if (ts.isFunctionExpression(node) && node.name) path = this.bind(node.name, callee, path);
    const parameters = node.parameters.filter(
      ({ name }) => !ts.isIdentifier(name) || name.text !== "this",
    );
    for (const [at, { name, initializer, dotDotDotToken }] of parameters.entries()) {
      const value = dotDotDotToken ? derived(missing, ...given.slice(at)) : (given[at] ?? missing);
      path = this.bind(name, this.orDefault(value, initializer, path), path);
    }
    const { returns } = path.call;
    if (ts.isBlock(node.body)) {
      const end = this.execute(node.body, path);
      if (end) returns.push({ value: UNDEFINED, guards: end.guards });
    } else returns.push({ value: this.evaluate(node.body, path), guards: NO_PROPS });
    const values = returns.map(({ value }) => value);
    const result = either(values, union(...returns.map(({ guards }) => guards)));
    return ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async ? derived(result) : result;
  }

  private callValue(callee: Value, given: Value[], path: Path, missing = UNDEFINED): Value {
    const { stack } = path.call.frame;
    const canFollow =
      callee.kind === "function" && !stack.includes(callee.node) && stack.length <= MAX_CALL_DEPTH;
    if (canFollow) return this.invoke(callee, given, path, missing);
    return this.sideEffect(path, callee, ...given, missing);
  }

  private evaluateCall(node: ts.CallExpression, path: Path): Value {
    const written = unwrapped(node.expression);
    if (written.kind === Kind.SuperKeyword) return UNKNOWN;
    const known = this.knownCallAt(written, path);
    if (known) return this.callKnown(known, node, path);

    const owner = isAccess(written) && this.evaluate(written.expression, path);
    const callee = owner ? this.access(owner, written, path) : this.evaluate(written, path);
    if (owner && callee.prop) addTo(this.outcome.uses, callee.prop, written);
    if (this.isCutShort(node, callee)) return UNDEFINED;
    const inner = ts.isOptionalChain(node) ? guarded(path, testedReads(callee)) : path;
    const given = this.evaluateList(node.arguments, inner);
    const method = lastName(written);
    if (owner && owner.kind === "function" && method === "bind")
      return derived(owner, ...given.filter((each) => each !== INSTANCE));
    // An object of the project may have a method by such a name, so the receiver must be data.
    const isData = owner && owner !== UNKNOWN && !["object", "instance"].includes(owner.kind);
    // A router has a `replace` too, which takes one argument.
    const isPure = PURE_METHOD.test(method) && (method !== "replace" || given.length === 2);
    if (isData && isPure) return this.callMethod(owner, node, given, inner);
    if (callee.kind === "function" && callee.frame === MODULE && !this.isHandedProps(node, given))
      return this.sideEffect(inner, ...given);
    return node.arguments.some(ts.isSpreadElement)
      ? this.callValue(callee, [], inner, derived(...given))
      : this.callValue(callee, given, inner);
  }

  private knownCallAt(callee: ts.Expression, path: Path): KnownCall | undefined {
    const { knownCalls } = this.body;
    if (ts.isIdentifier(callee) && this.localValue(callee, path)) return undefined;
    if (!knownCalls.has(callee)) {
      const symbol = ts.isIdentifier(callee) ? this.names.symbolAt(callee) : undefined;
      const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
      const target = isAlias ? this.names.checker.getAliasedSymbol(symbol) : symbol;
      knownCalls.set(callee, knownCall(callee, target));
    }
    return knownCalls.get(callee);
  }

  private callMethod(owner: Value, node: ts.CallExpression, given: Value[], path: Path): Value {
    const method = lastName(unwrapped(node.expression));
    const [first] = given;
    if (owner.kind === "array" && first && given.length === 1 && this.isIntact(owner)) {
      const byTruth = node.arguments[0]?.getText() === "Boolean";
      const tests = owner.items.map((item) =>
        method === "includes" ? this.compare(item, first) : item,
      );
      const answers = tests.map(isTruthy);
      const isOpen = answers.includes(undefined);
      if (method === "includes" || (method === "some" && byTruth)) {
        const answer = answers.includes(true) || (isOpen ? undefined : false);
        return booleanOf(answer, union(...tests.map(testedReads)));
      }
      if (method === "filter" && byTruth) {
        const items = owner.items.filter((_, at) => answers[at] !== false);
        return isOpen ? derived(...items) : { ...owner, items, site: node };
      }
    }
    return this.callPure([owner, ...given], path, 1);
  }

  /** From `callbacksFrom` on, a function among the operands is called any number of times. */
  private callPure(operands: Value[], path: Path, callbacksFrom: number): Value {
    const data = derived(...operands.filter(({ kind }) => kind !== "function"));
    const inner = guarded(path, data.reads);
    const results = operands.slice(callbacksFrom).flatMap((each) => {
      if (each.kind === "function") return [this.callValue(each, [], inner, data)];
      return each.kind === "constant" ? [] : [this.sideEffect(inner, ...operands)];
    });
    return derived(...operands.filter(({ kind }) => kind !== "function"), ...results);
  }

  private callKnown(known: KnownCall, node: ts.CallExpression, path: Path): Value {
    // A dependency array says when to run again, and is no read.
    const counts: Partial<Record<KnownCall, number>> = {
      memo: 1,
      callback: 1,
      effect: 1,
      "imperative-handle": 2,
    };
    const given = this.evaluateList(node.arguments.slice(0, counts[known]), path);
    const [first = UNDEFINED] = given;
    switch (known) {
      case "memo":
        return this.callValue(first, [], path);
      case "callback":
        return first;
      case "effect":
        this.later.push(() => this.sideEffect(path, this.callValue(first, [], path)));
        return UNDEFINED;
      case "boolean":
        return negated(negated(first));
      case "classes":
        return derived(...given.map((each) => this.asClassName(each)));
      case "pure":
        return /Children\.(map|forEach)/.test(node.expression.getText())
          ? this.callPure(given, path, 1)
          : derived(...given);
      case "themed-props":
        return this.themedProps(given, node) ?? this.sideEffect(path, ...given);
      case "state":
        for (const prop of allReads(derived(...given))) this.outcome.handedOn.add(prop);
        break;
      case "warning":
        if (node.arguments.length === 1 || typeOf(first) === "string")
          this.complain(node, false, path);
        break;
      case "assertion": {
        const answer = this.check(node.arguments[0] ?? node, isTruthy(first), first);
        if (!answer)
          this.complain(node, true, answer === false ? path : guarded(path, testedReads(first)));
        return this.sideEffect(path, ...given.slice(1));
      }
    }
    return this.sideEffect(path, ...given);
  }

  private asClassName(value: Value): Value {
    if (isTruthy(value) === false) return UNDEFINED;
    if (value.kind !== "object" || !this.isIntact(value)) return value;
    return derived(...partsOfValue(value).filter((each) => isTruthy(each) !== false));
  }

  /** `useProps("Name", defaults, props)` or `useThemeProps({ props, name })`. */
  private themedProps(given: Value[], site: ts.Node): Value | undefined {
    const objects = given
      .filter((each) => typeOf(each) !== "string" && !isNullish(each))
      .map((each) => (each.kind === "object" && each.fields.get("props")?.value) || each);
    if (!objects.includes(this.props)) return undefined;
    const merged = newObject(site);
    for (const each of objects) if (each !== this.props) this.spread(merged, each);
    this.spread(merged, this.props);
    return merged;
  }
}

/** `undefined` if the body has something that is not modeled, or is too long to finish. */
export function interpret(
  body: Body,
  props: ObjectValue,
  options: RunOptions = {},
): Outcome | undefined {
  try {
    for (;;) {
      const interpreter = new Interpreter(body, props, options);
      interpreter.run();
      // A run that trusted an object, and then saw it handed to other code, must be done again.
      if (![...interpreter.trusted].some((site) => body.changeable.has(site)))
        return interpreter.outcome;
    }
  } catch (error) {
    if (error instanceof NotUnderstood) return undefined;
    throw error;
  }
}
