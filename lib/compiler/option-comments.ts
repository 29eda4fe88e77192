import ts from "typescript";
import { findOptionName, type Options } from "./options";
import { findComments, parse, type Comment } from "./syntax";

export interface OptionComment extends Comment {
  name: string;
  value: string;
}

const OPTION_COMMENT = /^\/\/\s*@(\w+)\s*(?::\s*(.*?))?\s*$/;

function isCompilerOption(name: string): boolean {
  // The running version may be older than the option.
  if (findOptionName(name)) return true;
  const { options, errors } = ts.parseCommandLine([`--${name}`]);
  const unknownOptionCodes = [5023, 5025];
  return (
    Object.keys(options).length > 0 || !errors.some(({ code }) => unknownOptionCodes.includes(code))
  );
}

/** Comments such as `// @strict: false` that name any compiler option, supported here or not. */
export function findOptionComments(file: ts.SourceFile): OptionComment[] {
  return findComments(file).flatMap((comment) => {
    const [, name, value = "true"] = OPTION_COMMENT.exec(comment.text) ?? [];
    return name && isCompilerOption(name) ? [{ ...comment, name, value }] : [];
  });
}

export interface CommentOptions {
  options: Options;
  /** Real compiler options that cannot be set here, as written. */
  unsupported: { name: string; value: string }[];
}

export function readOptionComments(source: string): CommentOptions {
  const result: CommentOptions = { options: {}, unsupported: [] };
  // Most sources have none, and this spares them a second parse.
  if (!/\/\/\s*@\w/.test(source)) return result;
  for (const { name, value } of findOptionComments(parse(source))) {
    const known = findOptionName(name);
    if (known && /^(true|false)$/i.test(value)) result.options[known] = /^true$/i.test(value);
    else result.unsupported.push({ name, value });
  }
  return result;
}
