import ts from "typescript";
import { isLibraryFile, type Compiler } from "../../compiler/compiler";
import { openSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import type { SubjectChoice } from "../model";
import { dependenciesOf, topLevelDeclarations } from "./declarations";
import { isAny, membersIn, propertiesOf } from "./members";
import { withOpaqueImports } from "./opaque-imports";
import { propsTypeIn, propsTypeOf, receiverOf, signaturesOf } from "./receiver";
import { openScope } from "./scope";
import { declaredIn, type Subject } from "./subject";

type Found = Pick<SubjectChoice, "kind"> & { types: (ts.Type | undefined)[]; isOpen?: boolean };

function readSubjectKind({ name, type, isValue, checker }: Subject): Found | undefined {
  // A type that is written on a variable has no name to choose it by.
  if (!isValue) return /^[^<]+$/.test(name) ? { kind: "type", types: [type] } : undefined;
  const isPlainClass = (signature: ts.Signature): boolean =>
    !signature.getReturnType().getProperty("props");
  const signatures = signaturesOf(type);
  if (signatures.length === 0 || type.getConstructSignatures().some(isPlainClass)) return undefined;
  const receiver = receiverOf({ name, type, isValue, checker });
  // A hook's options may come after a key.
  const propsOf = (each: ts.Signature): ts.Type | undefined =>
    receiver ? propsTypeIn(each, receiver, checker) : propsTypeOf(each);
  const types = signatures.map(propsOf);
  // Such props have no members until their type arguments are known.
  const isConditional = (props?: ts.Type): boolean =>
    props?.isIntersection()
      ? props.types.some(isConditional)
      : !!props && (props.flags & ts.TypeFlags.Conditional) !== 0;
  return { kind: "component", types, isOpen: types.some(isConditional) };
}

/** A function that takes a `Date` or a DOM event has no props of the reader's to show. */
function hasOwnProps(props: ts.Symbol[]): boolean {
  return props.some(
    ({ declarations }) =>
      !declarations?.length ||
      declarations.some((node) => !isLibraryFile(node.getSourceFile().fileName)),
  );
}

/** The snippet's object types, components and functions of one object, best default first. */
export function listSubjects(compiler: Compiler, snippet: Snippet): SubjectChoice[] {
  const { checker, sourceFile, offset } = openSnippet(
    compiler,
    withOpaqueImports(compiler, snippet),
  );
  const declarations = topLevelDeclarations(sourceFile);
  const file = {
    checker,
    file: sourceFile,
    source: sourceFile,
    hiddenLines: 0,
    scope: () => openScope(snippet),
  };
  const usable = declaredIn(file).flatMap((subject) => {
    const { name, node } = subject;
    const found = readSubjectKind(subject);
    if (!found) return [];
    const types = found.types.flatMap((type) => type ?? []);
    const members = types.flatMap((type) => membersIn(type, checker));
    const props = members.flatMap(({ type }) => propertiesOf(type, checker));
    const isComponentName = /^[A-Z]/.test(name);
    if (types.some(isAny) || (!found.isOpen && props.length === 0)) return [];
    if (!isComponentName && !hasOwnProps(props)) return [];
    return [{ name, kind: found.kind, members, isComponentName, isVisible: node.end > offset }];
  });
  const buildingBlocks = new Set(
    usable
      .filter(({ kind }) => kind === "type")
      .flatMap(({ name }) => [...dependenciesOf([name], declarations)].slice(1)),
  );
  // Most telling first. Among equals, source order stands.
  const merits = (subject: (typeof usable)[number]): boolean[] => [
    subject.isVisible,
    !buildingBlocks.has(subject.name),
    subject.members.length > 1,
    subject.name.endsWith("Props"),
    subject.kind === "component" && subject.isComponentName,
    subject.kind === "type",
  ];
  const score = (subject: (typeof usable)[number]): number =>
    merits(subject).reduce((sum, merit) => sum * 2 + Number(merit), 0);
  return usable.sort((a, b) => score(b) - score(a)).map(({ name, kind }) => ({ name, kind }));
}
