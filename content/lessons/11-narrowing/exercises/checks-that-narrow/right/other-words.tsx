type Cover =
  | { url: string; colour?: never }
  | { colour: string; url?: never };

declare function show(value: string): void;

export function paint(cover: Cover) {
  const { url, colour } = cover;

  if (cover.url === undefined) show(cover.colour); // accepted
  if (cover.url) show(cover.url); // compiles
  if (!cover.url) show(cover.colour); // rejected
  if ("url" in cover) show(cover.url); // error
  if (!("url" in cover)) show(cover.colour); // compiles
  if (url === undefined) show(colour); // compiles
  if (cover.url === undefined) show(colour); // error
}
