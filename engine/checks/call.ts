import { code, describeArguments, describeValue, isSame, quote } from "./describe";
import { describeThrown, expectThat, Failure, isExhaustion, setSituation } from "./failure";
import { containsText } from "./text";

/** How a call ended. Each method fails the check unless it holds. */
export interface Call {
  /** What it returned, for a check to look at further. */
  readonly value: unknown;
  returns(value: unknown): void;
  /** An object with these entries, and perhaps others. */
  returnsAtLeast(entries: object): void;
  /** A string that is not empty, and contains each of these. */
  returnsText(...parts: (string | number)[]): void;
  throws(): void;
}

export function call(callee: (...values: unknown[]) => unknown, ...values: unknown[]): Call {
  setSituation(`With ${values.length > 0 ? code(describeArguments(values)) : "no arguments"}`);
  let value: unknown;
  let threw: string | undefined;
  try {
    value = callee(...values);
  } catch (thrown) {
    if (isExhaustion(thrown) || thrown instanceof Failure) throw thrown;
    threw = describeThrown(thrown);
  }
  const got = (): string =>
    threw ?? `got ${typeof value === "string" ? quote(value) : code(describeValue(value))}`;
  return {
    value,
    returns: (wanted) =>
      expectThat(!threw && isSame(wanted, value), code(describeValue(wanted)), got),
    returnsAtLeast(entries) {
      const has = ([key, part]: [string, unknown]): boolean =>
        isSame(part, Reflect.get(Object(value), key));
      expectThat(
        !threw && Object.entries(entries).every(has),
        `at least ${code(describeValue(entries))}`,
        got,
      );
    },
    returnsText(...parts) {
      const text = typeof value === "string" ? value.trim() : "";
      for (const part of parts) {
        expectThat(containsText(text, part), `the text to contain ${quote(String(part))}`, got);
      }
      expectThat(text !== "", "some text", got);
    },
    throws: () => expectThat(threw !== undefined, "it to throw", got),
  };
}
