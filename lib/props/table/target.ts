import type ts from "typescript";
import { signatureHead, signaturesOf, takesPropsAlone, type TypeContext } from "../read";

/** What a combination of props is given to. A missing name means "use the stand-in". */
export type Target = {
  /** The declaration of a component with the subject's props, under any name. */
  standIn(name: string): string;
} & (
  | { kind: "type"; type: string }
  | { kind: "function"; callee?: string; tag?: string; isComponent: boolean }
);

export function targetForType(type: string): Target {
  return {
    kind: "type",
    type,
    standIn: (name) => `declare function ${name}(props: ${type}): null;`,
  };
}

interface Callable {
  text: string;
  type: ts.Type;
  /** False for a function's type, such as `FC<Props>`. */
  isValue: boolean;
  isElement: boolean;
}

export function targetForFunction(subject: Callable, context: TypeContext): Target {
  const { text, type, isValue, isElement } = subject;
  const calls = type.getCallSignatures();
  const isCallable =
    calls.length > 0 && calls.every((call) => takesPropsAlone(call, context.checker));
  // JSX takes a lower-case name for an HTML element.
  const isTag = isValue && isElement && (text.includes(".") || !/^[a-z]/.test(text));
  const heads = new Set(signaturesOf(type).map((signature) => signatureHead(signature, context)));
  return {
    kind: "function",
    callee: isValue && isCallable ? text : undefined,
    tag: isTag ? text : undefined,
    isComponent: isTag || (!isValue && isElement),
    standIn: (name) =>
      [...heads].map((head) => `declare function ${name}${head}: null;`).join("\n"),
  };
}
