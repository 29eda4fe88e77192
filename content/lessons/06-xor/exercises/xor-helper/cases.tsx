import type { Xor } from "./answer";

declare const text: string;
declare const count: number;

type Cash = { coins: number };
type Card = { lastFour: string; expiry: string };
declare function pay(payment: Xor<Cash, Card>): void;

interface Hosted { title: string; src: string; poster?: string }
interface Embedded { title: string; embedId: string; start?: number }
declare function play(video: Xor<Hosted, Embedded>): void;

type Member = { id: number; team: string };
type Guest = { id: string; host: string };
declare function admit(person: Xor<Member, Guest>): void;

// must compile: All the properties of `A`, or all the properties of `B`
pay({ coins: count });
pay({ lastFour: text, expiry: text });

// must compile: One side in a variable
const cash = { coins: count };
const card = { lastFour: text, expiry: text };
pay(cash);
pay(card);

// must compile: Sides that share a key
play({ title: text, src: text, poster: text });
play({ title: text, embedId: text, start: count });
admit({ id: count, team: text });
admit({ id: text, host: text });

// must compile: Optional keys that are omitted
play({ title: text, src: text });
play({ title: text, embedId: text });

// must compile: One side has every key of the other side, and more
type Point = { x: number };
type Span = { x: number; width: number };
declare function mark(at: Xor<Point, Span>): void;
declare function select(at: Xor<Span, Point>): void;
mark({ x: count });
mark({ x: count, width: count });
select({ x: count });
select({ x: count, width: count });

// must be rejected: Neither side, or only part of one
pay({});
pay({ lastFour: text });
pay({ expiry: text });
play({ title: text });
play({ title: text, poster: text });

// must be rejected: A missing shared key
play({ src: text });
play({ embedId: text });
admit({ team: text });
admit({ host: text });

// must be rejected: Properties from both `A` and `B`
pay({ coins: count, lastFour: text, expiry: text });
pay({ coins: count, lastFour: text });
pay({ coins: count, expiry: text });
play({ title: text, src: text, embedId: text });

// must be rejected: A combination of both sides in a variable
const both = { coins: count, lastFour: text, expiry: text };
const cashAndExpiry = { coins: count, expiry: text };
const twoSources = { title: text, src: text, embedId: text };
const memberWithHost = { id: count, team: text, host: text };
const guestWithTeam = { id: text, team: text, host: text };
pay(both);
pay(cashAndExpiry);
play(twoSources);
admit(memberWithHost);
admit(guestWithTeam);

// must be rejected: An optional key of the other side
const hostedWithStart = { title: text, src: text, start: count };
const embeddedWithPoster = { title: text, embedId: text, poster: text };
play(hostedWithStart);
play(embeddedWithPoster);

// must be rejected: A value of the wrong type
pay({ coins: text });
pay({ lastFour: count, expiry: text });
play({ title: count, src: text });
play({ title: text, src: text, poster: count });
play({ title: text, embedId: text, start: text });

// must be rejected: A shared key with the other side's type
admit({ id: text, team: text });
admit({ id: count, host: text });

// must compile: Keys that are numbers, and a value that may be null
declare function reply(body: Xor<{ 200: string | null }, { 404: string | null }>): void;
reply({ 200: null });
reply({ 404: null });

// must be rejected: Both sides, where the keys are numbers
const twoReplies = { 200: text, 404: text };
reply(twoReplies);
