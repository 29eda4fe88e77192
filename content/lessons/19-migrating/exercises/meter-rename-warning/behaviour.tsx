import { call, check, expect } from "exactly-one/checks";
import { readValue } from "./answer";

function warningsOf(props, wanted) {
  const messages = [];
  const warn = (message) => void messages.push(String(message));
  call(readValue, props, warn).returns(wanted);
  return messages;
}

check("`value` is returned, with no warning", () => {
  for (const props of [{ value: 140.5 }, { value: -3 }, { value: 0 }, { value: 75, percent: undefined }]) {
    const { length } = warningsOf(props, props.value);
    expect(length === 0, "no warning", `got ${length}`);
  }
});

check("`percent` is returned, with one warning", () => {
  for (const props of [{ percent: 140.5 }, { percent: -3 }, { percent: 0 }, { percent: 75, value: undefined }]) {
    const { length } = warningsOf(props, props.percent);
    expect(length === 1, "one warning", `got ${length || "none"}`);
  }
});

check("The warning names the old prop and the new", () => {
  const [message = ""] = warningsOf({ percent: 40 }, 40);
  for (const name of ["percent", "value"]) {
    expect(message.toLowerCase().includes(name), `the warning to name \`${name}\``, `got "${message}"`);
  }
});
