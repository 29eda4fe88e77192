// The builder's state as a link's fragment: `#rules/PAYLOAD`. See README.md.
import * as z from "zod/mini";
import { unescapeAscii, type LinkFault } from "./decoded";
import { decodePayload, encodePayload } from "./payload";
import { LIMITS, OUTPUT_IDS, ruledBy, type OutputId, type Spec } from "../../props/form";
import { COUNT_KINDS } from "../../props/model";

const VERSION = 2;
const PREFIX = "#rules/";
const MAX_BYTES = 1024 * 1024;

export interface BuilderState {
  spec: Spec;
  /** The output that is on show. */
  output: OutputId;
}

export type ReadLink = { state: BuilderState; fault?: never } | { fault: LinkFault; state?: never };

const text = (limit: number): z.ZodMiniString<string> => z.string().check(z.maxLength(limit));
const position = z.int().check(z.gte(0));
const group = z.array(position).check(z.maxLength(LIMITS.props));

const prop = z.object({
  name: text(LIMITS.nameLength),
  type: text(LIMITS.typeLength),
  isRequired: z.boolean(),
  isFlag: z.boolean(),
});

const condition = z.object({
  prop: position,
  values: z.array(text(LIMITS.typeLength)).check(z.maxLength(LIMITS.values)),
});
const when = z.optional(z.array(condition).check(z.maxLength(LIMITS.conditions)));

const rule = z.union([
  z.object({
    kind: z.enum(COUNT_KINDS),
    choices: z.array(group.check(z.minLength(1))).check(z.maxLength(LIMITS.props)),
    when,
  }),
  z.object({ kind: z.enum(["all-or-none", "required", "forbidden", "only"]), props: group, when }),
  z.object({ kind: z.enum(["requires", "requires-one"]), props: group, needs: group, when }),
  z.object({ kind: z.literal("excludes"), props: group, others: group, when }),
  z.object({
    kind: z.literal("typed"),
    props: group.check(z.maxLength(1)),
    type: text(LIMITS.typeLength),
    when,
  }),
]);

const stored = z.object({
  version: z.literal([1, VERSION]),
  output: z.enum(OUTPUT_IDS),
  spec: z.object({
    name: text(LIMITS.nameLength),
    props: z.array(prop).check(z.maxLength(LIMITS.props)),
    rules: z.array(rule).check(z.maxLength(LIMITS.rules)),
    declarations: text(LIMITS.declarationsLength),
  }),
});

const newer = z.object({ version: z.number().check(z.gt(VERSION)) });

const VERSION_1 = { props: 50, rules: 12, kinds: [...COUNT_KINDS, "all-or-none", "requires"] };

/** The lowest that holds the spec, so that a copy of an earlier release opens all that it can. */
function versionFor({ props, rules }: Spec): number {
  const isSmall = props.length <= VERSION_1.props && rules.length <= VERSION_1.rules;
  const isPlain = rules.every(({ kind, when }) => VERSION_1.kinds.includes(kind) && !when);
  return isSmall && isPlain ? 1 : VERSION;
}

export function writeFragment(state: BuilderState): string {
  return PREFIX + encodePayload(JSON.stringify({ version: versionFor(state.spec), ...state }));
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Never throws. */
export function readFragment(hash: string): ReadLink {
  const fragment = unescapeAscii(hash);
  if (!fragment.startsWith(PREFIX)) {
    return { fault: PREFIX.startsWith(fragment) ? "cut-short" : "damaged" };
  }
  const decoded = decodePayload(fragment.slice(PREFIX.length), MAX_BYTES);
  if (decoded.status !== "ok") return { fault: decoded.status };
  const json = parseJson(decoded.text);
  const { data } = stored.safeParse(json);
  if (!data) return { fault: newer.safeParse(json).success ? "newer" : "damaged" };
  const { spec, output } = data;
  const isWhole = ruledBy(spec.rules).every((index) => index < spec.props.length);
  return isWhole ? { state: { spec, output } } : { fault: "damaged" };
}
