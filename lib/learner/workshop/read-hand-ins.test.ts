import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../support/files/decode-text";
import { createProgressStore } from "../progress/store";
import { handInOf } from "../../testing/hand-ins";
import { readHandIns } from "./read-hand-ins";
import { answerTo, handInFile, handInFileName, handInText, sizeFault } from "./write-hand-in";

const read = (text) =>
  [...readHandIns("chat.txt", text)].map(({ handIn, fault }) => handIn ?? fault);
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

const SOURCE = Array.from({ length: 40 }, (_, n) => `type T${n ** 3} = { é: "}\\"${n}" };`).join(
  "\n",
);
const FIRST = handInOf({ one: SOURCE }, { name: "Élève 日本 🎉" });
const SECOND = handInOf({ one: "x", two: undefined }, { name: "`B`", person: "bbbb" });

test.each(["hand-in-v1.json", "hand-in-v1.txt"])("%s opens", (name) => {
  expect(read(fixture(name))).toMatchObject([
    {
      name: "Élève №1",
      person: "a1b2c3d4e5f60718",
      answers: [
        { exercise: "button-flags", source: expect.stringMatching(/^\/\/ café\n/), hintsUsed: 2 },
        { exercise: "contact-card-union", sawSolution: true },
        { exercise: "status-icon-flags" },
      ],
    },
  ]);
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["a legacy code page", (text) => Buffer.from(text.replace(/[^\0-\xff]/g, "?"), "latin1")],
])("saving with %s changes nothing", (_, save) => {
  for (const write of [handInFile, handInText]) {
    expect(read(decodeText(save(write(FIRST))))).toEqual([FIRST]);
  }
});

test("a time with an offset is the same instant", () => {
  expect(read(handInFile({ ...FIRST, at: "2026-03-02T15:30:00+05:30" }))).toEqual([FIRST]);
});

describe("pasted text", () => {
  const chat = (write) =>
    `10:02 here's mine {ok}\n${write(FIRST)}\nthanks\n10:03\n${write(SECOND)} bye }`;
  const wrap = (text, width) => text.replace(new RegExp(`(.{${width}})`, "gu"), "$1\n");
  const quote = (text) => text.replace(/^/gm, "> > ");

  test.each([
    ["as it is", (text) => text],
    ["wrapped", (text) => wrap(text, 11)],
    ["on one line", (text) => text.replaceAll("\n", " ")],
    ["without fences", (text) => text.replaceAll("```", "")],
    ["wrapped and quoted", (text) => quote(wrap(text, 17))],
    ["quoted as HTML", (text) => text.replace(/^/gm, "&gt;\u00a0")],
    ["in quotation marks", (text) => text.replace(/^.*$/gm, "“$&”")],
    ["with invisible break points", (text) => text.replace(/(.{20})/gu, "$1\u200b")],
  ])("gives every hand-in amid chat, %s", (_, mangle) => {
    expect(read(mangle(chat(handInText)))).toEqual([FIRST, SECOND]);
  });

  const PREFIXES = [
    (name, n) => `[10:${10 + (n % 50)}] ${name}: `,
    (name, n) => `[02/03/2026, 9:59:${10 + (n % 50)}\u202f${n > 4 ? "PM" : "AM"}] ${name} (Web): `,
    (name, n) => `02.03.26, 10:0${n % 10} - ${name}:`,
    (name, n) => `2026-03-02T10:00:0${n % 10}Z <${name}> `,
    (name, n) => `10:00:0${n % 10}\t From ${name} to Everyone : `,
    (name, n) => `${name} 10:0${n % 10} `,
  ];
  const prefixed = (text, prefix, name) =>
    text.split("\n").map((line, n) => prefix(name, n) + line);

  test.each(PREFIXES.map((prefix) => [prefix("Ada", 0), prefix]))(
    "may have %s before every line, with two people's lines interleaved",
    (_, prefix) => {
      for (const write of [handInText, handInFile]) {
        const first = prefixed(write(FIRST), prefix, "User 1");
        const second = prefixed(write(SECOND), prefix, "User 2");
        const mixed = first.flatMap((line, n) => [line, second[n] ?? `${prefix("Bo", n)}ok then`]);
        expect(read([...first, ...second].join("\n"))).toEqual([FIRST, SECOND]);
        expect(read([...mixed, ...second.slice(first.length)].join("\r\n"))).toEqual([
          FIRST,
          SECOND,
        ]);
      }
    },
  );

  test("may have a time and a name above every line, however long the last line is", () => {
    for (let length = 0; length < 400; length += 3) {
      const handIn = handInOf({ one: SOURCE.slice(0, length) });
      expect(read(handInText(handIn).replace(/^/gm, "Ada  10:02 AM\n"))).toEqual([handIn]);
    }
  });

  test("with prefixes, still names the one that lost a line", () => {
    const lines = prefixed(handInText(FIRST), PREFIXES[0], "Ada").toSpliced(4, 1);
    expect(read(lines.join("\n"))).toEqual([expect.stringMatching(/from Élève.*cut short/)]);
  });

  test("may be the contents of files, fenced or quoted", () => {
    const text = chat((handIn) => `\`\`\`json\n${handInFile(handIn)}\`\`\``);
    expect(read(text)).toEqual([FIRST, SECOND]);
    expect(read(quote(text))).toEqual([FIRST, SECOND]);
  });

  test("is refused, not guessed at, if it is a file whose strings were wrapped", () => {
    expect(read(wrap(handInFile(FIRST), 72))).toEqual([expect.stringContaining("wrapped")]);
  });

  test("names the one that lost a line, and gives the rest", () => {
    const cut = handInText(FIRST).split("\n").toSpliced(4, 1).join("\n");
    expect(read(`${cut}\n${handInText(SECOND)}`)).toEqual([
      expect.stringMatching(
        /^Cannot read submission 1 in chat.txt \(from Élève 日本 🎉\): it is cut short/,
      ),
      SECOND,
    ]);
  });
});

test.each(
  [
    ["", "it is empty"],
    ['{ "name": "a package" }', "it contains no submission"],
    ['{ "format": "exactly-one/hand-in", "version": 2 }', "newer version"],
    [handInText({ ...FIRST, version: 2 }), "newer version"],
    [handInFile(FIRST).slice(0, 300), "cut short"],
    [handInFile({ ...FIRST, at: "yesterday" }), '"at" is missing or damaged'],
    [handInFile({ ...FIRST, name: "\n" }), '"name" is missing or damaged'],
    [handInFile(handInOf({ one: "x".repeat(2 ** 20) })), "limit of 1 MB"],
    [handInText(handInOf({ one: "x".repeat(2 ** 21) })), "limit of 1 MB"],
    [" ".repeat(10 * 2 ** 20 + 1), "limit of 10 MB"],
    [handInText(SECOND).repeat(1001), "more than 1,000 submissions"],
  ].map(([text, cause]) => ({ text, cause })),
)("a refusal names the file and the cause: $cause", ({ text, cause }) => {
  expect(read(text)).toEqual([expect.stringContaining(cause)]);
  expect(read(text)[0]).toContain("chat.txt");
});

test("a name cannot drive a terminal, or name a folder", () => {
  const [handIn] = read(handInFile({ ...FIRST, name: "../a\x1b[2J\x9b\r\n\u202eb" }));
  expect(handIn.name).toBe("../a [2J b");
  expect(handInFileName(handIn)).toBe("hand-in-a-2J-b-a1b2.json");
});

test("a learner is told which answer makes the hand-in too large", () => {
  expect(sizeFault(FIRST)).toBeUndefined();
  expect(sizeFault(handInOf({ one: "x", two: "x".repeat(2 ** 20) }))).toMatch(/1 MB.* two\./);
});

test("the answer that passed goes in, and only from the track's own progress", () => {
  const store = createProgressStore(() => undefined);
  store.update("exercise", "track/t/one", { pass: { at: 1, source: "passed" }, hintsUsed: 2 });
  store.update("draft", "track/t/exercise/one", { text: "broken since" });
  store.update("draft", "track/t/exercise/two", { text: "half done" });
  store.update("exercise", "three", { pass: { at: 1, source: "outside the track" } });
  const answers = ["one", "two", "three"].map((id) => answerTo(id, "t", store));
  expect(answers.map(({ source }) => source)).toEqual(["passed", "half done", undefined]);
  expect(answers[0].hintsUsed).toBe(2);
});
