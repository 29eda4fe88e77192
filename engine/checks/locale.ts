// QuickJS has no `Intl`, and its `toLocaleString` and `localeCompare` ignore the locale.
import {
  INTL_METHODS,
  LOCALE_METHODS,
  type HostRequest,
  type LentValue,
} from "../../lib/course/grading/sandbox/protocol";
import { Failure, notInSandbox } from "./failure";
import { askHost } from "./host";

type Settings = [locales?: string | string[], options?: object];

function encode(given: unknown): LentValue {
  const value = given instanceof Date ? given.getTime() : given;
  const type = typeof value;
  if (type === "number" || type === "bigint" || type === "undefined") {
    return { type, value: Object.is(value, -0) ? "-0" : String(value) };
  }
  const isList = type === "object" && Symbol.iterator in Object(value);
  return { type: "json", value: isList ? [...(value as Iterable<unknown>)] : value };
}

function ask(
  owner: HostRequest["owner"],
  method: string,
  [locales = [], options = {}]: Settings,
  values: unknown[],
): unknown {
  return askHost({ owner, method, locales: [locales].flat(), options, values: values.map(encode) });
}

// A function, and no class, because most of these may be called with `new` or without.
const intlClass = (owner: keyof typeof INTL_METHODS) =>
  function (...settings: Settings): object {
    // This also throws for a bad locale or option, as the real constructor does.
    const resolved = ask(owner, "resolvedOptions", settings, []);
    const methods = INTL_METHODS[owner].map((method) => [
      method,
      // No method takes more than two values, and `dates.map(formatter.format)` passes three.
      (...values: unknown[]) => ask(owner, method, settings, values.slice(0, 2)),
    ]);
    return { ...Object.fromEntries(methods), resolvedOptions: () => resolved };
  };

function defineMethod(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

export function addLocaleFunctions(): void {
  const owners = Object.keys(INTL_METHODS) as (keyof typeof INTL_METHODS)[];
  const classes = Object.fromEntries(owners.map((owner) => [owner, intlClass(owner)]));
  const missing = ["Locale", "DurationFormat", "getCanonicalLocales", "supportedValuesOf"];
  const refuse = (name: string) =>
    function (): never {
      throw new Failure(notInSandbox(`Intl.${name}`));
    };
  for (const [owner, made] of Object.entries(classes)) {
    Object.assign(made, { supportedLocalesOf: refuse(`${owner}.supportedLocalesOf`) });
  }
  Object.assign(globalThis, {
    Intl: { ...classes, ...Object.fromEntries(missing.map((name) => [name, refuse(name)])) },
  });

  for (const owner of ["Date", "String"] as const) {
    for (const method of LOCALE_METHODS[owner]) {
      defineMethod(
        globalThis[owner].prototype,
        method,
        function (this: object, ...settings: Settings) {
          return ask(owner, method, settings, [this.valueOf()]);
        },
      );
    }
  }
  for (const { prototype } of [Number, BigInt]) {
    defineMethod(prototype, "toLocaleString", function (this: object, ...settings: Settings) {
      return ask("NumberFormat", "format", settings, [this.valueOf()]);
    });
  }
  defineMethod(
    String.prototype,
    "localeCompare",
    function (this: object, other: unknown, ...settings: Settings) {
      return ask("Collator", "compare", settings, [String(this), String(other)]);
    },
  );
  type Item = { toLocaleString(...settings: Settings): string } | null | undefined;
  defineMethod(Array.prototype, "toLocaleString", function (this: Item[], ...settings: Settings) {
    return this.map((item) => item?.toLocaleString(...settings)).join(",");
  });
}
