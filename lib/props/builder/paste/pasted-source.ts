// Makes pasted text into a file that compiles, and finds what in it the reader means.
import ts from "typescript";
import type { Compiler } from "../../../compiler/compiler";
import { findNodes, parse } from "../../../compiler/syntax";
import { unique } from "../../../support/lists";
import { TYPE_PARAMETER_KEY } from "../../form";
import { dependenciesOf, listSubjects, topLevelDeclarations } from "../../read";
import { findReactNames, typeNamesIn, writeImports } from "../react-imports";
import { withoutComments } from "../type-source";
import { declareStandIn } from "./stand-ins";

type Shape = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

const PATH = "/pasted.tsx";
const ANY_TYPE = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** Gives a declaration to a bare object type, or to the bare lines of one. */
export function asDeclarations(text: string): string {
  const code = withoutComments(text).trimEnd();
  if (/^\s*[{|(]/.test(code)) return `type Props = ${code}`;
  const isBareLines = /^\s*(readonly\s+)?([^\s:?(]+|"[^"]*"|'[^']*')\s*\??\s*[:(]/.test(code);
  return isBareLines ? `type Props = { ${code}\n}` : code;
}

/**
 * Imports what the code uses and does not declare: from React, or else from nowhere, which makes it
 * as opaque as any import that cannot be resolved. Every line keeps its number.
 */
export function withMissingImports(compiler: Compiler, code: string): string {
  const declared = topLevelDeclarations(parse(code));
  const isMissing = (name: string): boolean => !declared.has(name);
  const values = findNodes(parse(code), ts.isCallExpression).map((call) =>
    call.expression.getText(),
  );
  const fromReact = findReactNames(compiler, code).filter(isMissing);
  const wrappers = ["forwardRef", "memo"].filter(
    (name) => values.includes(name) && isMissing(name),
  );
  const usesReact = isMissing("React") && /\bReact\./.test(code);
  const imports =
    writeImports(fromReact.filter((name) => name !== "React")) +
    (usesReact ? `import * as React from "react";` : "") +
    (wrappers.length > 0 ? `import { ${wrappers.join(", ")} } from "react";` : "");
  const source = imports.replaceAll("\n", " ") + code;

  const { checker, file } = compiler.compile({ [PATH]: source });
  const unknown = typeNamesIn(file(PATH))
    .filter((name) => !checker.resolveName(name.text, name, ANY_TYPE, false))
    .map(({ text }) => text)
    .filter((name) => name !== "const" && name !== "globalThis" && isMissing(name));
  if (unknown.length === 0) return source;
  return `import type { ${unique(unknown).join(", ")} } from "./not-pasted";${source}`;
}

/** The last declaration named like props, or else the last that no other one uses. */
function chooseShape(file: ts.SourceFile): Shape | undefined {
  const shapes = file.statements.filter(
    (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
  const declarations = topLevelDeclarations(file);
  const isUsed = (shape: Shape): boolean =>
    shapes.some(
      (other) =>
        other !== shape && dependenciesOf([other.name.text], declarations).has(shape.name.text),
    );
  const isNamedProps = ({ name }: Shape): boolean => name.text.endsWith("Props");
  const roots = shapes.filter((shape) => !isUsed(shape));
  return roots.findLast(isNamedProps) ?? shapes.findLast(isNamedProps) ?? roots.at(-1) ?? shapes[0];
}

export interface Choice {
  name: string;
  /** For a generic type: code that declares `INSTANCE`, which is read in its place. */
  instance?: string;
}

export const INSTANCE = "$Pasted";

/** An open parameter becomes a type of the same name: its bound, or else a stand-in. */
function toChoice({ name: { text: name }, typeParameters }: Shape): Choice {
  const open = (typeParameters ?? []).filter((parameter) => !parameter.default);
  if (open.length === 0) return { name };
  const aliases = open.map(({ name: { text }, constraint }) =>
    constraint
      ? `type ${text} = ${constraint.getText()};`
      : declareStandIn({ name: text, original: TYPE_PARAMETER_KEY + text }),
  );
  const given = open.map((parameter) => parameter.name.text).join(", ");
  return { name, instance: ["", ...aliases, `type ${INSTANCE} = ${name}<${given}>;`].join("\n") };
}

/** What to read, the likeliest first. A component comes before its props, which it may alter. */
export function listChoices(compiler: Compiler, source: string): Choice[] {
  const shape = chooseShape(parse(source));
  const declarations = topLevelDeclarations(parse(source));
  const components = listSubjects(compiler, { source })
    .filter(({ kind, name }) => kind === "component" && /^\p{Lu}/u.test(name))
    .map(({ name }) => ({ name }));
  if (!shape) return components;
  const isOpen = !!toChoice(shape).instance;
  const users = components.filter(({ name }) =>
    dependenciesOf([name], declarations).has(shape.name.text),
  );
  // A generic type keeps the name of its parameter, where its component would be read with `string`.
  if (isOpen && shape.name.text.endsWith("Props")) return [toChoice(shape), ...users];
  const first = shape.name.text.endsWith("Props") ? users : components;
  return [...first, toChoice(shape)];
}
