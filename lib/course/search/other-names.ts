/** What a compiler message says of anyone's code: keywords, and the names in React and the DOM. */
const SHARED =
  /^(?:string|number|boolean|true|false|null|undefined|never|void|any|unknown|readonly|more|Omit|Pick|Partial|Intrinsic\w+|\w*HTML\w+)$/;

/** The message as it would read for code with other props, types and values. For measuring search. */
export function withOtherNames(message: string, prefix: string): string {
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    if (SHARED.test(name)) return name;
    const fresh = `${/^[A-Z]/.test(name) ? prefix.toUpperCase() : prefix}${names.size}`;
    names.set(name, names.get(name) ?? fresh);
    return names.get(name) ?? fresh;
  };
  return message.replace(/\B'.*?'\B/g, (quoted) => quoted.replace(/[A-Za-z][\w-]*/g, rename));
}
