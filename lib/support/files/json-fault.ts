const STRING = /"(?:[^"\\\n]|\\.)*"/g;

/** The mistakes that people make when they edit JSON, or merge it. */
const MISTAKES: [RegExp, string][] = [
  [/^(<{7}|={7}|>{7})/m, "has a merge conflict marker. Resolve the conflict"],
  [/\/[/*]/, "has a comment, which JSON does not allow. Remove it"],
  [/,\s*[\]}]/, "has a trailing comma, which JSON does not allow. Remove it"],
  [/['‘’“”]/, 'has a quotation mark that JSON does not allow. Use a plain "'],
  [/["\]}]\s*["[{]/, "is missing a comma. Add it"],
];

/** Why a text is not JSON, with the line. Each JavaScript engine words its own message differently. */
export function describeJsonFault(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch {
    if (text.trim() === "") return "it is empty";
    const bare = text.replace(STRING, '"');
    for (const [pattern, advice] of MISTAKES) {
      const at = bare.search(pattern);
      if (at >= 0) return `line ${bare.slice(0, at).split("\n").length} ${advice}`;
    }
    return "it is not valid JSON. It may have been cut short, or have other text around it";
  }
}
