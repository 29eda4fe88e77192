import type { FormState } from "./answer";

type SignUp = { name: string; age: number };
interface Delivery {
  slot: Date | string | null;
  notes?: string[];
}

declare function signUp(state: FormState<SignUp>): void;
declare function deliver(state: FormState<Delivery>): void;
declare const text: string;
declare const count: number;
const name = { value: text };
const age = { value: count };
const slot = { value: text };

// must compile: Each key with its own type of value
signUp({ name: { value: text }, age: { value: count } });

// must compile: A field with an error
signUp({ name: { value: text, error: text }, age: { value: count, error: text } });

// must compile: An interface, with a union and an optional key
declare const when: Date | string | null;
deliver({ slot: { value: when }, notes: { value: [text], error: text } });

// must compile: A value that may be either of two types
declare function book(state: FormState<{ day: Date | number }>): void;
declare const day: Date | number;
book({ day: { value: day } });

// must be rejected: The wrong type of value
({ age: { value: "old" } }) satisfies FormState<{ age: number }>;
signUp({ name: { value: count }, age: { value: count } });
signUp({ name: { value: text }, age: { value: text } });
signUp({ name: { value: undefined }, age });
signUp({ name: { value: null }, age });
deliver({ slot, notes: { value: text } });

// must be rejected: A missing key
({}) satisfies FormState<{ name: string }>;
signUp({ name });
signUp({ age });

// must be rejected: A missing optional key
({}) satisfies FormState<{ notes?: string }>;
deliver({ slot });
deliver({ slot, notes: undefined });

// must be rejected: A key that the type does not have
signUp({ name, age, city: { value: text } });

// must be rejected: A field with no value
signUp({ name: { error: text }, age });
deliver({ slot, notes: {} });

// must be rejected: A plain value instead of a field
signUp({ name: text, age });

// must be rejected: An error that is not a string
signUp({ name: { value: text, error: count }, age });
signUp({ name, age: { value: count, error: count } });
signUp({ name: { value: text, error: true }, age });
signUp({ name: { value: text, error: null }, age });

// must compile: A key that is a number
declare function answer(state: FormState<{ title: string; 1: number }>): void;
answer({ title: { value: text }, 1: { value: count } });

// must be rejected: An object value with a missing property
declare function locate(state: FormState<{ place: { lat: number; lng: number } }>): void;
locate({ place: { value: { lat: count } } });
