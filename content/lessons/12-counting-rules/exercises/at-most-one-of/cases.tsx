import type { AtMostOneOf } from "./answer";

declare const text: string;
declare const count: number;

type Item = { label: string; muted?: boolean; shortcut?: string; unread?: number };
declare function addItem(item: AtMostOneOf<Item, "shortcut" | "unread">): void;

type Offer = { code: string; percent: number; pence: number; gift: string };
declare function addOffer(offer: AtMostOneOf<Offer, "percent" | "pence" | "gift">): void;

// must compile: None of the keys
addItem({ label: text });
addOffer({ code: text });

// must compile: Any one of the keys
addItem({ label: text, shortcut: text });
addItem({ label: text, unread: count });
addOffer({ code: text, percent: count });
addOffer({ code: text, pence: count });
addOffer({ code: text, gift: text });

// must compile: An optional key that is not counted
const quiet = { label: text, muted: true, unread: count };
addItem({ label: text, muted: true });
addItem({ label: text, muted: false, shortcut: text });
addItem(quiet);

// must be rejected: Two or more of the keys
addItem({ label: text, shortcut: text, unread: count });
addOffer({ code: text, percent: count, pence: count });
addOffer({ code: text, percent: count, gift: text });
addOffer({ code: text, pence: count, gift: text });
addOffer({ code: text, percent: count, pence: count, gift: text });

// must be rejected: Two of the keys in a variable
const crowded = { label: text, shortcut: text, unread: count };
const twoPrices = { code: text, percent: count, pence: count };
const priceAndGift = { code: text, pence: count, gift: text };
addItem(crowded);
addOffer(twoPrices);
addOffer(priceAndGift);

// must be rejected: A required key that is not counted, left out
addItem({});
addItem({ shortcut: text });
addOffer({});
addOffer({ gift: text });

// must be rejected: A counted key with the wrong type
const oddGift = { code: text, gift: count };
addItem({ label: text, shortcut: count });
addItem({ label: text, unread: text });
addOffer({ code: text, percent: text });
addOffer(oddGift);

// must be rejected: Another key with the wrong type
addItem({ label: count });
addItem({ label: text, muted: text, unread: count });
addOffer({ code: count, gift: text });

// must compile: An interface, and keys that are numbers
interface Podium { event: string; 1: string; 2: string }
declare function award(podium: AtMostOneOf<Podium, 1 | 2>): void;
award({ event: text });
award({ event: text, 2: text });

// must be rejected: Two keys that are numbers
const twoWinners = { event: text, 1: text, 2: text };
award(twoWinners);

// must compile: Values that may be null
type Task = { due: Date | null; owner: string | null; team?: string | null };
declare function assign(task: AtMostOneOf<Task, "owner" | "team">): void;
assign({ due: null, owner: null });
assign({ due: null, team: null });
