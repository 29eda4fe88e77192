// Turns an answer and its behaviour checks into what the sandbox runs.
import ts from "typescript";
import { insertTicks } from "../../compiler/insert-ticks";
import { RUN_OPTIONS } from "../../compiler/run-options";
import { parse } from "../../compiler/syntax";
import { isAmbient, nameOf } from "./declarations";
import { givenNames } from "./givens";
import type { GradedPart } from "./graded-part";
import { behaviourTitles } from "./parse-cases";
import type { Script } from "./sandbox/protocol";
import type { FixRules } from "./types";

const TICK = "exactlyOne$tick";
const WATCH = "exactlyOne$watch";

function toLoader(source: string, before = "", after = ""): string {
  const { outputText } = ts.transpileModule(source, {
    fileName: "file.tsx",
    compilerOptions: RUN_OPTIONS,
    transformers: { after: [insertTicks(TICK, () => 0)] },
  });
  // The inner block lets the code declare a `require` of its own.
  const body = [before, outputText, after].join("\n");
  return `function (exports, require, ${TICK}, ${WATCH}) { "use strict"; {\n${body}\n} }`;
}

/** A scratch line may throw, or use a `declare const` that has no value, and must cost nothing. */
function shield(statement: ts.Statement): string {
  const text = statement.getText();
  if (isAmbient(statement)) return text;
  if (ts.isExportAssignment(statement)) return "";
  if (ts.isVariableStatement(statement)) {
    const declarations = statement.declarationList.declarations.map((node) => node.getText());
    return `try { var ${declarations.join(", ")}; } catch {}`;
  }
  const isDeclaration = nameOf(statement) !== undefined || /^(import|export)\b/.test(text);
  return isDeclaration ? text : `try { ${text} } catch {}`;
}

/** The checks may import any of the starter's values, and see each use of its functions. */
function exposeGivens(rules: FixRules): [before: string, after: string] {
  const { statements } = parse(rules.start);
  const before: string[] = [];
  const after: string[] = [];
  for (const name of givenNames(rules)) {
    const values = statements.filter(
      (s) =>
        nameOf(s) === name &&
        (ts.isFunctionDeclaration(s) || ts.isVariableStatement(s) || ts.isClassDeclaration(s)),
    );
    if (values.length === 0) continue;
    if (values.every(isAmbient))
      before.push(`const ${name} = exports.${name} = ${WATCH}("${name}");`);
    else if (values.every(ts.isFunctionDeclaration))
      before.push(`${name} = ${WATCH}("${name}", ${name});`);
    after.push(`exports.${name} ??= ${name};`);
  }
  return [before.join("\n"), after.join("\n")];
}

let lastBehaviour: { source: string; loader: string } | undefined;

export function writeScript(rules: FixRules, answer: ts.SourceFile, part: GradedPart): Script {
  const source = answer.statements.map((s) => (part.has(s) ? s.getText() : shield(s))).join(";\n");
  if (lastBehaviour?.source !== rules.behaviour) {
    lastBehaviour = { source: rules.behaviour, loader: toLoader(rules.behaviour) };
  }
  return {
    answer: toLoader(source, ...exposeGivens(rules)),
    behaviour: lastBehaviour.loader,
    checkCount: behaviourTitles(rules.behaviour).length,
  };
}
