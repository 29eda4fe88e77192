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
  assert(by.email !== undefined); send(by.email); // accepted
};
(by: Loose) => {
  ensure(by.email !== undefined); send(by.email); // rejected
};
(by: Loose) => {
  assert(by.id === undefined); send(by.email); // error
};
(by: Strict) => {
  assert(by.id === undefined); send(by.email); // compiles
};
(by: Strict) => {
  assert(!by.id); send(by.email); // error
};
() => {
  const by = JSON.parse("{}"); send(by.email); // compiles
};
