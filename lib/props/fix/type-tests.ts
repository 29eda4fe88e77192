// A file of calls that keeps each rule from being lost: the valid ones, and wrong ones that must not compile.
import ts from "typescript";
import { errorsIn } from "../../compiler/diagnostics";
import { SNIPPET_PATH } from "../../compiler/open-snippet";
import { lineAt } from "../../compiler/syntax";
import { groupBy, unique } from "../../support/lists";
import { capitalize, TYPE_TESTS_MARK } from "../messages";
import {
  baseCall,
  casesOf,
  createNamer,
  element,
  isAdmitted,
  isRuled,
  judge,
  objectLiteral,
  propGroups,
  propsOf,
  sizeOf,
  TEXT_CODE,
  toCall,
  type Call,
} from "../probe";
import { namesUsedIn, runTask, type Reading } from "../read";
import { findRules, pointsToTry } from "../rules";
import type { FixStep } from "./cost";
import { examineIfRuled, type Target, type Version } from "./workspace";

const HEADER = `${TYPE_TESTS_MARK}
// They pass when this file compiles, and nothing in it runs. The next run replaces it.`;
const PROP_TYPE = `type PropOf<Props, Name> = Props extends unknown
  ? NonNullable<Props[Name & keyof Props]>
  : never;`;
const EXPECT_ERROR = "// @ts-expect-error";
const MAX_CALLS = 8;

interface Line {
  /** Statements, on one line. */
  code: string;
  isValid: boolean;
}

interface Suite {
  name: string;
  /** As in `import { binding } from "…"`. */
  binding: string;
  from: string;
  constants: string[];
  rules: { sentence: string; lines: Line[] }[];
}

function suiteFor(
  target: Target,
  version: Version,
  from: string,
  nameFor: (wish: string) => string,
): Suite[] {
  const examined = target.exported === undefined ? undefined : examineIfRuled(target, version);
  if (examined?.reading.receiver.kind !== "component") return [];
  const { reading, compiler } = examined;
  const [head = "", ...rest] = capitalize(target.name).split(".");
  const local = nameFor(head);
  const tag = [local, ...rest].join(".");

  const constants = new Map<string, { name: string; type: string }>();
  const isPortable = (type: string, { scope }: Reading): boolean =>
    namesUsedIn(type, scope()).length === 0 && !/import\(|\$|\bReact\./.test(type);
  function entriesOf(call: Call): Parameters<typeof objectLiteral>[0] {
    return call.map(({ name, sample: { code, type, isLiteral } }) => {
      if (type === undefined)
        return { name, code: code ?? "", isText: code === TEXT_CODE && !isLiteral };
      const declared = isPortable(type, reading)
        ? type
        : `PropOf<React.ComponentProps<typeof ${tag}>, ${JSON.stringify(name)}>`;
      const constant = constants.get(name + declared) ?? { name: nameFor(name), type: declared };
      constants.set(name + declared, constant);
      return { name, code: constant.name };
    });
  }
  const oneLine = (code: string): string => code.replace(/,\n\}/g, " }").replace(/\s*\n\s*/g, " ");

  const found = runTask(compiler, findRules(reading)).rules;
  const rules = propGroups(reading)
    .filter(isRuled)
    .flatMap((group) => {
      const rule = found.find(({ props }) => props.some((name) => propsOf(group).includes(name)));
      if (!rule) return [];
      const cases = casesOf(group);
      const points = pointsToTry(group.keys, cases, rule.clauses).sort(
        (a, b) => sizeOf(a) - sizeOf(b),
      );
      const lines = [true, false].flatMap((isValid) => {
        const calls = points
          .filter((point) => isAdmitted(point, cases) === isValid)
          .slice(0, MAX_CALLS)
          .map((point) => [...baseCall(reading, propsOf(group)), ...toCall(point, group.keys)]);
        const verdicts = runTask(
          compiler,
          judge(
            reading,
            calls.map((call) => ({ call, form: "inline" })),
          ),
        );
        const sure = calls.filter((_, at) => verdicts[at]?.compiles === isValid).map(entriesOf);
        const spread = isValid || rule.holds === "inline" ? [] : sure.slice(-1);
        return [
          ...sure.map((entries) => element(tag, entries)),
          ...spread.map((entries) => `<${tag} {...(${objectLiteral(entries)} as const)} />;`),
        ].map((code) => ({ code: oneLine(code), isValid }));
      });
      return [{ sentence: rule.sentence.replace(/\s+/g, " "), lines }];
    });
  const binding = unique([target.exported, local]).join(" as ");
  if (rules.length === 0) return [];
  return [
    {
      name: nameFor(`test${tag.replaceAll(".", "")}`),
      binding,
      from,
      constants: [...constants.values()].map(({ name, type }) => `declare const ${name}: ${type};`),
      rules,
    },
  ];
}

function writeFile(suites: Suite[], dropped: ReadonlySet<string>, needsReact: boolean): string {
  const functions = suites.map(({ name, rules }) => {
    const parts = rules.map(({ sentence, lines }) =>
      [
        `// ${sentence}`,
        ...lines
          .filter(({ code }) => !dropped.has(code))
          .flatMap(({ code, isValid }) => (isValid ? [code] : [EXPECT_ERROR, code])),
      ].join("\n  "),
    );
    return `export function ${name}(): void {\n  ${parts.join("\n\n  ")}\n}`;
  });
  const constants = suites.flatMap((suite) => suite.constants).join("\n");
  const usesPropType = constants.includes("PropOf<");
  const react = needsReact ? "import" : usesPropType && "import type";
  const imports = [
    ...(react ? [`${react} * as React from "react";`] : []),
    ...groupBy(suites, ({ from }) => from).map(
      (same) =>
        `import { ${same.map(({ binding }) => binding).join(", ")} } from ${JSON.stringify(same[0].from)};`,
    ),
  ];
  const sections = [
    HEADER,
    imports.join("\n"),
    usesPropType ? PROP_TYPE : "",
    constants,
    ...functions,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/**
 * Tests for every rule of the exported components, to be saved at `path`. `undefined` if there are
 * none. The file is compiled, and a call that does not do there what it did in the trial is left out.
 */
export function* writeTypeTests(
  targets: Target[],
  version: Version,
  { path, specifierOf }: { path: string; specifierOf(file: string): string },
): Generator<FixStep, string | undefined> {
  const nameFor = createNamer(["React", "PropOf"]);
  const suites: Suite[] = [];
  for (const target of targets) {
    yield { path: target.path, edits: [], reading: { name: target.name, path: target.path } };
    suites.push(...suiteFor(target, version, specifierOf(target.path), nameFor));
  }
  if (suites.length === 0) return undefined;
  const needsReact = version.program.getCompilerOptions().jsx === ts.JsxEmit.React;
  const draft = writeFile(suites, new Set(), needsReact);
  const { program, file } = version.compilerAt(path).compile({ [SNIPPET_PATH]: draft });
  const lines = draft.split("\n").map((line) => line.trim());
  const failing = errorsIn(program, file(SNIPPET_PATH)).map(({ start = 0 }) => {
    const at = lineAt(file(SNIPPET_PATH), start) - 1;
    return lines[lines[at] === EXPECT_ERROR ? at + 1 : at] ?? "";
  });
  return writeFile(suites, new Set(failing), needsReact);
}
