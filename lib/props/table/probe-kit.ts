import type { Compilation, Compiler } from "../../compiler/compiler";
import type { Form } from "../model";
import { createNamer, needsStandIn, writeCall } from "../probe";
import { dependenciesOf, importLine, importsFrom, namesUsedIn, reveal, type Scope } from "../read";
import type { Plan } from "./plan";
import { isSampleText, type Value } from "./prop-values";
import type { TableSubject } from "./resolve-subject";
import type { Argument } from "./rows";

export const CONSTANTS_PATH = "/constants.tsx";

/** Writes and compiles a plan's calls. */
export interface ProbeKit {
  /** Opens every file of calls. */
  imports: string;
  /** The constants that a call passes, as a reader would declare them. */
  constants(call: Argument[]): string[];
  standIn(forms: readonly Form[]): string[];
  write(call: Argument[], form: Form): string;
  compile(compiler: Compiler, files: Record<string, string>): Compilation;
}

/** A class or a brand declared alike in both files is two rival types, so the receiver's is used. */
function isDeclaredAlike(name: string, from: Scope, to: Scope): boolean {
  const text = (scope: Scope, declared: string): string | undefined =>
    scope.declarations
      .get(declared)
      ?.map((node) => node.getText().replace(/^export\s+|\s+/g, ""))
      .join();
  return [...dependenciesOf([name], from.declarations)].every(
    (needed) => text(from, needed) === text(to, needed),
  );
}

function importsForConstants(code: string, from: Scope, to: Scope): string {
  const used = namesUsedIn(code, from);
  const alike = used.filter((name) => isDeclaredAlike(name, from, to));
  const unlike = used.filter((name) => !alike.includes(name));
  return importsFrom(to, alike) + importsFrom(from, unlike);
}

/** `Button` for `ButtonProps` and `Pin` for `pin`, where that name is free. */
function standInName({ written, scope }: TableSubject): string {
  const stem = written.text.replace(/Props$/, "").replace(/^[a-z]/, (first) => first.toUpperCase());
  return /^[A-Z]\w*$/.test(stem) && !scope.declarations.has(stem) ? stem : "Component";
}

/** The values are always the plan's. The receiver may be a namesake in another snippet. */
export function createProbeKit(plan: Plan, receiver: TableSubject = plan.subject): ProbeKit {
  const from = plan.subject.scope;
  const { scope, target } = receiver;
  const typed = plan.columns.flatMap(({ name, values }) =>
    values.flatMap((value) => (value.type === undefined ? [] : [{ prop: name, value }])),
  );
  const types = typed.map(({ value }) => value.type).join("\n");
  const queried = [...`${types} ${from.text}`.matchAll(/\btypeof\s+([\w$]+)/g)];
  const nameFor = createNamer([
    ...from.declarations.keys(),
    ...scope.declarations.keys(),
    ...queried.flatMap(([, name]) => name ?? []),
  ]);
  const names = {
    standIn: nameFor(standInName(receiver)),
    props: nameFor("props"),
    result: nameFor("given"),
  };
  const constantNames = new Map<Value, string>(
    typed.map(({ prop, value }) => [value, nameFor(prop)]),
  );
  const declare = (value: Value): string =>
    `declare const ${constantNames.get(value)}: ${value.type};`;
  const constantsFile =
    importsForConstants(types, from, scope) +
    typed.map(({ value }) => `export ${declare(value)}\n`).join("");
  const standIn = target.standIn(names.standIn);

  return {
    imports:
      importsFrom(scope, namesUsedIn(`${receiver.written.text} ${standIn}`, scope)) +
      importLine([...constantNames.values()], CONSTANTS_PATH),
    constants: (call) => call.flatMap(({ value }) => (value.type ? [reveal(declare(value))] : [])),
    standIn: (forms) => (forms.some((form) => needsStandIn(target, form)) ? [standIn] : []),
    write(call, form) {
      const entries = call.map(({ column, value }) => ({
        name: column.name,
        code: value.code ?? constantNames.get(value) ?? "",
        isText: isSampleText(value),
      }));
      return writeCall(target, entries, form, names);
    },
    compile: (compiler, files) =>
      compiler.compile(
        {
          [from.path]: from.text,
          [scope.path]: scope.text,
          [CONSTANTS_PATH]: constantsFile,
          ...files,
        },
        scope.options,
      ),
  };
}
