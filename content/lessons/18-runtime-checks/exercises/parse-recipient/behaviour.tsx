import { call, check } from "exactly-one/checks";
import { parseRecipient } from "./answer";

const email = "Night.Desk@news.example";

check("An email is returned", () => {
  call(parseRecipient, { email }).returns({ email });
  call(parseRecipient, { email: "" }).returns({ email: "" });
});

check("A user's id is returned, even 0", () => {
  for (const userId of [7, 0]) call(parseRecipient, { userId }).returns({ userId });
});

check("Other properties are allowed", () => {
  call(parseRecipient, { email, note: "Welcome" }).returnsAtLeast({ email, userId: undefined });
  call(parseRecipient, { note: "Welcome", userId: 7 }).returnsAtLeast({ userId: 7, email: undefined });
});

check("A body with both properties throws", () => {
  for (const body of [
    { email, userId: 7 },
    { email, userId: 0 },
    { email: "", userId: 7 },
    { email, userId: "7" },
    { email: 7, userId: 7 },
    { email, userId: null },
    { email: null, userId: 7 },
  ]) {
    call(parseRecipient, body).throws();
  }
});

check("A body with neither property throws", () => {
  for (const body of [{}, { name: email }, []]) call(parseRecipient, body).throws();
});

check("A value of the wrong type throws", () => {
  for (const value of [null, undefined, true, [email], {}]) {
    call(parseRecipient, { email: value }).throws();
    call(parseRecipient, { userId: value }).throws();
  }
  call(parseRecipient, { email: 7 }).throws();
  call(parseRecipient, { userId: "7" }).throws();
});

check("A body that is not an object throws", () => {
  for (const body of [null, undefined, email, 7, true]) call(parseRecipient, body).throws();
});
