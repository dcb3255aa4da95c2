import {
  KitchenError,
  listEncodings,
  toBytes,
  toUnicode,
  transcode,
  UnicodeError,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, hex, utf8 } from "../_helpers.ts";
import { damaged } from "./_arbitraries.ts";

test("toUnicode() names the bytes, the place and the cause", () => {
  assert.throws(
    () => toUnicode(hex("61 e381 62"), { errors: "strict" }),
    (error) => {
      assert.ok(error instanceof UnicodeError && error instanceof KitchenError);
      assert.equal(
        error.message,
        "Cannot decode 0xe3 0x81 at byte 1 as utf-8: invalid continuation byte",
      );
      assert.deepEqual([error.encoding, error.start, error.end, error.bytes], [
        "utf-8",
        1,
        3,
        hex("e381"),
      ]);
      return true;
    },
  );
});

test("toUnicode() counts a dropped byte-order mark in positions", () => {
  assert.throws(() => toUnicode(hex("efbbbf ff"), { errors: "strict" }), {
    start: 3,
  });
});

test("toUnicode() drops one leading byte-order mark, unless told", () => {
  for (
    const encoding of ["utf-8", "utf-16be", "utf-32le", "utf-7", "gb18030"]
  ) {
    const bytes = toBytes("\ufeff\ufeffa", { encoding });
    assert.equal(toUnicode(bytes, { encoding }), "\ufeffa");
    assert.equal(
      toUnicode(bytes, { encoding, keepBom: true }),
      "\ufeff\ufeffa",
    );
  }
  assert.equal(toUnicode(hex("ff efbbbf"), { errors: "ignore" }), "\ufeff");
});

test("toUnicode() takes a Buffer, a subarray and an ArrayBuffer", () => {
  assert.equal(toUnicode(Buffer.from("é")), "é");
  assert.equal(toUnicode(utf8("abc").subarray(1, 2)), "b");
  assert.equal(toUnicode(utf8("é").buffer), "é");
});

test("toUnicode() lets an errors function convert too", () => {
  const errors = ({ bytes }) => toUnicode(bytes, { encoding: "windows-1252" });
  assert.equal(toUnicode(hex("61 93 c3a9 94"), { errors }), "a“é”");
  assert.throws(() => toUnicode(hex("ff"), { errors: () => 1 }), TypeError);
});

test("toUnicode() keeps an ASCII byte after a bad lead byte", () => {
  for (
    const encoding of [
      "shift_jis",
      "euc-jp",
      "euc-kr",
      "gb2312",
      "big5",
      "gb18030",
    ]
  ) {
    for (let lead = 0x80; lead <= 0xff; lead++) {
      assert.match(
        toUnicode(Uint8Array.of(lead, 0x22, 0x0a), { encoding }),
        /^."\n$/su,
      );
    }
  }
});

test("toUnicode() stays in step after an unassigned pair", () => {
  assert.equal(
    toUnicode(hex("a9a1 a4a2 a4a4"), { encoding: "euc-jp" }),
    "\ufffdあい",
  );
});

test("toUnicode() reads the rarer forms", () => {
  for (
    const [encoding, digits, text] of [
      ["big5", "8862 8866 8745", "Ê\u0304Ê𧉧"],
      ["cesu-8", "eda0bdedba80 eda0bd61", "🚀\ufffda"],
      ["shift_jis", "f9fc", "\ue757"],
      ["iso-2022-jp", "1b2849 31 1b2442 2d21 1b2842 1b5b6d", "ｱ①\x1b[m"],
      ["iso-2022-jp", "1b285a 41 1b24", "\ufffdA\ufffd"],
      ["utf-7", "2b 32 41 41 2d 61", "\ufffda"],
      ["utf-7-imap", "26 41 4f 6b 2d 26 2d", "é&"],
      ["utf-32", "0000feff 0001f680", "🚀"],
    ]
  ) assert.equal(toUnicode(hex(digits), { encoding }), text, encoding);
});

test("toUnicode() gives the same on long input as on short", () => {
  for (const encoding of ["utf-8", "windows-1252", "shift_jis", "utf-16le"]) {
    const padding = "x".repeat(5000);
    check(
      fc.property(damaged(encoding), (bytes) => {
        const long = Uint8Array.from([
          ...toBytes(padding, { encoding }),
          ...bytes,
        ]);
        const options = { encoding, errors: "backslashreplace", keepBom: true };
        assert.equal(
          toUnicode(long, options),
          padding + toUnicode(bytes, options),
        );
      }),
      100,
    );
  }
});

test("toUnicode() gets through a megabyte of bad bytes", () => {
  const bytes = new Uint8Array(1e6).fill(0xff);
  for (const encoding of ["utf-8", "ascii", "gb18030", "iso-2022-jp"]) {
    assert.equal(toUnicode(bytes, { encoding }), "\ufffd".repeat(1e6));
  }
  assert.equal(toUnicode(bytes, { errors: "backslashreplace" }).length, 4e6);
});

test("surrogateescape gives back any bytes in stateless ASCII-compatible encodings", () => {
  const others =
    /^(utf-(16|32|7|8-sig)|iso-2022|hz|cesu|cp(037|273|424|500|875|1026|1047|1140))/;
  for (const encoding of listEncodings().filter((name) => !others.test(name))) {
    const bytes = fc.oneof(
      fc.uint8Array({ maxLength: 200, size: "max" }),
      damaged(encoding),
    );
    const options = { from: encoding, to: encoding, errors: "surrogateescape" };
    check(
      fc.property(bytes, (input) => {
        assert.deepEqual(transcode(input, options), input, encoding);
      }),
      40,
    );
  }
});

test("surrogateescape gives back a second code for a character, and one mark", () => {
  for (
    const [encoding, digits] of [["shift_jis", "8790 81e0"], [
      "utf-8-sig",
      "efbbbf 61",
    ]]
  ) {
    const options = { from: encoding, to: encoding, errors: "surrogateescape" };
    assert.deepEqual(transcode(hex(digits), options), hex(digits));
  }
});

test("toUnicode() and toBytes() follow nonstring", () => {
  for (const [convert, wrap] of [[toUnicode, String], [toBytes, utf8]]) {
    const value = { a: [1] };
    assert.deepEqual(convert(null), wrap("null"));
    assert.deepEqual(convert(Symbol("s")), wrap("Symbol(s)"));
    assert.deepEqual(convert({ toString: () => "é" }), wrap("é"));
    assert.deepEqual(convert(value, { nonstring: "empty" }), wrap(""));
    assert.deepEqual(
      convert(value, { nonstring: "repr" }),
      wrap("{ a: [ 1 ] }"),
    );
    assert.equal(convert(value, { nonstring: "passthru" }), value);
    assert.throws(() => convert(value, { nonstring: "strict" }), TypeError);
    assert.throws(() => convert(value, { nonstring: "other" }), TypeError);
  }
});

test("toUnicode() and toBytes() never throw with the defaults", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const throwing = { toString: () => assert.fail("hostile") };
  for (
    const value of [Object.create(null), revoked.proxy, throwing, [Symbol()]]
  ) {
    assert.equal(toUnicode(value), "[object Object]");
    assert.deepEqual(toBytes(value), toBytes("[object Object]"));
  }
  const anything = fc.anything({
    withBigInt: true,
    withNullPrototype: true,
    withTypedArray: true,
    stringUnit: "binary",
  });
  check(fc.property(fc.oneof(anything, fc.uint8Array()), (value) => {
    assert.equal(typeof toUnicode(value), "string");
    assert.ok(toBytes(value) instanceof Uint8Array);
  }));
});

test("toUnicode() refuses wrong options", () => {
  assert.throws(() => toUnicode(hex("61"), { errors: "translit" }), RangeError);
  assert.throws(() => toUnicode(hex("61"), { encoding: 8 }), TypeError);
  assert.throws(() => toUnicode(hex("61"), "latin1"), TypeError);
});
