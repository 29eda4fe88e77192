/** Best first. A compressed copy sits beside its file, with this suffix. */
export const ENCODINGS = [
  { name: "br", suffix: ".br" },
  { name: "gzip", suffix: ".gz" },
] as const;

export const COMPRESSIBLE = /\.(css|html|json|m?js|md|svg|ttf|txt|wasm|xml)$/;

/** A smaller file fits in one packet as it is. */
export const MIN_COMPRESSED_BYTES = 1024;

export type Encoding = (typeof ENCODINGS)[number];

/** Those that an `Accept-Encoding` header allows. */
export function acceptedEncodings(header = ""): Encoding[] {
  const allowed = new Map(
    header.split(",").map((entry) => {
      const [name, ...parameters] = entry.toLowerCase().replaceAll(/\s/g, "").split(";");
      return [name, !parameters.some((parameter) => /^q=0(\.0*)?$/.test(parameter))];
    }),
  );
  return ENCODINGS.filter(({ name }) => allowed.get(name) ?? allowed.get("*"));
}
