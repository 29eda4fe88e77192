// A prop that is ignored while `loading` is on breaks no rule: `loading` changes, and the prop stays.
// This tells such state from a setting, which a caller chooses once. It is a judgment, not a proof:
// it only ever silences a statement that is true.
import ts from "typescript";
import { attributeOf, howWritten, type Caller } from "./callers";
import type { Names } from "./names";
import { isNode, isOff, type BodyProp } from "./prop-states";
import type { BodyReading, BodyRule, Gate } from "./read-body";

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const STATE_FLAGS = words(`active busy current dirty disabled done empty enabled error focus hidden
  hover idle invalid offline online open opened progress readonly ready success valid visible
  complete mobile desktop touch phone new unread dark admin owner mine stale frozen inert shown`);
const TONES = words("error success");
/** Most words in -ed and -ing name a state, but these describe a design. */
const DESIGN_WORDS = words(`animated attached bordered boxed centered colored condensed contained
  controlled dashed detailed divided dotted elevated embedded extended filled fixed floating framed
  grouped heading inverted labeled labelled leading masked nested numbered outlined padded padding
  paginated raised red reversed ring rounded segmented spacing stacked striped styled trailing
  truncated underlined unstyled virtualized warning`);
/** A flag that starts or ends with one of these is there to turn something off, or to pick a form. */
const SWITCH_FLAG =
  /^(hide|no|without|disable|omit|skip|as|use|is(Icon|Link|Text|Multi))[A-Z]|Only$|less$|[a-z]{3}able$/;
const FORM_FLAGS = words(`inline plain simple bare unstyled multiple multi multiline textarea native
  indeterminate divider separator external circle circular dot static fluid full auto vertical
  horizontal link range`);
const STATE_NAMES = words("state status phase stage step validation validity progress result");
const STATE_VALUES =
  /^"(idle|loading|pending|invalid|valid|open|closed|collapsed|expanded|done)"$/i;
const DATA_NAME =
  /^(active|current|error|selected) |(^| )(data|date|errors?|files?|id|index|items?|list|message|node|options|query|record|results?|selection|total|user|values?)$/;
/** Other ways to give a component its content than `children`. */
const CONTENT_NAMES = words("caption content html icon label name render text title");
const FALLBACK_NAMES = words("alt default empty fallback initial initials placeholder");

const wordsOf = (name: string): string[] =>
  name
    .replace("readOnly", "readonly")
    .replace("ReadOnly", "Readonly")
    .split(/(?=[A-Z])|[-_]/)
    .map((word) => word.toLowerCase());

const hasWord = (name: string, list: ReadonlySet<string>): boolean =>
  wordsOf(name).some((word) => list.has(word));

const isHandler = ({ name }: BodyProp): boolean => /^on[A-Z]/.test(name);

const isData = ({ name }: BodyProp): boolean =>
  !/^(on|render|get)[A-Z]/.test(name) && DATA_NAME.test(wordsOf(name).join(" "));

function isStateFlag(name: string): boolean {
  const [first = "", ...rest] = wordsOf(name);
  if (SWITCH_FLAG.test(name) || /^(with|allow|enable|keep)$/.test(first)) return false;
  if (first === "show") return rest.length === 0;
  const isStateWord = (word: string): boolean =>
    STATE_FLAGS.has(word) || (/..(ed|ing)$/.test(word) && !DESIGN_WORDS.has(word));
  return first === "can" || /^in[A-Z]|In[A-Z]/.test(name) || [first, ...rest].some(isStateWord);
}

/** Only whether it is passed counts, and not its value. */
const isByPresence = ({ all, breaking }: Gate): boolean => {
  const passed = all.filter(({ kind }) => kind !== "absent" && kind !== "empty");
  const values = passed.filter(({ literal }) => literal !== "null");
  const isOpen = values.some(({ kind }) => kind === "set");
  const counted = isOpen ? values.filter((each) => !isOff(each)) : values;
  const broken = counted.filter((each) => breaking.includes(each));
  return (isOpen || counted.length > 1) && [0, counted.length].includes(broken.length);
};

/** `open` beside `onOpenChange`, `setOpen` or `defaultOpen`. */
function isControlled({ name }: BodyProp, { props }: BodyReading): boolean {
  const stem = name.replace(/^is(?=[A-Z])/, "").toLowerCase();
  const partners = [`on${stem}change`, `set${stem}`, `default${stem}`, `onchange${stem}`];
  return [...props.keys()].some((each) => partners.includes(each.toLowerCase()));
}

function looksLikeSetting(gate: Gate, { prop: ignored }: BodyRule, body: BodyReading): boolean {
  const { prop, all, breaking } = gate;
  const turnsOff = breaking.some((state) => !isOff(state));
  if (isByPresence(gate) && prop.isFlag) return true;
  if (isControlled(prop, body)) return false;
  if (prop.isFlag) {
    // `success`, `warning` and `error` side by side are one choice.
    if (turnsOff && ignored.isFlag && TONES.has(prop.name)) return !gate.isShownAsState;
    if (prop.isRequired || gate.hidesAll || gate.isShownAsState || isStateFlag(prop.name))
      return false;
    if (!turnsOff) return true;
    if (ignored.isFlag) return !isStateFlag(ignored.name) || TONES.has(ignored.name);
    if (SWITCH_FLAG.test(prop.name) || hasWord(prop.name, FORM_FLAGS)) return true;
    // What a flag such as `busy` holds back is a handler, or content.
    return !isHandler(ignored) && !isNode(ignored.parts) && !isData(ignored);
  }
  if (gate.hidesAll) return false;
  if (isByPresence(gate) && all.some(({ kind }) => kind === "set")) {
    const isNullable =
      !isNode(prop.parts) && prop.parts.some(({ flags }) => flags & ts.TypeFlags.Null);
    if (isNullable || isData(prop)) return false;
    if (turnsOff && hasWord(ignored.name, FALLBACK_NAMES)) return false;
    if (prop.name === "children") return turnsOff && hasWord(ignored.name, CONTENT_NAMES);
    // In `interactive || onClick`, the flag only says again what the handler says.
    return !(turnsOff && ignored.isFlag && isHandler(prop));
  }
  const hasStateValue = all.some(({ literal = "" }) => STATE_VALUES.test(literal));
  return !gate.isShownAsState && !hasStateValue && !hasWord(prop.name, STATE_NAMES);
}

/** `undefined` if the callers do not say. */
function isSettingForCallers(
  gate: Gate,
  { prop: ignored }: BodyRule,
  callers: Caller[],
  names: Names,
): boolean | undefined {
  const byPresence = isByPresence(gate);
  const ways = callers.map((each) => howWritten(each, gate.prop.name, byPresence, names));
  const computing = callers.filter((_, at) => ways[at] === "computed");
  const fixed = ways.filter((way) => way === "fixed").length;
  // Enforcing the rule would reject a caller that computes the one and passes the other.
  if (computing.some((each) => attributeOf(each, ignored.name))) return false;
  if (computing.length > 0) return computing.length >= fixed ? false : undefined;
  return fixed > 0 && !ways.includes("unknown") && !gate.hidesAll ? true : undefined;
}

/** A warning or a `throw` is its author's own word that there is a rule. */
export function isWorthSaying(
  rule: BodyRule,
  body: BodyReading,
  callers: Caller[],
  names: Names,
): boolean {
  if (rule.effect !== "ignored") return true;
  // A controlled value always overrides its initial one.
  if (/^(default|initial)[A-Z]/.test(rule.prop.name)) return false;
  // A flag such as `disabled` goes to every variant alike, whether or not it has work to do there.
  const isGate = body.rules.some(({ gates }) => gates.some(({ prop }) => prop === rule.prop));
  if (isGate && rule.prop.isFlag && isStateFlag(rule.prop.name) && !TONES.has(rule.prop.name))
    return false;
  return rule.gates.every(
    (gate) => isSettingForCallers(gate, rule, callers, names) ?? looksLikeSetting(gate, rule, body),
  );
}

/**
 * In `live && onPress`, each of the two has no effect without the other. The rule is the one about
 * `onPress`, so its reverse is said only if both props simply need each other.
 */
export function isReverse(rule: BodyRule, all: BodyRule[], said: BodyRule[]): boolean {
  const needs = ({ breaking }: Gate): boolean => breaking.every(isOff);
  const [gate, second] = rule.gates;
  if (!gate || second || rule.effect !== "ignored" || !needs(gate)) return false;
  if (!isByPresence(gate)) return false;
  return all.some(
    (other) =>
      other.prop === gate.prop &&
      other.gates.some((each) => each.prop === rule.prop && !(needs(each) && said.includes(other))),
  );
}
