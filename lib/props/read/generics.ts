import ts from "typescript";
import { importsFrom, namesUsedIn } from "./scope";
import { signaturesOf } from "../table/signatures";
import { combinations, unique } from "../../support/lists";
import type { Task } from "./task";
import type { Named } from "./subject";
import { choicesFor, presetOf, propsTypedAs } from "../rules/type-arguments";

/** One overload, or a generic one with one choice of type arguments. */
export interface Instance {
  signature: ts.Signature;
  /** Optional props that must be passed for these type arguments to be inferred. */
  pinned: string[];
}

const MAX_INSTANCES = 16;
/** With more parameters than this that choose among literals, only the first is varied. */
const MAX_CHOOSING = 2;

/**
 * A value cannot have the type `T`, so generic signatures are read with stock type arguments, in a
 * program of their own. The calls still leave `T` to be inferred.
 */
export function* instantiate(
  named: Named,
  signatures: ts.Signature[],
  propsOf: (signature: ts.Signature) => ts.Type | undefined,
): Task<{ named: Named; instances: Instance[]; assumed: string[] }> {
  const scope = named.scope();
  const assumed: string[] = [];
  const wishes = signatures.flatMap((signature) => {
    const parameters = signature.typeParameters ?? [];
    const all = parameters.map((parameter) => choicesFor(parameter, signature, named));
    const choosing = parameters.filter((_, index) => (all[index]?.length ?? 0) > 1);
    const held = choosing.length > MAX_CHOOSING ? choosing.slice(1) : [];
    const lists = parameters.map((parameter, index) =>
      held.includes(parameter) ? [presetOf(parameter, named)] : (all[index] ?? []),
    );
    assumed.push(
      ...held.flatMap((parameter) => propsTypedAs(parameter, propsOf(signature), named.checker)),
    );
    return combinations(lists, MAX_INSTANCES).map((chosen) => {
      const names = parameters.map(({ symbol }) => symbol.name);
      const aliases = names.map((name, index) => `type ${name} = ${chosen[index]}; `).join("");
      const pinned = parameters.flatMap((parameter, index) => {
        const isPreset = chosen[index] === presetOf(parameter, named);
        const isChoice = (lists[index]?.length ?? 0) > 1 && !isPreset;
        return isChoice ? propsTypedAs(parameter, propsOf(signature), named.checker) : [];
      });
      const generics = names.length > 0 ? `<${names.join(", ")}>` : "";
      return {
        signature,
        pinned,
        text: `{ ${aliases}type $Instance = typeof $subject${generics}; }\n`,
      };
    });
  });
  const code =
    `declare const $subject: ${named.isValue ? "typeof " : ""}${named.name};\n` +
    wishes.map(({ text }) => text).join("");
  const path = `/instances-${named.name.replace(/\W/g, "_")}.tsx`;
  const text = importsFrom(scope, namesUsedIn(code, scope)) + code;
  const { checker, file } = yield {
    files: { [scope.path]: scope.text, [path]: text },
    options: scope.options,
  };

  const blocks = file(path).statements.filter(ts.isBlock);
  // The reader's file was parsed again, so a declaration is known by its text.
  const textOf = ({ declaration }: ts.Signature): string | undefined =>
    declaration && declaration.pos >= 0 ? declaration.getText() : undefined;
  const instances = wishes.flatMap(({ signature, pinned }, index) => {
    const alias = blocks[index]?.statements.findLast(ts.isTypeAliasDeclaration);
    const found = alias ? signaturesOf(checker.getTypeFromTypeNode(alias.type)) : [];
    return found
      .filter((each) => !each.typeParameters && textOf(each) === textOf(signature))
      .map((each) => ({ signature: each, pinned }));
  });
  const source = file(scope.path);
  const hiddenLines = source.getLineAndCharacterOfPosition(scope.offset).line;
  return {
    named: { ...named, checker, file: source, source, hiddenLines },
    instances,
    assumed: unique(assumed),
  };
}
