type Loose = { id?: number; email?: string };
type Strict =
  | { id: number; email?: never }
  | { email: string; id?: never };

function assert(ok: boolean): asserts ok {
  if (!ok) throw new Error("Check failed");
}
function ensure(ok: boolean): void {
  if (!ok) throw new Error("Check failed");
}
declare function send(email: string): void;

(by: Loose) => {
  assert(by.email !== undefined); send(by.email); // ?
};
(by: Loose) => {
  ensure(by.email !== undefined); send(by.email); // ?
};
(by: Loose) => {
  assert(by.id === undefined); send(by.email); // ?
};
(by: Strict) => {
  assert(by.id === undefined); send(by.email); // ?
};
(by: Strict) => {
  assert(!by.id); send(by.email); // ?
};
() => {
  const by = JSON.parse("{}"); send(by.email); // ?
};
