import { expect, test } from "vitest";
import { analyzeAll, ruleFixture } from "../../testing/rules";

// Read a change to these files as the component's maintainer would: each sentence must be true.
test.each(["components", "odd-components"])("what is said about %s", async (name) => {
  const lines = analyzeAll(ruleFixture(name)).flatMap(({ name: subject, rules, findings }) => [
    subject,
    ...rules.map(({ holds, sentence }) => `  ${holds}: ${sentence}`),
    ...findings.map(({ kind, message }) => `  ${kind}: ${message}`),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`fixtures/${name}.txt`);
});
