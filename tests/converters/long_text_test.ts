// Input around the length of the longest string.

import {
  DecodeStream,
  escapeXml,
  toBytes,
  toUnicode,
  transcode,
} from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { Buffer, constants } from "node:buffer";
import { test } from "node:test";
import { hex, utf8 } from "../_helpers.ts";

const LIMIT = constants.MAX_STRING_LENGTH;
const REFUSAL = {
  name: "RangeError",
  message: new RegExp(`limit of ${LIMIT} UTF-16 units.*DecodeStream`),
};
const SLOW = { timeout: 120_000 };

test(
  "toUnicode() refuses text that no string can hold, and names the limit",
  SLOW,
  () => {
    // Zeros that are never written take no memory.
    const bytes = new Uint8Array(LIMIT + 1);
    assert.throws(() => toUnicode(bytes, { encoding: "latin1" }), REFUSAL);
  },
);

test("toUnicode() measures UTF-8 against the limit", {
  ...SLOW,
  skip: LIMIT > 1e9 && "reaching this runtime's limit takes gigabytes",
}, () => {
  assert.throws(() => toUnicode(new Uint8Array(LIMIT + 1)), REFUSAL);
});

test(
  "toUnicode() takes more bytes than a string has units, if their text fits",
  SLOW,
  () => {
    const bytes = new Uint8Array(540_000_000);
    bytes.set(hex("3dd8 80de"), (1 << 24) - 2);
    const text = toUnicode(bytes, { encoding: "utf-16le", errors: "strict" });
    assert.equal(text.length, 270_000_000);
    assert.equal(text.indexOf("🚀"), (1 << 23) - 1);
  },
);

test("an errors function sees each error of a long input once, at its place", () => {
  const bytes = new Uint8Array(40_000_000);
  const places = [5, (1 << 24) - 1, 39_999_999];
  for (const place of places) bytes[place] = 0xe3;
  const seen = [];
  const text = toUnicode(bytes, {
    errors: ({ start }) => `${seen.push(start)}`,
  });
  assert.deepEqual(seen, places);
  assert.equal(text.length, bytes.length);
});

test(
  "DecodeStream takes a chunk whose text no string can hold",
  SLOW,
  async () => {
    const { readable, writable } = new DecodeStream();
    const writer = writable.getWriter();
    writer.write(new Uint8Array(540_000_000));
    writer.close();
    let length = 0;
    for await (const text of readable) length += text.length;
    assert.equal(length, 540_000_000);
  },
);

test(
  "toBytes() keeps a pair whole in text that it encodes in pieces",
  SLOW,
  () => {
    const start = "a".repeat((1 << 26) - 1);
    const bytes = toBytes(`${start}🚀`, { errors: "strict" });
    assert.equal(bytes.length, start.length + 4);
    assert.ok(Buffer.from(utf8("a🚀")).equals(bytes.subarray(-5)));
  },
);

test("transcode() takes bytes whose text no string can hold", SLOW, () => {
  const bytes = new Uint8Array(540_000_000);
  bytes.set(hex("82a0"), (1 << 25) - 1);
  const output = transcode(bytes, { from: "shift_jis" });
  assert.equal(output.length, bytes.length + 1);
  assert.deepEqual(output.slice((1 << 25) - 1, (1 << 25) + 2), utf8("あ"));
});

test("escapeXml() refuses a result that no string can hold", {
  ...SLOW,
  skip: LIMIT > 1e9 && "reaching this runtime's limit takes gigabytes",
}, () => {
  assert.throws(() => escapeXml("&".padEnd(LIMIT - 2)), {
    name: "RangeError",
    message: new RegExp(`limit of ${LIMIT} UTF-16 units`),
  });
});
