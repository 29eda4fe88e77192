// QuickJS takes its time zone from the machine, and dates are formatted in UTC. Left so,
// `new Date(2026, 0, 1)` would be shown as a day in 2025 in some countries.
const PARTS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
/** A date with a zone, or an ISO date with no time, which means UTC. */
const HAS_ZONE =
  /(\d|\s)(Z|UTC?|GMT|[ECMP][SD]T)\b|:\d\d(\.\d+)?\s*[+-]\d\d|^[+-]?\d{4,6}(-\d\d){0,2}$/i;

export function makeDatesUtc(): void {
  const NativeDate = Date;
  const { parse, prototype } = NativeDate;
  const { getTimezoneOffset } = prototype;

  function parseAsUtc(text: string): number {
    const time = parse(text);
    if (HAS_ZONE.test(text)) return time;
    return time - getTimezoneOffset.call(new NativeDate(time)) * 60_000;
  }

  for (const name of PARTS.flatMap((part) => [`get${part}`, `set${part}`])) {
    const inUtc: unknown = Reflect.get(prototype, name.replace(/^.../, "$&UTC"));
    if (inUtc) Reflect.set(prototype, name, inUtc);
  }
  const describe = (layout: string) =>
    function (this: Date): string {
      return this.toUTCString().replace(/^(\w+), (\d+) (\w+) (\S+) (\S+) GMT$/, layout);
    };
  const [day, time] = ["$1 $3 $2 $4", "$5 GMT+0000 (Coordinated Universal Time)"];
  Object.assign(prototype, {
    getTimezoneOffset: () => 0,
    toDateString: describe(day),
    toTimeString: describe(time),
    toString: describe(`${day} ${time}`),
  });
  NativeDate.parse = parseAsUtc;
  globalThis.Date = prototype.constructor = new Proxy(NativeDate, {
    apply: () => String(new NativeDate()),
    construct(target, values: unknown[], newTarget) {
      const [first] = values;
      if (values.length > 1) values = [Reflect.apply(target.UTC, target, values)];
      else if (typeof first === "string") values = [parseAsUtc(first)];
      return Reflect.construct(target, values, newTarget) as object;
    },
  });
}
