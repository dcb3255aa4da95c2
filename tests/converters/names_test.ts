import {
  encodingExists,
  getPreferredEncoding,
  listEncodings,
  toBytes,
} from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";

test("encodingExists() knows each program's spellings, in any case", () => {
  const names = [
    "WIN1251",
    "utf_16_le",
    "Latin-9",
    "ANSI_X3.4-1968",
    "mac_roman",
    "IBM1047",
    "eucJP",
    "ISO_8859-2:1987",
  ];
  for (const name of [...names, ...listEncodings()]) {
    assert.ok(encodingExists(name), name);
  }
});

test("the names in mail and in IANA's registry give their encodings", () => {
  for (
    const [encoding, canonical] of [
      ["csUTF8", "utf-8"],
      ["cswindows1252", "windows-1252"],
      ["csGB18030", "gb18030"],
      ["csISO885915", "iso-8859-15"],
      ["csIBM00858", "cp858"],
      ["CCSID01140", "cp1140"],
      ["Extended_UNIX_Code_Packed_Format_for_Japanese", "euc-jp"],
      ["CP51932", "euc-jp"],
      ["CP50220", "iso-2022-jp"],
      ["x-mac-greek", "mac-greek"],
      ["x-mac-ce", "mac-centeuro"],
      ["X-Windows-949", "euc-kr"],
      ["x-Johab", "johab"],
      ["ms874", "windows-874"],
    ]
  ) {
    assert.throws(() => toBytes("\ud800", { encoding, errors: "strict" }), {
      name: "UnicodeEncodeError",
      encoding: canonical,
    });
  }
});

test("encodingExists() is false for what is no encoding", () => {
  for (
    const name of [
      "hex",
      "base64",
      "x-unknown",
      "x-",
      "csv",
      "",
      "constructor",
      "__proto__",
      "a".repeat(1e6),
      undefined,
    ]
  ) {
    assert.equal(encodingExists(name), false);
  }
});

test("an unknown name's error suggests the nearest one, if any is near", () => {
  for (
    const [encoding, suggestion] of [
      ["utf-9", "utf-8"],
      ["windwos-1251", "windows-1251"],
      ["latn1", "latin1"],
      ["no such thing", undefined],
    ]
  ) {
    assert.throws(() => toBytes("a", { encoding }), {
      name: "UnknownEncodingError",
      encoding,
      suggestion,
    });
  }
});

test("getPreferredEncoding() follows the first locale variable that is set", () => {
  const names = ["LC_ALL", "LC_CTYPE", "LANG"];
  const set = (values) =>
    names.forEach((name, i) => process.env[name] = values[i] ?? "");
  const before = names.map((name) => process.env[name]);
  try {
    for (
      const [values, encoding] of [
        [["ru_RU.KOI8-R", "ja_JP.eucJP"], "koi8-r"],
        [["", "ja_JP.eucJP", "en_US.UTF-8"], "euc-jp"],
        [["", "", "sr_RS.ISO-8859-2@latin"], "iso-8859-2"],
        [["de_DE@euro"], "iso-8859-15"],
        [["el_GR@euro"], "iso-8859-7"],
        [["el_GR.UTF-8@euro"], "utf-8"],
        [["C"], "utf-8"],
        [["en_US.unknown"], "utf-8"],
        [[], "utf-8"],
      ]
    ) {
      set(values);
      assert.equal(getPreferredEncoding(), encoding);
    }
  } finally {
    set(before);
  }
});
