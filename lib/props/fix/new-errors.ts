// Which errors some edits add to the code, and which edit each is due to.
import ts from "typescript";
import { isMismatch, messageOf } from "../../compiler/diagnostics";
import { nodeAt } from "../../compiler/syntax";
import { toProblem } from "../explain";
import { describeBrokenCall } from "../messages";
import { inFile, positionBefore, touches, type FileEdit } from "./changes";
import { declarationsAt, routeFrom } from "./route";
import { fileAt, type Version } from "./workspace";

export interface NewError {
  path: string;
  /** Its position before the edits. */
  at: number;
  isInNewText: boolean;
  /** A value does not fit a type, as in a wrong call. */
  isMismatch: boolean;
  /** In plain words where we have them. */
  describe(): string;
}

const IMPLICIT_ANY = [7006, 7031];

const elementAt = (file: ts.SourceFile, at: number): ts.JsxOpeningLikeElement | undefined =>
  ts.findAncestor(nodeAt(file, at), ts.isJsxOpeningLikeElement);

/** Also for an error in its children, which are a prop too. */
function receiverAt(file: ts.SourceFile, at: number): ts.JsxOpeningLikeElement | undefined {
  const node = ts.findAncestor(
    nodeAt(file, at),
    (each) => ts.isJsxOpeningLikeElement(each) || ts.isJsxElement(each),
  );
  return node && (ts.isJsxElement(node) ? node.openingElement : node);
}

const isAboutElement = ({ file, start = 0 }: ts.Diagnostic): boolean =>
  !!file && elementAt(file, start)?.tagName.getStart() === start;

/** A handler's parameter loses its type when its element is rejected, which is the one fault. */
function isKnockOn({ code, file, start = 0 }: ts.Diagnostic, all: ts.Diagnostic[]): boolean {
  const element = IMPLICIT_ANY.includes(code) && file && elementAt(file, start);
  return (
    !!element &&
    all.some((other) => isMismatch(other) && elementAt(file, other.start ?? 0) === element)
  );
}

/** The errors of `after` in these files that `before` does not have. */
export function newErrorsIn(
  paths: string[],
  before: Version,
  after: Version,
  edits: FileEdit[],
): NewError[] {
  return paths.flatMap((path) => {
    const errors = after.errorsIn(fileAt(after, path));
    const old = errors.length > 0 ? before.errorsIn(fileAt(before, path)) : [];
    return errors.flatMap((error): NewError[] => {
      const { at, isNew } = positionBefore(error.start ?? 0, inFile(edits, path));
      // Moved text takes its errors along, and one error can hide the next in the same place.
      const isOld = old.some((each) =>
        isNew ? messageOf(each) === messageOf(error) : each.start === at,
      );
      const describe = (): string => {
        const { explanation, message } = toProblem(error, after.program.getTypeChecker());
        if (isMismatch(error) && isAboutElement(error)) return describeBrokenCall(explanation);
        return explanation ?? message.replace(/\n[^]*/, "");
      };
      return isOld || isKnockOn(error, errors)
        ? []
        : [{ path, at, isInNewText: isNew, isMismatch: isMismatch(error), describe }];
    });
  });
}

export const spanOf = (node: ts.Node): FileEdit => ({
  path: node.getSourceFile().fileName,
  start: node.getStart(),
  end: node.end,
  text: "",
});

export const isWithin = ({ path, at }: NewError, spans: FileEdit[]): boolean =>
  spans.some((span) => span.path === path && span.start <= at && at <= span.end);

export interface Suspect {
  edits: FileEdit[];
  /** The declarations of the components that it fixes. */
  own: FileEdit[];
}

/** The edits that the error's place points to. It compiles nothing. */
export function suspectsOf<One extends Suspect>(
  error: NewError,
  all: One[],
  before: Version,
): One[] {
  if (error.isInNewText) return all.filter(({ edits }) => isWithin(error, edits));
  const checker = before.program.getTypeChecker();
  const element = error.isMismatch ? receiverAt(fileAt(before, error.path), error.at) : undefined;
  const types = element ? routeFrom(declarationsAt(element.tagName, checker), checker).types : [];
  const spans = types.map(spanOf);
  const called = all.filter(({ edits }) =>
    edits.some((edit) => spans.some((span) => touches(span, edit))),
  );
  return called.length > 0 ? called : all.filter(({ own }) => isWithin(error, own));
}

/** Halves the suspects until each error has one. `errorsWith` compiles only the errors' files. */
export function* isolate<One, Step>(
  errors: NewError[],
  suspects: One[],
  errorsWith: (some: One[], paths: string[]) => Generator<Step, NewError[]>,
): Generator<Step, [NewError, One][]> {
  const blameAll = (some: NewError[]): [NewError, One][] =>
    some.flatMap((error) => suspects.map((suspect): [NewError, One] => [error, suspect]));
  if (errors.length === 0 || suspects.length === 1) return blameAll(errors);
  const paths = [...new Set(errors.map(({ path }) => path))];
  const middle = Math.ceil(suspects.length / 2);
  const blamed: [NewError, One][] = [];
  for (const half of [suspects.slice(0, middle), suspects.slice(middle)]) {
    const found = yield* errorsWith(half, paths);
    const own = errors.filter(({ path, at }) =>
      found.some((each) => each.path === path && each.at === at),
    );
    blamed.push(...(yield* isolate(own, half, errorsWith)));
  }
  // What neither half causes alone is due to the two together.
  return [
    ...blamed,
    ...blameAll(errors.filter((error) => !blamed.some(([each]) => each === error))),
  ];
}
