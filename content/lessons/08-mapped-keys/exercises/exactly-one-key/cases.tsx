import type { ExactlyOne } from "./answer";

type Customer = { id: number; email: string; phone: string };
type Contact = { email?: string; phone?: string };
interface Filter {
  owner: string | null;
  archived: boolean;
  tags?: string[];
  matches: (title: string) => boolean;
}

declare function find(by: ExactlyOne<Customer>): void;
declare function notify(by: ExactlyOne<Contact>): void;
declare function filter(by: ExactlyOne<Filter>): void;
declare function open(by: ExactlyOne<{ path: string }>): void;
declare function reply(by: ExactlyOne<{ 200: string; 404: Error }>): void;

declare const id: number;
declare const text: string;

// must compile: Any one key
find({ id });
find({ email: text });
find({ phone: text });
open({ path: text });
reply({ 200: text });
reply({ 404: new Error(text) });

// must compile: One optional key
notify({ email: text });
notify({ phone: text });
filter({ tags: [text] });

// must compile: Every value that the key allows
declare const owner: string | null;
declare const archived: boolean;
filter({ owner });
filter({ archived });
filter({ matches: (title) => title.startsWith("A") });

// must compile: One key in a variable
const byId = { id };
const byPhone = { phone: text };
find(byId);
notify(byPhone);

// must be rejected: No key
find({});
open({});
notify({});
filter({});

// must be rejected: undefined instead of an object
find(undefined);
notify(undefined);
filter(undefined);

// must be rejected: Two keys or more
find({ id, email: text });
find({ id, phone: text });
find({ email: text, phone: text });
find({ id, email: text, phone: text });
notify({ email: text, phone: text });
filter({ owner: null, tags: [text] });
filter({ archived: false, tags: [text] });
reply({ 200: text, 404: new Error(text) });

// must be rejected: Two keys in a variable
const idAndEmail = { id, email: text };
const idAndPhone = { id, phone: text };
const emailAndPhone = { email: text, phone: text };
const ownerAndTags = { owner: text, tags: [text] };
find(idAndEmail);
find(idAndPhone);
find(emailAndPhone);
notify(emailAndPhone);
filter(ownerAndTags);

// must be rejected: A value of the wrong type
find({ id: text });
find({ email: id });
find({ phone: null });
notify({ phone: id });
filter({ tags: text });
filter({ matches: (count: number) => count > 0 });

// must be rejected: A key that the type does not have
find({ name: text });
notify({ id });
find({ id, name: text });

// must be rejected: An object value with a missing property
declare function locate(by: ExactlyOne<{ town: string; place: { lat: number; lng: number } }>): void;
locate({ place: { lat: id } });
