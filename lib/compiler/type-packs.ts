/** Declaration files by their path in the virtual file system. */
export type TypePack = Record<string, string>;

/** Libraries whose types load on first import. `core` holds ES2025, the DOM and React. */
export const LIBRARY_PACKS = ["ts-xor", "type-fest", "zod"] as const;
/**
 * `dom` and `docs` are parts of `core`, for the browser. `dom` has the whole of each file that its
 * `core` only outlines, the DOM's above all, and `docs` has some of those again with their comments.
 */
export const PACK_NAMES = ["core", "dom", "docs", ...LIBRARY_PACKS] as const;
export type PackName = (typeof PACK_NAMES)[number];

export const IMPORTABLE_MODULES = ["react", ...LIBRARY_PACKS] as const;

/** An element such as `<a>`, or a common name from the DOM. A wrong guess costs time, and no more. */
export const SEEMS_TO_USE_DOM =
  /(?<!\w)<[a-z]\w*[\s/>]|\b(console|document|window)\.|\b(File|Blob|URL)\b|HTML|SVG|CSSProperties|ComponentProps|IntrinsicElements|ElementType/;

/** A mention outside an import costs one needless download, which is cheaper than parsing here. */
export function packsNeededBy(source: string): PackName[] {
  return ["core", ...LIBRARY_PACKS.filter((name) => new RegExp(`["'\`]${name}`).test(source))];
}
