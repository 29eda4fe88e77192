// Generates components, and renders them with real React to confirm each "has no effect".
import { transformSync } from "esbuild";
import fc from "fast-check";
/* eslint-disable no-restricted-imports -- React is the judge here, and ships nowhere. */
import * as React from "react";
import * as runtime from "react/jsx-runtime";
/* eslint-enable no-restricted-imports */
import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { nodeCompiler } from "../../../compiler/node-compiler";
import { openSnippet } from "../../../compiler/open-snippet";
import { symbolOfSubject } from ".";
import { readBody, type BodyRule } from "./read-body";

const TYPE = `type Props = { href?: string; label?: string; on?: boolean; mode?: "a" | "b" | "c"; count?: number };`;
const VALUES: Record<string, unknown[]> = {
  href: [undefined, "", "/home"],
  label: [undefined, "", "Save"],
  on: [undefined, false, true],
  mode: [undefined, "a", "b", "c"],
  count: [undefined, 0, 2],
};
const NAMES = Object.keys(VALUES);

const prop = fc.constantFrom(...NAMES);
const from = <T extends unknown[]>(
  write: (...parts: T) => string,
  ...parts: { [K in keyof T]: fc.Arbitrary<T[K]> }
) => fc.tuple<T>(...parts).map((each) => write(...each));

// `world.flag` stands for state, and `world.log` for any side effect.
const { test, value, statement } = fc.letrec<Record<"test" | "value" | "statement", string>>(
  (tie) => ({
    test: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: prop },
      from((name) => `${name} === undefined`, prop),
      from((name) => `${name} != null`, prop),
      from((name) => `typeof ${name} === "string"`, prop),
      fc.constantFrom(`mode === "a"`, `mode !== "b"`, `["a", "c"].includes(mode)`, "on === false"),
      fc.constantFrom("world.flag", "box.isOn", "count > 1", `"href" in props`, "out"),
      from((a) => `!(${a})`, tie("test")),
      from((a, b) => `(${a} && ${b})`, tie("test"), tie("test")),
      from((a, b) => `(${a} || ${b})`, tie("test"), tie("test")),
    ),
    value: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: prop },
      fc.constantFrom(`"text"`, "null", "out", "box.value"),
      from((c, a, b) => `(${c} ? ${a} : ${b})`, tie("test"), tie("value"), tie("value")),
      from((c, a) => `(${c} && ${a})`, tie("test"), tie("value")),
      from((a, b) => `(${a} ?? ${b})`, tie("value"), tie("value")),
      from((a, b) => `(${a} || ${b})`, tie("value"), tie("value")),
      from((a) => `<b>{${a}}</b>`, tie("value")),
      from((a) => `<i title={String(${a})} />`, tie("value")),
      from((c, a) => `pick(${c}, ${a})`, tie("test"), tie("value")),
      from((c, a) => `<Inner isShown={${c}} shown={${a}} />`, tie("test"), tie("value")),
      from((a) => `[1].map((key) => <u key={key}>{${a}}</u>)`, tie("value")),
      from((a, b) => `({ a: ${a}, ...{ b: ${b} } }).b`, tie("value"), tie("value")),
      from(
        (c, a, b) => `({ a: ${a}, ...(${c} && { a: ${b} }) }).a`,
        tie("test"),
        tie("value"),
        tie("value"),
      ),
      from((c, a) => `<i {...(${c} ? { id: String(${a}) } : null)} />`, tie("test"), tie("value")),
      from((a, b) => `({ a: ${a}, b: ${b} })[mode]`, tie("value"), tie("value")),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      from((a) => `out = ${a};`, tie("value")),
      from((c, a) => `if (${c}) return ${a};`, tie("test"), tie("value")),
      from((c, a) => `if (${c}) { ${a} }`, tie("test"), tie("statement")),
      from(
        (c, a, b) => `if (${c}) { ${a} } else { ${b} }`,
        tie("test"),
        tie("statement"),
        tie("statement"),
      ),
      from(
        (a, b, c) => `switch (mode) { case "a": ${a} case "b": ${b} break; default: ${c} }`,
        tie("statement"),
        tie("statement"),
        tie("statement"),
      ),
      from((c, a) => `switch (1) { case 1: if (${c}) break; ${a} }`, tie("test"), tie("statement")),
      from(
        (c, a) => `for (const n of [1, 2]) { ${a} if (${c}) break; }`,
        tie("test"),
        tie("statement"),
      ),
      from((a) => `try { ${a} } finally { }`, tie("statement")),
      from((a) => `(() => { ${a} })();`, tie("statement")),
      from((a) => `world.later(() => ${a});`, tie("value")),
      from((a) => `world.log(${a});`, tie("value")),
      from((a) => `box.value = ${a};`, tie("value")),
      from((a) => `out ||= ${a};`, tie("value")),
      fc.constant("world.turnOn(box);"),
      from((c) => `if (${c}) throw new Error("no");`, tie("test")),
    ),
  }),
);

const HELPERS = `
declare const world: any;
function pick(isOn: unknown, picked: any) { if (!isOn) return null; return picked; }
function Inner({ isShown, shown }: any) { return isShown ? <s>{shown}</s> : null; }`;

const component = fc
  .tuple(
    fc.constantFrom("mode", `mode = "a"`, `mode = "b"`),
    fc.constantFrom("on", "on = true", "on = false"),
    fc.constantFrom("label", "label = href"),
    fc.array(statement, { maxLength: 3 }),
    fc.tuple(test, value, value),
    fc.boolean(),
  )
  .map(([mode, on, label, statements, [shown, a, b], isClass]) => {
    const body = `
      const { href, count, ${mode}, ${on}, ${label} } = props;
      const box = { isOn: false, value: ${b.includes("box") || b.includes("out") ? "null" : b} };
      let out = null;
      ${statements.join("\n")}
      return <p>{out}{${shown} ? ${a} : null}</p>;`;
    return isClass
      ? `class NAME extends React.Component<Props> { render() { const props = this.props; ${body} } }`
      : `function NAME(props: Props) { ${body} }`;
  });

const world = {
  flag: false,
  seen: [] as unknown[],
  waiting: [] as (() => unknown)[],
  log: (logged: unknown) => world.seen.push(show(logged)),
  later: (task: () => unknown) => world.waiting.push(task),
  turnOn: (box: { isOn: boolean }) => (box.isOn = true),
};

const show = (node: unknown) =>
  typeof node === "object" && node ? renderToStaticMarkup(node as React.ReactNode) : String(node);

/** All that can be seen of one render. */
function observe(Component: React.ElementType, props: object, flag: boolean) {
  Object.assign(world, { flag, seen: [], waiting: [] });
  try {
    world.seen.push(renderToStaticMarkup(React.createElement(Component, props)));
  } catch (error) {
    if ((error as Error).message !== "no") throw error;
    world.seen.push("thrown");
  }
  for (const task of world.waiting) world.log(task());
  return world.seen.join("|");
}

/** Every call in which the rule's gates are broken, without the rule's own prop. */
function callsBreaking({ prop: own, gates }: BodyRule) {
  return NAMES.filter((name) => name !== own.name).reduce<object[]>(
    (calls, name) => {
      const gate = gates.find((each) => each.prop.name === name);
      const values = (VALUES[name] ?? []).filter(
        (each) =>
          !gate ||
          gate.breaking.some(({ kind, literal }) =>
            each === undefined
              ? kind === "absent"
              : name === "on" || name === "mode"
                ? literal === JSON.stringify(each)
                : kind === (each ? "set" : "empty"),
          ),
      );
      return calls.flatMap((call) =>
        values.map((each) => (each === undefined ? call : { ...call, [name]: each })),
      );
    },
    [{}],
  );
}

it("says that a prop has no effect only where React renders the same with and without it", () => {
  const numRuns = Number(process.env.BODY_RUNS ?? 100);
  const bodies = fc.sample(component, { seed: 22, numRuns });
  const names = bodies.map((_, at) => `C${at}`);
  const source = [TYPE, HELPERS, ...bodies.map((each, at) => each.replace("NAME", `C${at}`))].join(
    "\n",
  );
  const { sourceFile, checker } = openSnippet(nodeCompiler(), {
    source: `import * as React from "react";\n${source}`,
  });
  const { code } = transformSync(`${source}\nexport default { ${names.join()} };`, {
    loader: "tsx",
    jsx: "automatic",
    format: "cjs",
  });
  const module = { exports: { default: {} as Record<string, React.ElementType> } };
  new Function("module", "require", "React", "world", code)(module, () => runtime, React, world);

  const confirmed = { ignored: 0, throws: 0, warns: 0 };
  for (const [at, name] of names.entries()) {
    const Component = module.exports.default[name] ?? "div";
    const symbol = symbolOfSubject({ name, source: sourceFile, checker });
    for (const rule of readBody(symbol, checker)?.rules ?? []) {
      const own = rule.prop.name;
      const given = (VALUES[own] ?? []).slice(1);
      for (const call of callsBreaking(rule)) {
        for (const flag of [false, true]) {
          const without = observe(Component, call, flag);
          const seen = (rule.effect === "ignored" ? given : given.filter(Boolean)).map((each) =>
            observe(Component, { ...call, [own]: each }, flag),
          );
          const isTrue =
            rule.effect === "ignored"
              ? seen.every((each) => each === without)
              : (rule.isMissing ? [without] : seen).every((each) => each.includes("thrown"));
          if (!isTrue)
            expect.fail(`${own} ${rule.effect} in ${JSON.stringify(call)}\n${bodies[at]}`);
        }
      }
      confirmed[rule.effect] += 1;
    }
  }
  // Silence would pass too, so the reader must have had something to say.
  expect(confirmed.ignored).toBeGreaterThan(numRuns / 3);
  expect(confirmed.throws).toBeGreaterThan(0);
});
