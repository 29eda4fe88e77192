import type { PickEach } from "./answer";

declare const text: string;

type Ticket = { id: string; note?: string; price: number } & (
  | { seat: string; zone?: never }
  | { zone: string; seat?: never }
);
declare function place(ticket: PickEach<Ticket, "seat" | "zone" | "note">): void;

type Pass = { id: string } & (
  | { term: "day"; date: string }
  | { term: "season"; year: number }
);
declare function issue(pass: PickEach<Pass, "term" | "date">): void;

type Venue = { name: string; seats: number };
declare function list(venue: PickEach<Venue, "name">): void;

// must compile: Each member of a union with never padding
place({ seat: text });
place({ zone: text });

// must compile: An optional key that was picked
place({ seat: text, note: text });
place({ zone: text, note: text });

// must compile: A key that only one member has
issue({ term: "day", date: text });
issue({ term: "season" });

// must compile: A single object type
list({ name: text });

// must be rejected: Both exclusive keys, in an object literal or in a variable
const both = { seat: text, zone: text };
place({ seat: text, zone: text });
place(both);

// must be rejected: A required key left out
place({});
place({ note: text });
issue({ term: "day" });
issue({ date: text });
list({});

// must be rejected: A key that was not picked
place({ seat: text, id: text });
place({ zone: text, price: 40 });
issue({ term: "season", year: 2030 });
list({ name: text, seats: 900 });

// must be rejected: A picked key on a member that lacks it
issue({ term: "season", date: text });

// must be rejected: A value of the wrong type
place({ seat: 4 });
place({ zone: text, note: 4 });
issue({ term: "week" });
issue({ term: "day", date: 1 });
list({ name: 4 });

// must compile: Members that are interfaces, and a key that is a number
interface Stall { row: string; 1: string }
interface Box { row: string; tier: number }
declare function book(seat: PickEach<Stall | Box, "row" | 1>): void;
book({ row: text, 1: text });
book({ row: text });

// must compile: A value that may be null
declare function hold(seat: PickEach<{ holder: string | null; row: string }, "holder">): void;
hold({ holder: null });
