import fc from "fast-check";
import lz from "lz-string";
import { describe, expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../../compiler/snippet";
import { VERSION_IDS } from "../../compiler/versions";
import { readAttempt } from "./attempt-link";
import { embedSnippet } from "./embed-snippet";
import released from "./fixtures/links.json";
import { decodeLz } from "./lz-decode";
import { officialPlaygroundUrl } from "./official-link";
import { PANELS, playgroundPath } from "./playground-link";
import { readPlaygroundLink, suffixOfPasted, withoutChecksum } from "./read-playground-link";

const SEEDED = { seed: 4, numRuns: 100 };
const source =
  'type P = { label: "größe 🙂" } | { icon: string };\nconst p: P = { icon: "~>?" };\n';
const state = { source, options: { strict: false }, panel: "console", subject: "Xor<A, B>" };
const link = playgroundPath(state);
const official = (text, query = "") =>
  `https://www.typescriptlang.org/play/${query}#code/${lz.compressToEncodedURIComponent(text)}`;

test("any Unicode and any view survive the round trip", () => {
  const codeUnit = fc.nat(0xffff).map((unit) => String.fromCharCode(unit));
  const units = ["binary", codeUnit, fc.constantFrom("a", "b")];
  const states = fc.record({
    source: fc.oneof(...units.map((unit) => fc.string({ unit, size: "medium" }))),
    options: fc.record({ strict: fc.boolean(), noImplicitAny: fc.boolean() }, { requiredKeys: [] }),
    version: fc.constantFrom(undefined, ...VERSION_IDS),
    panel: fc.constantFrom(...PANELS),
    subject: fc.string({ unit: "binary", minLength: 1 }),
  });
  fc.assert(
    fc.property(states, (original) => {
      const { href } = new URL(playgroundPath(original), "https://example.test");
      expect(readPlaygroundLink(href)).toEqual({ status: "ok", state: original, unsupported: [] });
    }),
    SEEDED,
  );
});

test.each(released.playground)("a released link opens: $link", ({ link, state }) => {
  expect(readPlaygroundLink(link)).toEqual({ status: "ok", state, unsupported: [] });
});

test.each(released.attempts)("a released attempt opens: $link", ({ link, source }) => {
  expect(readAttempt(link.slice(link.indexOf("#"))).text).toBe(source);
});

describe("what chat and mail do", () => {
  const [before, payload] = link.split("#code/");
  test("the sample has a plus to lose", () => expect(payload).toContain("+"));
  test.each([
    ["plus as a space", link.replaceAll("+", " ")],
    ["plus as an encoded space", `${before}#code/${payload.replaceAll("+", "%20")}`],
    ["an encoded fragment", `${before}#${encodeURIComponent(`code/${payload}`)}`],
    ["encoded twice", `${before}#${encodeURIComponent(encodeURIComponent(`code/${payload}`))}`],
    ["an encoded hash", link.replace("#", "%23")],
    ["HTML entities", link.replaceAll("&", "&amp;")],
    ["a tracker", link.replace("#", "&utm_source=chat#")],
    ["wrapping and quoting", `${before}#code/${payload.replace(/.{40}/g, "$&\r\n> ")}`],
    ...[".", ").", ",", "!", ">", "%29", "-", "”", " and more"].map((end) => [end, link + end]),
  ])("%s", (_, mangled) => {
    expect(readPlaygroundLink(mangled)).toEqual({ status: "ok", state, unsupported: [] });
  });
});

test("a cut anywhere says so, unless all of the code is still there", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 40 }), (text) => {
      const whole = playgroundPath({ ...state, source: text });
      for (let length = whole.indexOf("?v") + 2; length < whole.length; length++) {
        const read = readPlaygroundLink(`${whole.slice(0, length)}`);
        if (read.status === "ok") expect(read.state.source).toBe(text);
        else expect(read.status).toBe("cut-short");
      }
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("a changed character never gives other code", () => {
  for (let at = link.indexOf("#code/") + 6; at < link.length; at++) {
    const changed = link.slice(0, at) + (link[at] === "a" ? "b" : "a") + link.slice(at + 1);
    expect(readPlaygroundLink(changed).state?.source ?? source).toBe(source);
  }
});

test("a link with another fragment fails its checksum, and can be opened without it", () => {
  const swapped = link.replace("/playground/", "").replace(/#.*/, "#src=other");
  expect(readPlaygroundLink(swapped).status).toBe("damaged");
  expect(readPlaygroundLink(withoutChecksum(swapped)).state).toEqual({ ...state, source: "other" });
  expect(withoutChecksum(swapped.replace("other", "%zz"))).toBeUndefined();
});

test("nothing throws, whatever the address", () => {
  const starts = fc.constantFrom("#code/", "#src=", "?", "?v=1#code/", "?__proto__=");
  fc.assert(
    fc.property(starts, fc.oneof(fc.string(), fc.base64String()), (start, rest) => {
      expect(readPlaygroundLink(start + rest).status).toBeTypeOf("string");
    }),
    SEEDED,
  );
});

describe("the official playground's links", () => {
  test("options are applied or named", () => {
    const query = "?exactOptionalPropertyTypes=true&jsx=4&target=1&ts=4.9.5&ssl=1&pc=9&strict=2";
    expect(readPlaygroundLink(official(source, query))).toEqual({
      status: "ok",
      state: { source, options: { exactOptionalPropertyTypes: true }, version: "5.4" },
      unsupported: ["target=1", "strict=2"],
      askedVersion: "4.9.5",
    });
  });

  test.each(["5.4", "5.4.5", "5.9", "5.9.3", "6.0", "6.0.3"])(
    "ts=%s is a version we have",
    (ts) => {
      expect(readPlaygroundLink(official(source, `?ts=${ts}`))).toEqual({
        status: "ok",
        state: { source, options: {}, version: ts.slice(0, 3) },
        unsupported: [],
      });
    },
  );

  test.each([
    ["3.3.3", "5.4"],
    ["5.3.0-dev.20230101", "5.4"],
    ["5.4.2", "5.4"],
    ["5.5.0-pr-57465-8", "5.4"],
    ["5.6.3", "5.4"],
    ["5.7", "5.9"],
    ["5.9.0-beta", "5.9"],
    ["5.10.0", "5.9"],
    ["5", "5.9"],
    ["6", "6.0"],
    ["7.1.2", "6.0"],
    ["Nightly", "6.0"],
    ["next", "6.0"],
  ])("ts=%s gets %s, and the difference is noted", (ts, version) => {
    const { state, askedVersion, unsupported } = readPlaygroundLink(official(source, `?ts=${ts}`));
    expect([state.version, askedVersion, unsupported]).toEqual([version, ts, []]);
  });

  test.each(["banana", "5.x", "5.4.5<b>", "-1"])("ts=%s is named as ignored", (ts) => {
    const { state, unsupported } = readPlaygroundLink(official(source, `?ts=${ts}`));
    expect([state.version, unsupported]).toEqual([undefined, [`ts=${ts}`]]);
  });

  test.each([
    [`#src=${encodeURIComponent("a + %20 é")}`, "ok", "a + %20 é"],
    ["#src=a%C3", "cut-short"],
    ["#src=%zz", "damaged"],
    [official(source).slice(0, -9), "cut-short"],
    ["#gist/abc", "remote"],
    ["?v=2-abc#code/Q", "newer"],
    ["#code/Q", "ok", ""],
    ["?strict=false", "no-code"],
  ])("%s", (address, status, text) => {
    const read = readPlaygroundLink(address);
    expect([read.status, read.state?.source]).toEqual([status, text]);
  });

  test("going out, the library itself reads the code", () => {
    const url = new URL(officialPlaygroundUrl(state));
    expect(Object.fromEntries(url.searchParams)).toEqual({
      jsx: "4",
      target: "99",
      ts: "6.0.3",
      strict: "false",
    });
    expect(officialPlaygroundUrl({ source, version: "5.4" })).toContain("?ts=5.4.5&");
    expect(lz.decompressFromEncodedURIComponent(url.hash.slice("#code/".length))).toBe(source);
  });

  test("a pasted address gives only its query and fragment", () => {
    expect(suffixOfPasted(" https://www.typescriptlang.org/play?jsx=4#code/Q ")).toBe(
      "?jsx=4#code/Q",
    );
    expect(suffixOfPasted("https://example.test/?a=1")).toBeUndefined();
  });
});

describe("the limit", () => {
  test("counts bytes", () => {
    const status = (text) => readPlaygroundLink(official(text)).status;
    expect(status("é".repeat(MAX_SOURCE_BYTES / 2))).toBe("ok");
    expect(status(`${"é".repeat(MAX_SOURCE_BYTES / 2)}a`)).toBe("too-large");
  });

  test("stops reading at once: what lies beyond it is never reached", () => {
    const payload = lz.compressToEncodedURIComponent("a".repeat(20_000));
    expect(decodeLz(payload.slice(0, -20), 1000).status).toBe("too-large");
  });
});

test("the embed's address stays inside its attribute", () => {
  expect(embedSnippet('https://example.test/?a="&b', { column: 420, phone: 600 })).toContain(
    'src="https://example.test/?a=&quot;&amp;b"',
  );
});
