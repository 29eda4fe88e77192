// The sentences that explain an error: what happens, then why, then what to do.
import { unique } from "../../support/lists";
import type { BrokenRule, DiscriminantTest, Note, Reason, Whole } from "../model";
import { all, describeBrokenRule, describeNote, itOrThem, sourceText } from "./causes-rules";
import { allOf, anyOf, capitalize, code, fewOf, forbidding, isOrAre, valueText } from "./words";

const MAX_VALUES = 6;
const MAX_QUOTED = 70;

const few = (names: string[]): string => allOf(fewOf(names.map(code)));
const any = (names: string[]): string => anyOf(names.map(code));
const forEachCase = (whole: Whole): string => `write a separate ${whole} for each case`;
const flattener = (helper?: string): string => (helper ? code(helper) : "A mapped type");

/** Further sentences, each after a space. */
function rulesText(rules: BrokenRule[], notes: Note[] = []): string {
  const sentences = unique([...rules.map(describeBrokenRule), ...notes.map(describeNote)]);
  return sentences.map((sentence) => ` ${sentence}`).join("");
}

function testText({ discriminant, values, isPresence }: DiscriminantTest): string {
  return `${code(discriminant)} is ${isPresence ? "passed" : anyOf(values.map(valueText))}`;
}

function distribute(helper?: string): string {
  const example =
    helper === "Omit" || helper === "Pick"
      ? `: ${code(`T extends unknown ? ${helper}<T, K> : never`)}`
      : "";
  return `Apply ${helper ? code(helper) : "the mapped type"} to each member separately, with a distributive conditional type${example}.`;
}

export function describeReason(reason: Reason): string {
  switch (reason.kind) {
    case "broken-rules":
      return rulesText(reason.rules, reason.notes).trimStart();
    case "wrong-element": {
      const { key, current, isPassed, extra, better } = reason;
      const when = isPassed
        ? `With ${code(current ?? key)}`
        : `Without ${code(key)}${current ? `, which is ${current} by default` : ""}`;
      return `${when}, ${all(extra)} ${isOrAre(extra)} not allowed. Pass an element that accepts ${itOrThem(extra)}, such as ${code(better)}.`;
    }

    case "run-time-value": {
      const { key, values, rules, notes } = reason;
      const which =
        values.length > MAX_VALUES
          ? `any of ${values.length} values`
          : anyOf(values.map(valueText));
      const why =
        rules.length > 0
          ? "so the other props must be valid for each value"
          : "and no single overload accepts every value";
      return `${code(key)} may be ${which} here, ${why}.${rulesText(rules, notes)} Check ${code(key)} first, and handle each value separately.`;
    }
    case "maybe-null":
      return `${code(reason.key)} may or may not be \`null\` here, and each case needs different props.${rulesText(reason.rules)} Check for \`null\` first, and handle each case separately.`;
    case "maybe-undefined": {
      const { keys, empties, thenRequired, isOverloaded, condition, wrapper } = reason;
      const why = isOverloaded
        ? ", and no single overload accepts both a value and `undefined`"
        : thenRequired
          ? `, and in that case ${all(thenRequired)} ${isOrAre(thenRequired)} required`
          : ", but the call needs a value";
      const advice = condition
        ? `Check ${code(condition)} first`
        : `Make sure that ${all(keys)} ${keys.length === 1 ? "has a value" : "have values"}`;
      const orRequire = wrapper
        ? `, or make ${code(wrapper.key)} required in the props of ${code(wrapper.name)}`
        : "";
      return `${all(keys)} may be ${any(empties)} here${why}. ${advice}${orRequire}.`;
    }
    case "maybe-both": {
      const both = reason.keys.length === 2 ? "both" : "all";
      const orNone = reason.mayBeNone ? `, or ${both} be \`undefined\`` : "";
      return `${all(reason.keys)} could ${both} have a value here${orNone}. Check which one has a value, and pass only that one.`;
    }
    case "maybe-missing": {
      const { key, source, isOverloaded, condition } = reason;
      const why = isOverloaded
        ? "and no single overload accepts both cases"
        : "but it is required here";
      return `${code(key)} may be missing from ${sourceText(source)}, ${why}. Check ${code(condition)}, and then pass ${code(key)} explicitly, after the spread.`;
    }
    case "empty-spread": {
      const { name, empties, condition, together } = reason;
      const fact = `${code(name)} may be ${any(empties)} here`;
      return together
        ? `${fact}, so its spread makes ${few(together.keys)} optional. TypeScript no longer knows that they are present or absent together. Check ${code(condition)}, and ${forEachCase(together.whole)}.`
        : `${fact}, and in that case its spread passes no props. Check ${code(condition)} first.`;
    }
    case "optional-keys": {
      const { source, keys, mayBeAll, mayBeNone } = reason;
      const [every, none] = keys.length === 2 ? ["both", "neither"] : ["all", "none"];
      const risk = anyOf([...(mayBeAll ? [every] : []), ...(mayBeNone ? [none] : [])]);
      return `${all(keys)} are optional in the type of ${sourceText(source)}, so it could have ${risk || "one without the other"}. Make that type a union, or check which props it has and pass only a valid combination.`;
    }
    case "partial":
      return `\`Partial\` made ${all(reason.keys)} optional in ${sourceText(reason.source)}, so it may not match any member of the union. Apply \`Partial\` only to the props outside the union.`;
    case "widened": {
      const { holder, keys, types, fixed, rules } = reason;
      const advice = fixed ? `Write ${code(fixed)}` : "Add `as const` to each value";
      const rest = holder
        ? `, or add a type annotation to ${code(holder)}`
        : ` where ${all(keys)} ${isOrAre(keys)} set`;
      return `TypeScript inferred the wider type ${any(types)} for ${all(keys)}${holder ? ` in ${code(holder)}` : ""}, so it no longer knows the exact value. ${advice}${rest}.${rulesText(rules)}`;
    }
    case "wide-type": {
      const { key, type, values, name } = reason;
      return `${code(key)} may be any ${code(type)} here, but it must be ${anyOf(fewOf(values.map(valueText)))}. Declare ${name ? code(name) : "the value"} with a union of those values${name ? ", or check its value first" : ""}.`;
    }
    case "separated": {
      const { keys, rest, owner, isDestructured, canSpread, whole } = reason;
      const fact = isDestructured
        ? `Destructuring separated ${few(keys)}${rest ? ` from ${code(rest)}` : ""}`
        : `${few(keys)} ${isOrAre(keys)} read from ${code(owner ?? "")} separately`;
      const spread = owner
        ? `Spread the whole ${code(owner)} object instead`
        : "Keep the props in one object, and spread that object";
      return `${fact}, so TypeScript no longer knows that they come from the same member of the union. ${canSpread ? spread : `Narrow the union first, and ${forEachCase(whole)}`}.`;
    }
    case "conditional": {
      const { inside, outside, spreads, whole } = reason;
      const fact =
        outside.length > 0
          ? `${few([...outside, ...inside])} depend on the same condition, but TypeScript checks ${inside.length > 0 ? "the spread and the other props" : "each prop"} separately`
          : `${few(inside)} ${spreads > 1 ? "depend on the same condition" : "must be passed together"}, but a conditional spread makes each of them optional`;
      return `${fact}. Check the condition once, and ${forEachCase(whole)}.`;
    }
    case "forwarded": {
      const { source, marks, isRest, conflicts, condition, presets, wrapper } = reason;
      const name = capitalize(sourceText(source));
      const fault =
        conflicts.length > 0 ? `does not allow ${all(conflicts)}` : "is not accepted here";
      const fact = `${name} may ${isRest ? "come from" : "be"} the union member with ${any(marks)}, which ${fault}.`;
      if (isRest)
        return `${fact} Narrow the whole props object first, and destructure it after the check.`;
      const type = wrapper
        ? `the props type of ${code(wrapper)}`
        : `the type of ${sourceText(source)}`;
      const remove = `remove ${marks.length > 1 ? "those members" : "that member"} from ${type}, for example with \`Exclude\``;
      const omit =
        presets.length > 0
          ? ` Then remove ${all(presets)} from it with \`Omit\`, because this code sets ${itOrThem(presets)}.`
          : "";
      return `${fact} ${capitalize(remove)}${condition ? `, or check ${code(condition)} first` : ""}.${omit}`;
    }
    case "union-to-overloads":
      return `${code(reason.name)} is a union, and no single overload accepts it. Narrow it first, with ${code(reason.condition)}.`;
    case "implicit-any": {
      const { key, name, annotated, discriminant } = reason;
      const advice =
        annotated.length > MAX_QUOTED
          ? "Add a type annotation to it"
          : `Write ${code(`(${annotated})`)}`;
      const pick = discriminant ? `, or pass ${code(discriminant)} here as a literal value` : "";
      return `TypeScript cannot infer the type of ${name ? code(name) : "this parameter"}, because ${code(key)} differs between the members of the union and no discriminant here selects one. ${advice}${pick}.`;
    }
    case "type-arguments": {
      const { written, others, defaults, inferred } = reason;
      const list = (more: string[]): string => code(`<${[...written, ...more].join(", ")}>`);
      const effect = defaults
        ? `${others.length === 1 ? "keeps its default," : "keep their defaults,"} ${all(defaults)}`
        : `${isOrAre(others)} missing`;
      const advice = inferred
        ? `Write ${list(inferred)}`
        : `Pass ${all(others)} too, or pass no type arguments`;
      return `When you write ${list([])}, TypeScript does not infer the other type arguments, so ${all(others)} ${effect}. ${advice}.`;
    }

    case "unshared": {
      const { key, test, alternatives, condition, isDestructured, hasDefault, mayBeUndefined } =
        reason;
      const rule = test
        ? `exists only when ${testText(test)}`
        : alternatives
          ? `is \`undefined\` when ${any(alternatives)} is passed`
          : "exists only in some members of this union";
      const but =
        test && hasDefault
          ? `, but the default value of ${code(test.discriminant)} stops narrowing`
          : "";
      const when = isDestructured ? `before you destructure ${code(key)}` : "first";
      return `${code(key)} ${rule}${but}. Check ${code(condition)} ${when}.${mayBeUndefined ? ` Even then, ${code(key)} may be \`undefined\`.` : ""}`;
    }
    case "unchecked": {
      const { key, type, isCalled, test, condition } = reason;
      const claim = isCalled
        ? "accepts these arguments"
        : type
          ? `is ${code(type)}`
          : "has the right type";
      const advice = condition
        ? `Check ${code(condition)} first`
        : `Keep the props in one object, and check its ${code(test.discriminant)} first`;
      return `${code(key)} ${claim} only when ${testText(test)}. ${advice}.`;
    }
    case "separated-call": {
      const { callee, argument, discriminant } = reason;
      return `${code(callee)} accepts ${code(argument)} in every member of the union, but TypeScript does not know that both come from the same member. Check ${code(discriminant)} first, and make the call in each branch.`;
    }
    case "union-of-functions": {
      const { callee, isProp, discriminant, check } = reason;
      const first = check
        ? `Check ${code(check)} first`
        : discriminant
          ? `Keep the props in one object, check its ${code(discriminant)} first`
          : "Add a discriminant to the union, check it first";
      const advice = isProp
        ? `${first}, and call ${code(callee)} in each branch with a value of the type for that branch`
        : "Call each function directly, in its own branch of an `if` or a `switch`";
      return `${code(callee)} may be any of several functions here, so its argument must be valid for all of them. ${advice}.`;
    }
    case "union-of-components":
      return `${code(reason.callee)} may be any of several components here, so these props must be valid for all of them. Render each component directly with its own props, in its own branch of an \`if\` or a \`switch\`.`;
    case "unrelated-keys": {
      const { checked, key, condition } = reason;
      return `${code(checked)} and ${code(key)} are both optional, so both could be missing. Make their type a union that requires one of them, or check ${code(condition)}.`;
    }

    case "nested-check": {
      const { checked, inner, outer, condition } = reason;
      return `Checking ${code(checked)} narrows only ${code(inner)}, not ${outer ? code(outer) : "the other props"}. ${condition ? `Check ${code(condition)}, or move` : "Move"} the discriminant to the top level of the props.`;
    }
    case "rest-check": {
      const { checked, rest, better } = reason;
      return `Checking ${code(checked)} does not narrow ${code(rest)}, because ${code(rest)} is a separate object. Check ${code(better)} first, and destructure after the check.`;
    }
    case "default-check": {
      const { checked, name, others, better } = reason;
      return `Checking ${code(checked)} does not narrow ${all(others)}, because ${code(name)} has a default value. Keep the props in one object, and check ${code(better)}.`;
    }
    case "other-check":
      return `Checking ${code(reason.checked)} does not narrow ${all(reason.others)} here. Check ${code(reason.condition)} directly before this use.`;
    case "no-discriminant": {
      const { checked, others, why, condition, overlapping } = reason;
      const because = {
        wide: `${code(checked)} is not a discriminant: no member gives it a literal type, \`null\` or \`undefined\``,
        generic: `${code(checked)} has a generic type, so it cannot be a discriminant`,
        instanceof: "`instanceof` narrows only the value that it checks",
      }[why];
      const change = overlapping
        ? `Write ${code(forbidding(overlapping))} in the members where it is optional`
        : "Add a discriminant such as `kind` to each member, and check that";
      const check = `check ${code(condition ?? "")} directly before this use`;
      const advice = !condition
        ? change
        : overlapping
          ? `${change}, or ${check}`
          : capitalize(check);
      return `Checking ${code(checked)} does not narrow ${all(others) || "the other props"}, because ${because}. ${advice}.`;
    }
    case "falsy-check": {
      const { checked, values, better } = reason;
      const advice =
        better.length > 0 ? `Check ${all(better)} instead` : "Use `??` instead of `||`";
      return `${any(checked)} can be ${any(values)}, which is falsy, so this code can also run when ${checked.length > 1 ? "one of them" : "it"} has a value. ${advice}.`;
    }
    case "in-check":
      return `${code(reason.checked)} can also be true for the member that forbids ${code(reason.key)}, because the key can be present with the value \`undefined\`. Check ${code(reason.better)} instead.`;
    case "loose-nulls": {
      const { checked, better, condition } = reason;
      const advice = better
        ? `Write ${code(better)}, or turn`
        : condition
          ? `Check ${code(condition)}, or turn`
          : "Turn";
      return `This check on ${code(checked)} does not narrow the union, because \`strictNullChecks\` is off and ${code(checked)} could be \`undefined\` in any member. ${advice} on \`strictNullChecks\`.`;
    }
    case "let-check": {
      const { checked, assigned = "", isParameter } = reason;
      if (isParameter)
        return `Checking ${code(checked)} does not narrow the other props, because ${code(assigned)} is assigned in this function. Put its new value in a separate variable.`;
      return `Checking ${code(checked)} does not narrow the other props, because ${code(checked)} is not a constant. Declare it with \`const\`${assigned ? `, and put the new value of ${code(assigned)} in a separate variable` : ""}.`;
    }
    case "stored-check": {
      const { name, why, value, check } = reason;
      const because = {
        let: `${code(name)} is not declared with \`const\``,
        annotation: `${code(name)} has a type annotation`,
        mutable: `${code(value)} could have changed since ${code(name)} was set`,
      }[why];
      return `Checking ${code(name)} does not narrow ${code(value)}, because ${because}. Write ${check.length > MAX_QUOTED ? "the check" : code(check)} directly in the condition.`;
    }
    case "changing-value": {
      const { copies, why } = reason;
      const [values, names] = [copies.map(({ value }) => value), copies.map(({ name }) => name)];
      const fact =
        why === "call"
          ? "here, because each call could return a different value"
          : why === "index"
            ? "here, because the index is not a constant"
            : `inside this callback, because ${why === "variable" ? "the variable could be assigned" : "a property could change"} before the callback runs`;
      return `The check does not narrow ${all(values)} ${fact}. Write ${all(copies.map(({ name, value }) => `const ${name} = ${value}`))} before the check, and use ${all(names)} in the check and here.`;
    }
    case "early-read": {
      const { checked, names, better } = reason;
      return `Checking ${code(checked)} does not narrow ${all(names)}, because ${names.length === 1 ? "it was" : "they were"} read from the props before the check. Use ${all(better)} here instead.`;
    }
    case "call-check":
      return `${code(reason.call)} does not narrow ${code(reason.value)}, because the function returns a plain \`boolean\`, not a type predicate. Check ${code(reason.condition)} directly before this use.`;
    case "hoisted-check":
      return `The check does not apply inside ${code(reason.name)}, because a function declaration can be called before the check runs. Check ${code(reason.condition)} again inside ${code(reason.name)}.`;
    case "generic-check": {
      const { checked, key, parameter, hasDefault } = reason;
      return `Checking ${code(checked)} does not narrow the type parameter ${code(parameter)}, so the types that depend on ${code(parameter)} stay unresolved. Remove ${code(parameter)}, and make the props a union with one member for each value of ${code(key)}${hasDefault ? `. Do not give ${code(key)} a default value` : ""}.`;
    }

    case "looser-wrapper": {
      const { wrapper, inner, keys, passing } = reason;
      const allowed =
        keys.length > 1
          ? `combinations of ${few(keys)} that ${code(inner)} rejects`
          : `values of ${all(keys)} for which ${code(inner)} needs different props`;
      const next = {
        spread: "",
        separate: " Then keep those props in one object, and pass them on with a spread.",
        renamed: ` Then narrow the props, and ${forEachCase("element")}.`,
      }[passing];
      return `The props type of ${code(wrapper)} allows ${allowed}. Change that type to a union with the same rule as the props of ${code(inner)}.${next}`;
    }
    case "true-only": {
      const { key, isEnough } = reason;
      const advice = isEnough
        ? `In the member that forbids it, write ${code(`${key}?: false`)}`
        : `Check the value first, and pass ${code(key)} only when it is \`true\``;
      return `${code(key)} may be \`false\` here, but the type allows only \`true\` or no value. ${advice}.`;
    }
    case "several-members": {
      const { key, values, required, whole } = reason;
      return `${code(key)} may be ${anyOf(fewOf(values.map(valueText)))} here, and no single member of the union accepts every value. The props must then match all the members that accept one of the values, including a member that requires ${code(required)}. Make one member accept every value of ${code(key)}, or check ${code(key)} and ${forEachCase(whole)}.`;
    }
    case "never-intersection":
      return `The expected type is an intersection in which ${code(reason.key)} must be ${allOf(fewOf(reason.values.map(valueText)))} at the same time, so it is \`never\`. Use a union of those members instead of their intersection.`;
    case "too-complex": {
      const [count, limit] = [reason.count, reason.limit].map((number) =>
        number.toLocaleString("en-US"),
      );
      return `Joining these ${reason.unions} unions with \`&\` creates ${count} members, one for each combination, and TypeScript's limit is ${limit}. Put some of the unions in props of their own, where they are not multiplied.`;
    }

    case "flattened": {
      const { helper, source, lost, tied, also } = reason;
      const effect =
        lost.length > 0
          ? `which dropped ${few(lost)}`
          : `so the rule between ${few(tied)}${tied.length > 1 ? "" : " and the other props"} is lost`;
      const steps = [
        also.spread && "spread the whole props object",
        also.partial && "apply `Partial` only to the props outside the union",
        also.check && "narrow the union before the call",
        also.alias && `make ${code(also.alias)} a type alias`,
      ].flatMap((step) => step || []);
      return `${flattener(helper)} flattened the union in ${source.name ? code(source.name) : "these props"} into one object type, ${effect}. ${distribute(helper)}${steps.length > 0 ? ` Also ${allOf(steps)}.` : ""}`;
    }
    case "dropped-keys": {
      const { helper, keys, fitsNoMember } = reason;
      return `${flattener(helper)} dropped ${all(keys)}, because it keeps only the keys that every member of the union has. ${distribute(helper)}${fitsNoMember ? " Even then, no single member accepts all of these props." : ""}`;
    }
    case "generic-rest":
      return `${code(reason.parameter)} is generic, so TypeScript gives ${code(reason.rest)} an \`Omit\` type, which flattens the union. Use the union itself as the props type, or spread the whole props object.`;
    case "required-never": {
      const { keys, type, written } = reason;
      const effect =
        type === "never"
          ? `no call can provide ${itOrThem(keys)}`
          : `every call must pass ${itOrThem(keys)}`;
      const advice = written
        ? `Write ${all(written.map((name) => `${name}?: ${type}`))}`
        : `Make ${itOrThem(keys)} optional`;
      return `${all(keys)} ${isOrAre(keys)} ${code(type)} without a \`?\`, so ${keys.length === 1 ? "it is" : "they are"} required, and ${effect}. ${advice} in the type.`;
    }
    case "last-overload": {
      const { helper, name, isWrapped } = reason;
      const assertion = isWrapped
        ? `, or add ${code(`as unknown as typeof ${name}`)} after the call to ${code(helper)}`
        : "";
      return `${code(helper)} keeps only the last overload of ${code(name)}, and these props need an earlier one. Give ${code(name)} one signature with a union of props${assertion}.`;
    }
    case "interface-extends":
      return `An interface cannot extend a union, so ${code(reason.name)} gets none of the union's props. Use an intersection instead: ${code(`${reason.alias} { … }`)}.`;
    case "class-implements": {
      const union = reason.union ? code(reason.union) : "the union";
      return reason.member
        ? `A class cannot implement a union. Write ${code(`implements ${reason.member}`)}, which is the member of ${union} that this class matches.`
        : `A class cannot implement a union. Give one member of ${union} its own name, and implement that member.`;
    }
    case "too-many-values": {
      const { keys, count, limit } = reason;
      return `${all(keys)} may have ${count} ${keys.length === 1 ? "values" : "combinations of values"} here, and TypeScript tries at most ${limit} against a union. Narrow ${all(keys)} first, or add one member that accepts every value.`;
    }
  }
}
