// Makes a type enforce a rule that was only in a comment or in the body. The props of the rule move
// into a union where they can. Where they are inherited, or shared with a component that does not
// have the rule, they stay and the union only restricts them.
import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { isIdentifier } from "../messages";
import { labelOf } from "../probe";
import { isUndefined, partsOf, slotOf } from "../read";
import { follow, isNameTaken, toTypeAlias } from "./followers";
import {
  indentAt,
  isMultiline,
  isObjectType,
  outdentRest,
  piecesOf,
  requote,
  separatorOf,
  styleOf,
  unionText,
  type ObjectType,
  type PropText,
  type Style,
} from "./layout";
import { addNever, branchesOf, padUnion } from "./pad-union";
import { Unfixable, type Rewrite, type Site, type Writer } from "./rewrite";
import { isNamedType, isReference, referencesTo, statementOf, withoutParentheses } from "./route";
import {
  declarationsOfProp,
  hasProp,
  isDeclared,
  isShared,
  placesFor,
  type Declared,
} from "./rule-places";
import {
  LEFT_OUT,
  SHAPES,
  unionFor,
  type RuledProp,
  type Rules,
  type State,
  type UnionMember,
} from "./rule-union";

/** A type as it is written, less `undefined`. */
function definedText(node: ts.TypeNode): string {
  const parts = ts.isUnionTypeNode(node) ? node.types : [];
  const kept = parts.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  if (kept.length === parts.length) return node.getText();
  return (kept.length > 1 ? kept : kept.map(withoutParentheses))
    .map((each) => each.getText())
    .join(" | ");
}

/** The whole type of a prop that stays where it is declared, in words that `host` can use. */
function inheritedType(prop: RuledProp, host: ts.Node, site: Site, style: Style): string {
  const [slot] = prop.slots;
  const label = slot ? labelOf(slot.type, site.reading) : "";
  if (/^((string|number|boolean|null|\(\) => void)( \| |$))+$/.test(label)) return label;
  const [node, other] = declarationsOfProp(prop, site);
  const isBeside = node?.getSourceFile() === host.getSourceFile() && !other;
  const isGeneric = ts.findAncestor(node, (each) => isNamedType(each) && !!each.typeParameters);
  const written = isBeside && !isGeneric && ts.isPropertySignature(node) && site.real(node).type;
  if (written && !isMultiline(written)) return definedText(written);
  const base = findNodes(host, isReference).find((each) => hasProp(each, prop.name, site));
  if (!base) return label;
  const indexed = `${site.real(base).getText()}[${requote(JSON.stringify(prop.name), style)}]`;
  return prop.order.includes("null") && label !== "ReactNode"
    ? `Exclude<${indexed}, undefined>`
    : `NonNullable<${indexed}>`;
}

/** The type that has just these states, which are not all of the prop's. */
function narrowedType(prop: RuledProp, kept: State[], whole: () => string, style: Style): string {
  const literalsIn = (states: State[]): string[] =>
    prop.order.filter((each) => states.some(({ literals }) => literals?.includes(each)));
  const join = (literals: string[]): string =>
    literals
      .map((each) => requote(each, style))
      .join(" | ")
      .replace(/^true \| false/, "boolean") || "never";
  const [inside, outside] = [kept, prop.states.filter((each) => !kept.includes(each))].map(
    literalsIn,
  );
  const isListed = kept.every(({ literals }) => literals);
  // Written with `Exclude`, a value that is added to the named type later has a member.
  const isRestOfAlias = (): boolean =>
    kept.some(({ isRest }) => isRest) && prop.isDiscriminant && !whole().includes("|");
  return isListed && !isRestOfAlias()
    ? join(inside ?? [])
    : `Exclude<${whole()}, ${join(outside ?? [])}>`;
}

/** A prop as one member of the union declares it. Nothing, if the member adds nothing to its declaration. */
function writeProp(
  prop: RuledProp,
  states: State[],
  moved: Declared | undefined,
  host: ts.Node,
  site: Site,
): string | undefined {
  const style = styleOf(site.real(host));
  const passed = states.filter((state) => state !== LEFT_OUT);
  const mark = states.includes(LEFT_OUT) ? "?" : "";
  const isWhole = prop.states.every((state) => state === LEFT_OUT || passed.includes(state));
  if (!moved && isWhole && states.length === prop.states.length) return undefined;
  const key = moved
    ? moved.getSourceFile().text.slice(moved.getStart(), moved.name.end)
    : isIdentifier(prop.name)
      ? prop.name
      : requote(JSON.stringify(prop.name), style);
  const written = moved && ts.isPropertySignature(moved) ? moved.type : undefined;
  const whole = (): string =>
    written ? definedText(written) : inheritedType(prop, host, site, style);
  if (moved && isWhole) {
    const rest = moved
      .getSourceFile()
      .text.slice((moved.questionToken ?? moved.name).end, moved.end);
    const isAsWritten = mark || !written || whole() === written.getText();
    const type = isAsWritten ? rest.replace(/[;,]$/, "") : `: ${whole()}`;
    return outdentRest(key + mark + type, indentAt(moved));
  }
  const type = isWhole ? whole() : narrowedType(prop, passed, whole, style);
  // Under `exactOptionalPropertyTypes`, a prop that took an explicit `undefined` must go on taking it.
  const takesUndefined =
    mark &&
    site.program.getCompilerOptions().exactOptionalPropertyTypes &&
    prop.slots.some((slot) => partsOf(slot.type).some(isUndefined));
  return `${key}${mark}: ${takesUndefined ? `${type} | undefined`.replace(/^never \| /, "") : type}`;
}

/** The object type without these members. Empty if nothing is left of it. */
function without(object: ObjectType, removed: ts.Node[]): string {
  const { head, members, tail } = piecesOf(object);
  const kept = members.filter(({ node }) => !removed.includes(node));
  if (kept.length === 0 && /^\{\s*\}$/.test(head + tail)) return "";
  const gap = /^\s*/.exec(members[0]?.before ?? "")?.[0] ?? "";
  const last = members.at(-1)?.node;
  const texts = kept.map(({ node, before, after }, at) => {
    const isLast = at === kept.length - 1 && last && separatorOf(last) === "";
    const code = isLast ? node.getText().replace(/[;,]$/, "") : node.getText();
    return (at === 0 ? gap + before.trimStart() : before) + code + after;
  });
  return head + texts.join("") + tail;
}

/** A name for the props of a component that shares their type, where it can have one. */
function newAliasName(host: ts.Node, { reading }: Site): string | undefined {
  const stem = reading.name.replace(/<.*|\W/g, "");
  const isGeneric = ts.findAncestor(
    host,
    (each) => "typeParameters" in each && !!each.typeParameters,
  );
  const names = isGeneric ? [] : [`${stem}Props`, `Strict${stem}Props`];
  return names.find((name) => !isNameTaken(name, host.getSourceFile()));
}

/** An interface that is only a part of one intersection can stay an interface. */
function onlyIntersectionWith(
  node: ts.InterfaceDeclaration,
  { program }: Site,
): ts.Node | undefined {
  const [use, other] = node.modifiers ? [] : referencesTo(node, program);
  const parameters = node.typeParameters?.map(({ name }) => name.text).join(", ");
  const isSame = use?.getText() === node.name.text + (parameters ? `<${parameters}>` : "");
  return isSame && !other && ts.isIntersectionTypeNode(use.parent) ? use.parent : undefined;
}

/** Intersects `host` with the union. It is an interface or a type node, in the reading's program. */
function writeUnion(
  hosts: ts.Node[],
  rules: Rules,
  members: UnionMember[],
  site: Site,
  rewrite: Rewrite,
): void {
  const [host] = hosts;
  if (!host) throw new Unfixable();
  const target = site.real(host);
  const style = styleOf(target);
  const object = isObjectType(target) && hosts.length === 1 ? target : undefined;
  const moved = rules.props.map((prop) => {
    const [node, other] = declarationsOfProp(prop, site);
    return object && node?.parent === host && !other && isDeclared(node)
      ? site.real(node)
      : undefined;
  });
  const pieces = object ? piecesOf(object).members : [];
  const props = members.map((member) =>
    rules.props.flatMap((prop, at): PropText[] => {
      const code = writeProp(prop, member[at] ?? [], moved[at], host, site);
      const piece = pieces.find(({ node }) => node === moved[at]);
      // The comment goes with the first member that takes the prop in earnest.
      const takes = (each: UnionMember): boolean =>
        !!each[at]?.some(
          ({ literals }) => literals?.some((value) => !/^(false|null)$/.test(value)) ?? true,
        );
      if (code === undefined) return [];
      if (!piece || (members.find(takes) ?? members[0]) !== member) return [{ code }];
      const above = outdentRest(piece.before.trim(), indentAt(piece.node));
      return [{ code, above, after: piece.after.trim() }];
    }),
  );
  const body =
    object &&
    without(
      object,
      moved.filter((node) => node !== undefined),
    );
  if (ts.isInterfaceDeclaration(target)) {
    const whole = onlyIntersectionWith(target, site);
    if (whole) {
      rewrite.replace(target, body || "{}", { pos: target.members.pos - 1, end: target.end });
      const union = unionText(props, indentAt(whole), style);
      return rewrite.replace(whole, `${rewrite.textOf(whole)} & ${union}`);
    }
    const added = unionText(props, indentAt(target), style);
    return toTypeAlias(target, { body, added }, site.program, rewrite);
  }

  const statement = statementOf(target);
  const name = isReference(target) && !isNamedType(statement) && newAliasName(target, site);
  if (name) {
    const indent = indentAt(statement);
    const text = `type ${name} = ${target.getText()} & ${unionText(props, indent, style)}${style.semicolon}`;
    const file = statement.getSourceFile();
    // Line comments above a component may be directives to a linter, so they stay with it.
    const start =
      statement.getFullStart() +
      (/^[^]*\n\s*\n/.exec(file.text.slice(statement.pos, statement.getStart(file, true)))?.[0]
        .length ?? 0);
    rewrite.insert(
      file,
      start,
      start === statement.pos && start > 0 ? `\n\n${indent}${text}\n` : `${indent}${text}\n\n`,
    );
    for (const each of hosts) rewrite.replace(site.real(each), name);
    return;
  }
  for (const node of hosts.map(site.real)) {
    const whole = ts.isIntersectionTypeNode(node.parent) ? node.parent : node;
    const isInUnion = ts.isUnionTypeNode(node.parent);
    const union = unionText(
      props,
      indentAt(whole) + (isInUnion && isMultiline(node) ? "  " : ""),
      style,
    );
    const text =
      body ?? (ts.isUnionTypeNode(node) ? `(${rewrite.textOf(node)})` : rewrite.textOf(node));
    if (text === "") {
      const isAlone = whole === node && !isInUnion && union.startsWith("(");
      // Only an alias can do without the parentheses and still be laid out well.
      if (isAlone && ts.isTypeAliasDeclaration(node.parent))
        rewrite.replace(node, union.slice(1, -1).trimEnd(), node);
      else rewrite.replace(node, union);
    } else {
      rewrite.replace(node, text);
      rewrite.replace(whole, `${rewrite.textOf(whole)} & ${union}`);
    }
  }
}

/** Where the type already has a member for each case, it is enough to forbid props in some of them. */
function padExisting(rules: Rules, site: Site, rewrite: Rewrite): void {
  const { checker, file } = site.reading;
  const [tag, ...others] = rules.props;
  const union = site.route.types
    .filter(ts.isUnionTypeNode)
    .find((node) => tag && node.types.every((branch) => hasProp(branch, tag.name, site)));
  if (!tag || !union) throw new Unfixable();
  for (const { node, members } of branchesOf(union.types, checker)) {
    const slots = members.map((member) => slotOf(member, tag.name, file, checker));
    const admits = (state: State | undefined): boolean =>
      slots.some((slot) =>
        state === LEFT_OUT
          ? slot?.need !== "required"
          : state?.parts.some((part) => slot && checker.isTypeAssignableTo(part, slot.type)),
      );
    const allowed = rules.calls.filter((call) => admits(call[0]) && rules.isAllowed(call));
    const forbidden = others
      .filter((_, at) => allowed.every((call) => !call[at + 1]?.isRest))
      .map(({ name }) => name);
    const isOwn = (name: string): boolean =>
      findNodes(node, isDeclared).some((each) => each.name.getText() === name);
    if (forbidden.some(isOwn)) throw new Unfixable();
    addNever(node, forbidden, site, rewrite);
  }
}

/** `isOfType`: the rule is in a prop's comment, so it holds for every component that has the prop. */
export function enforceRule(rules: Rules, isOfType: boolean, site: Site): Writer[] {
  const names = rules.props.map(({ name }) => name);
  const { program } = site;
  const shapes = SHAPES.map((shape) => unionFor(rules, shape)).sort((a, b) => a.length - b.length);
  const inPlaces = placesFor(rules, isOfType, site).flatMap((hosts) => {
    const writer = (
      members: UnionMember[],
      distributes: boolean,
      helpsWith?: Writer["helpsWith"],
    ): Writer =>
      Object.assign(
        (rewrite: Rewrite) => {
          const starts = [...hosts, ...site.route.values].map(site.real);
          follow(starts, names, { program, rewrite, distributes });
          writeUnion(hosts, rules, members, site, rewrite);
        },
        { helpsWith },
      );
    const [best = [], ...others] = shapes;
    return [
      writer(best, true),
      writer(best, false, ["breaks-code", "not-editable", "no-edit"]),
      ...others.map((members) => writer(members, true, ["rejects-valid"])),
    ];
  });
  const isInShared = (node: ts.Node): boolean =>
    ts.isUnionTypeNode(node) && isShared(site.real(node), rules, site);
  const paddings: Writer[] = [
    padUnion(names, site),
    (rewrite) => padExisting(rules, site, rewrite),
  ];
  const mayPad =
    site.reading.members.length > 1 && (isOfType || !site.route.types.some(isInShared));
  return [...(mayPad ? paddings : []), ...inPlaces];
}
