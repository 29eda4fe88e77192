import { chosenKey } from "./answer";

interface Lookup { id?: number; email?: string; phone?: string; locale: string }
declare const by: Lookup;
declare const payment: { card?: { lastFour: string }; voucher?: string };

// must compile: Some or all of an object's keys
chosenKey(by, ["id", "email"]);
chosenKey(by, ["id", "email", "phone", "locale"]);
chosenKey(payment, ["card", "voucher"]);

// must compile: A readonly list, or a list in a variable
const fixed = ["id", "email"] as const;
declare const picked: ("id" | "phone")[];
chosenKey(by, fixed);
chosenKey(by, picked);

// must compile: The result is one of the listed keys
const contact = chosenKey(by, ["email", "phone"]);
const method = chosenKey(payment, ["card", "voucher"]);
contact satisfies "email" | "phone";
method satisfies "card" | "voucher";

// must be rejected: Assuming which key it will be
declare function useEmail(key: "email"): void;
declare function usePhone(key: "phone"): void;
const either = chosenKey(by, ["email", "phone"]);
useEmail(either);
usePhone(either);

// must be rejected: A key that the object does not have
declare const anyKeys: string[];
chosenKey(by, ["id", "emial"]);
chosenKey(payment, ["card", "id"]);
chosenKey(by, anyKeys);

// must be rejected: A value that is not an object
declare const text: string;
declare const total: number;
declare const noKeys: never[];
chosenKey(text, ["length", "trim"]);
chosenKey(total, ["toFixed", "valueOf"]);
chosenKey(null, noKeys);

// must be rejected: No list of keys
chosenKey(by, "id");
chosenKey(by);
