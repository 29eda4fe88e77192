import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { argumentOf, show } from "./helper-moves";
import type { Move } from "./move";
import { printType } from "./print-type";
import { textOf, unionOf } from "./rewrite";
import { single, substitute, type Bindings } from "./substitute";

/** Asks the compiler which branch a condition takes, and what it infers on the way. */
export function decideMove(checker: ts.TypeChecker, node: ts.ConditionalTypeNode): Move {
  const { checkType, extendsType, trueType, falseType } = node;
  const inferred = findNodes(extendsType, ts.isInferTypeNode).map((one) => one.typeParameter.name);
  const names = inferred.map(({ text }) => text);
  return {
    kind: "decide",
    node,
    questions: [`${textOf(checkType)} extends ${textOf(extendsType)} ? [${names.join()}] : 0`],
    make([answer], asked) {
      const title = "Each conditional type picks one of its branches.";
      if (!answer || !asked.isTupleType(answer)) {
        const note = `${show(checkType)} does not fit ${show(extendsType)}`;
        return { text: textOf(falseType), title, note };
      }
      const values = asked
        .getTypeArguments(answer as ts.TypeReference)
        .map((type) => argumentOf(asked, type, printType(asked, type)));
      const bindings: Bindings = new Map(
        inferred.map((name, index) => [
          checker.getSymbolAtLocation(name),
          values[index] ?? single("unknown"),
        ]),
      );
      const found = values.map(({ text }, index) => `, and \`${names[index]}\` is \`${text}\``);
      const note = `${show(checkType)} fits ${show(extendsType)}${found.join("")}`;
      return { text: substitute(checker, trueType, bindings), title, note };
    },
  };
}

export function dropNeverMove(node: ts.UnionTypeNode, kept: ts.TypeNode[]): Move {
  const title = "`never` adds nothing to a union, so it drops out.";
  return { kind: "drop-never", node, make: () => ({ text: unionOf(kept.map(textOf)), title }) };
}
