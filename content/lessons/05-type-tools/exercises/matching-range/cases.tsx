import type { Between } from "./answer";

type Place = { lat: number; lng: number };

declare function filter(range: Between<number | Date>): void;
declare function pages(range: Between<number>): void;
declare function route(range: Between<string | number[] | Place | null>): void;
declare const price: number;
declare const day: Date;
declare const town: string;
declare const grid: number[];
declare const place: Place;

// must compile: Two prices, or two dates
filter({ from: price, to: price });
filter({ from: day, to: day });

// must compile: A type that is not a union
pages({ from: price, to: price });

// must compile: Each member of a larger union
route({ from: town, to: town });
route({ from: grid, to: grid });
route({ from: place, to: place });
route({ from: null, to: null });

// must be rejected: A price and a date
filter({ from: price, to: day });
filter({ from: day, to: price });

// must be rejected: Two members of a larger union
route({ from: town, to: place });
route({ from: place, to: grid });
route({ from: town, to: null });

// must be rejected: A type that is not in the union
filter({ from: town, to: town });
pages({ from: day, to: day });
route({ from: price, to: price });

// must be rejected: A missing `from` or `to`
filter({ from: price });
filter({ to: day });
filter({});
filter({ from: price, to: undefined });
filter({ from: undefined, to: price });

// must be rejected: Something that is not a range
filter(price);
filter(undefined);
filter(null);

// must compile: One member of a union of literals
declare function sizes(range: Between<"S" | "M" | 1 | 2>): void;
sizes({ from: "S", to: "S" });
sizes({ from: 2, to: 2 });

// must be rejected: Two members of a union of literals
sizes({ from: "S", to: "M" });
sizes({ from: 1, to: 2 });
