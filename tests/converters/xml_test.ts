import {
  bytesToXml,
  byteStringToXml,
  byteStringValidEncoding,
  byteStringValidXml,
  ControlCharError,
  escapeXml,
  guessEncodingToXml,
  htmlEntitiesUnescape,
  isBaseString,
  isByteString,
  isUnicodeString,
  listEncodings,
  processControlChars,
  strEq,
  toBytes,
  unicodeToXml,
  xmlToBytes,
  xmlToByteString,
  xmlToUnicode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, hex, utf8 } from "../_helpers.ts";
import { anyText } from "./_arbitraries.ts";

test("escapeXml() escapes more in an attribute", () => {
  const text = "]]>&\"'\t\n\r🚀";
  assert.equal(escapeXml(text), "]]&gt;&amp;\"'\t\n&#13;🚀");
  assert.equal(
    escapeXml(text, { attrib: true }),
    "]]&gt;&amp;&quot;&apos;&#9;&#10;&#13;🚀",
  );
});

test("escapeXml() gets through 10 MB of markup characters", () => {
  assert.equal(escapeXml("&<".repeat(5e6)).length, 45e6);
});

test("escapeXml() refuses wrong arguments", () => {
  assert.throws(() => escapeXml(hex("61")), TypeError);
  assert.throws(() => escapeXml("a", { controlChars: "other" }), RangeError);
});

test("xmlToUnicode() undoes unicodeToXml() in every encoding", () => {
  for (const encoding of listEncodings().filter((name) => name !== "utf-7")) {
    check(
      fc.property(anyText, fc.boolean(), (text, attrib) => {
        const xml = unicodeToXml(text, { encoding, attrib });
        assert.ok(byteStringValidXml(xml, { encoding }));
        assert.equal(
          xmlToUnicode(xml, { encoding }),
          processControlChars(text),
          encoding,
        );
      }),
      30,
    );
  }
});

test("unicodeToXml() writes a reference for a code that reads back as another character", () => {
  assert.deepEqual(
    unicodeToXml("¥〜", { encoding: "shift_jis" }),
    utf8("&#165;&#12316;"),
  );
  assert.deepEqual(unicodeToXml("\ufeffa"), utf8("&#65279;a"));
});

test("unicodeToXml() keeps control characters in UTF-7", () => {
  const options = { encoding: "utf7" };
  const xml = unicodeToXml("と and <: \x07", options);
  assert.deepEqual(xml, utf8("+MGg and &lt;: +AAc-"));
  assert.equal(xmlToUnicode(xml, options), "と and <: \x07");
  assert.deepEqual(unicodeToXml("\0\x07"), utf8("??"));
});

test("unicodeToXml() refuses or drops control characters in UTF-7 when told to", () => {
  const encoding = "utf-7";
  assert.throws(
    () => unicodeToXml("a\x07", { encoding, controlChars: "strict" }),
    { name: "XmlEncodeError", start: 1 },
  );
  assert.deepEqual(
    unicodeToXml("a\x07", { encoding, controlChars: "ignore" }),
    utf8("a"),
  );
});

test("xmlToUnicode() reads numbers as XML does, and leaves non-references", () => {
  assert.equal(
    xmlToUnicode(utf8("&#150;&#x1F680;&#010;&eacute;&#xd800;&#1x;&no;&amp")),
    "\x96🚀\né\ufffd&#1x;&no;&amp",
  );
});

test("byteStringToXml() and xmlToByteString() change the encoding", () => {
  const xml = byteStringToXml(hex("e9 3c"), {
    inputEncoding: "latin1",
    outputEncoding: "ascii",
  });
  assert.deepEqual(xml, utf8("&#233;&lt;"));
  assert.deepEqual(
    xmlToByteString(xml, { outputEncoding: "latin1" }),
    hex("e9 3c"),
  );
  assert.throws(() => byteStringToXml(hex("ff"), { errors: "strict" }), {
    name: "UnicodeDecodeError",
  });
  assert.throws(
    () => xmlToByteString(xml, { outputEncoding: "ascii", errors: "strict" }),
    { name: "UnicodeEncodeError" },
  );
  assert.throws(() => byteStringToXml("a"), TypeError);
});

test("xmlToBytes() undoes bytesToXml()", () => {
  check(fc.property(fc.uint8Array(), (bytes) => {
    assert.deepEqual(
      bytesToXml(bytes),
      utf8(Buffer.from(bytes).toString("base64")),
    );
    assert.deepEqual(xmlToBytes(bytesToXml(bytes)), bytes);
  }));
});

test("guessEncodingToXml() takes a string or legacy bytes", () => {
  const text = "<Привет, мир>";
  const want = utf8("&lt;Привет, мир&gt;");
  assert.deepEqual(guessEncodingToXml(text), want);
  assert.deepEqual(
    guessEncodingToXml(toBytes(text, { encoding: "cp1251" })),
    want,
  );
  assert.deepEqual(
    guessEncodingToXml('é"', { outputEncoding: "ascii", attrib: true }),
    utf8("&#233;&quot;"),
  );
});

test("htmlEntitiesUnescape() strips tags by their grammar", () => {
  const strip = (html) => htmlEntitiesUnescape(html, { stripTags: true });
  assert.equal(
    strip(`<!DOCTYPE html><a title="1 > 0">a</A><!-- <b> -->b<p x=it's>c`),
    "abc",
  );
  assert.equal(strip("&am<b>p; a<b"), "&amp; a<b");
  for (const unit of ["<a", '<a "', "<a '\"", "<", "&#"]) {
    assert.equal(strip(unit.repeat(2e5)), unit.repeat(2e5));
  }
});

test("processControlChars() follows its strategy", () => {
  assert.equal(processControlChars("\0\t\n\r\x9f\ud800🚀"), "?\t\n\r??🚀");
  assert.equal(processControlChars("a\x1b", { strategy: "ignore" }), "a");
  assert.equal(processControlChars("a", { strategy: "strict" }), "a");
  assert.throws(
    () => processControlChars("a\x1b", { strategy: "strict" }),
    ControlCharError,
  );
  assert.throws(
    () => processControlChars("a", { strategy: "other" }),
    RangeError,
  );
  assert.throws(() => processControlChars(hex("61")), TypeError);
});

test("the validity checks are strict in every encoding", () => {
  for (
    const [encoding, digits] of [
      ["ascii", "80"],
      ["cp1252", "81"],
      ["sjis", "82"],
      ["utf-16le", "00d8"],
      ["gbk", "ff"],
    ]
  ) {
    assert.equal(byteStringValidEncoding(hex(digits), { encoding }), false);
    assert.equal(byteStringValidXml(hex(digits), { encoding }), false);
  }
  assert.ok(byteStringValidEncoding(utf8("\ufffd漢".repeat(50_000))));
  assert.ok(!byteStringValidXml(utf8("\uffff")));
  assert.throws(() => byteStringValidEncoding(hex(""), { encoding: "hex" }), {
    name: "UnknownEncodingError",
  });
});

test("strEq() encodes a string only to compare it with bytes", () => {
  assert.ok(strEq(utf8("é"), "é"));
  assert.ok(!strEq("é", "è", { encoding: "ascii" }));
  assert.ok(!strEq(hex("61"), hex("6162")));
  assert.throws(() => strEq("5", 5), TypeError);
});

test("the type guards tell strings from bytes", () => {
  const values = ["a", Buffer.from("a"), new Uint16Array(1), null];
  assert.deepEqual(values.map(isBaseString), [true, true, false, false]);
  assert.deepEqual(values.map(isByteString), [false, true, false, false]);
  assert.deepEqual(values.map(isUnicodeString), [true, false, false, false]);
});
