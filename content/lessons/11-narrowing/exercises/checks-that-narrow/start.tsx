type Cover =
  | { url: string; colour?: never }
  | { colour: string; url?: never };

declare function show(value: string): void;

export function paint(cover: Cover) {
  const { url, colour } = cover;

  if (cover.url === undefined) show(cover.colour); // ?
  if (cover.url) show(cover.url); // ?
  if (!cover.url) show(cover.colour); // ?
  if ("url" in cover) show(cover.url); // ?
  if (!("url" in cover)) show(cover.colour); // ?
  if (url === undefined) show(colour); // ?
  if (cover.url === undefined) show(colour); // ?
}
