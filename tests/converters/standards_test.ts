// Each encoding against the words of its standard. The expected bytes are the
// standards' own examples, or Python's or glibc's output.

import {
  encodingExists,
  getWriter,
  listEncodings,
  toBytes,
  toUnicode,
  transcode,
  unicodeToXml,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, hex, utf8 } from "../_helpers.ts";
import { wellFormedText } from "./_arbitraries.ts";

const read = (bytes, encoding, errors = "strict") =>
  toUnicode(bytes, { encoding, errors });
const write = (text, encoding, errors = "strict") =>
  toBytes(text, { encoding, errors });

// deno-fmt-ignore
for (const [encoding, text, bytes] of [
  ["johab", "기차 똠방", hex("8ba1 c061 20 99b1 a477")],
  ["johab", "ㄱㄳㅏ€伽", hex("8841 8444 8461 d9e6 e031")],
  ["hz", "火车 ~", utf8("~{;p35~} ~~")],
  ["shift_jis_2004", "か゚ 𠮟る 〜", hex("82f5 20 9873 82e9 20 8160")],
  ["shift_jis_2004", "¥‾\\~𠂉", hex("5c 7e 815f 81b0 f040")],
  ["shift_jisx0213", "˩˥˩か", hex("8685 8684 82a9")],
  ["euc_jis_2004", "か゚ 𠮟る", hex("a4f7 20 cfd4 a4eb")],
  ["euc_jisx0213", "丂丄", hex("8fa1a2 8fb0a2")],
  ["cp424", "שלום 12", hex("69544655 40 f1f2")],
  ["cp875", "Αα", hex("41 8a")],
  ["cp1006", "۱", hex("a2")],
  ["mac_arabic", "ب ب", hex("c8 a0 c8")],
  ["mac_farsi", "۱", hex("b1")],
  ["palmos", "♠€", hex("90 80")],
  ["x-cp1251", "а", hex("e0")],
  ["x-user-defined", "a\uf780\uf7ff", hex("61 80 ff")],
  ["gb18030", "︐龴", hex("a6d9 fe59")],
  ["gbk", "€︐龴", hex("80 a6d9 fe59")],
  ["iso-2022-kr", "Hi 한글", hex("1b242943 486920 0e 4751 315b 0f")],
  ["iso-2022-kr", "한\n한", utf8("\x1b$)C\x0eGQ\x0f\n\x0eGQ\x0f")],
  ["iso-2022-kr", "", utf8("")],
  ["iso-2022-cn", "火 火\n火", utf8("\x1b$)A\x0e;p\x0f \x0e;p\x0f\n\x1b$)A\x0e;p\x0f")],
  ["iso-2022-cn", "火車乂", utf8("\x1b$)A\x0e;p\x0f\x1b$)G\x0eKO\x1b$*H\x1bN!!\x0f")],
  ["iso2022_jp_1", "丂漢", utf8("\x1b$(D0!\x1b$B4A\x1b(B")],
  ["iso2022_jp_2", "가简", utf8("\x1b$(C0!\x1b$A<r\x1b(B")],
  ["iso2022_jp_2", "««\n«", utf8("\x1b.A\x1bN+\x1bN+\n\x1b.A\x1bN+")],
  ["iso2022_jp_3", "か゚か", utf8("\x1b$(O$w\x1b$B$+\x1b(B")],
  ["iso2022_jp_2004", "俱𠂉", utf8("\x1b$(Q.!\x1b$(P!!\x1b(B")],
  ["iso2022_jp_ext", "ｱ", utf8("\x1b(I1\x1b(B")],
  ["utf-7-imap", "~peter/mail/台北/日本語", utf8("~peter/mail/&U,BTFw-/&ZeVnLIqe-")],
  ["utf-7-imap", "☺!&é&é", utf8("&Jjo-!&-&AOk-&-&AOk-")],
]) {
  test(`${encoding} writes and reads ${JSON.stringify(text)}`, () => {
    assert.deepEqual(write(text, encoding), bytes);
    assert.equal(read(bytes, encoding), text);
  });
}

// deno-fmt-ignore
for (const [why, encoding, bytes, text] of [
  ["the announcer of 1990", "iso-2022-jp", hex("1b2640 1b2442 467c 1b2842"), "日"],
  ["a header in mid-line, or none", "iso-2022-kr", utf8("\x0eGQ\x0f \x1b$)C\x0eGQ\x0f"), "한 한"],
  ["a new set while shifted", "iso-2022-cn", utf8("\x1b$)A\x0e;p\x1b$)GKO\x0f"), "火車"],
  ["a continued line", "hz-gb-2312", utf8("a~\nb"), "ab"],
  ["ASCII's space", "mac-arabic", hex("c8 20 c8"), "ب ب"],
  ["a four-byte code of 2005", "gb18030", hex("84318236"), "︐"],
  ["a list of names", "utf-7-imap", utf8("&AOk-\r\n&AOk-\n"), "é\r\né\n"],
  ["big-endian text", "UCS-4", hex("00000061 000000f1 00006f22"), "añ漢"],
  ["little-endian text", "UCS-4", hex("61000000 f1000000"), "añ"],
  ["a first unit that fits both orders", "UCS-4", hex("00010000 61000000"), "Āa"],
  ["only units that fit both orders", "UCS-4", hex("00000100"), "Ā"],
  ["a little-endian mark", "UCS-4", hex("fffe0000 00010000"), "Ā"],
]) {
  test(`${encoding} reads ${why}`, () => {
    assert.equal(read(bytes, encoding), text);
  });
}

// deno-fmt-ignore
for (const [why, encoding, input, start, replaced] of [
  ["a run without its dash", "utf-7-imap", "&Jjo!", 1, "\ufffd!"],
  ["a run that the input ends", "utf-7-imap", "&Jjo", 1, "\ufffd"],
  ["two runs in a row", "utf-7-imap", "&U,BTFw-&ZeVnLIqe-", 7, "台北\ufffd日本語"],
  ["ASCII in Base64", "utf-7-imap", "&AC4ALgAv-", 1, "\ufffd\ufffd\ufffd"],
  ["a raw control character", "utf-7-imap", "a\0", 1, "a\ufffd"],
  ["an unknown escape", "hz", "a~b", 1, "a\ufffdb"],
  ["a line that stays in GB 2312", "hz", "~{;p\nab", 4, "火\ufffdab"],
  ["a shift to no set", "iso-2022-cn", "a\x0e", 1, "a\ufffd"],
  ["a single shift to no set", "iso-2022-jp-2", "\x1bNa", 0, "\ufffda"],
  ["another encoding's set", "iso-2022-jp", "\x1b$(Ca", 0, "\ufffda"],
  ["a whole unknown sequence", "iso-2022-jp", "\x1b$*Ha\x1b$$Ab", 0, "\ufffda\ufffdb"],
  ["any input, once", "replacement", "<script>", 0, "\ufffd"],
  ["any input, once", "iso-2022-cn-ext", "abc", 0, "\ufffd"],
]) {
  test(`${encoding} rejects ${why}`, () => {
    assert.throws(() => read(utf8(input), encoding), { name: "UnicodeDecodeError", start });
    assert.equal(read(utf8(input), encoding, "replace"), replaced);
  });
}

test("replacement reads nothing as nothing, writes no text, and is not listed", () => {
  assert.equal(read(hex(""), "replacement"), "");
  assert.throws(() => write("a", "replacement", "replace"), {
    name: "UnicodeEncodeError",
  });
  assert.ok(encodingExists("replacement"));
  assert.ok(!listEncodings().includes("replacement"));
});

test("UCS-4 is written as UTF-32 is", () => {
  assert.deepEqual(write("a", "UCS-4"), hex("fffe0000 61000000"));
});

test("gb18030 and gbk still write the private-use characters of 2005", () => {
  for (const encoding of ["gb18030", "gbk"]) {
    assert.deepEqual(write("\ue78d\ue864", encoding), hex("a6d9 fea0"));
  }
});

test("no text spells a shift or a designation in any ISO 2022 encoding", () => {
  for (const encoding of listEncodings().filter((name) => /2022/.test(name))) {
    const texts = ["a\x0e", "a\x0f", "\x1b$B", "\x1b(J"];
    if (/jp/.test(encoding)) texts.push("\x1b&@");
    if (/cn|jp-2$/.test(encoding)) texts.push("\x1bNa");
    for (const text of texts) {
      assert.throws(() => write(text, encoding), {
        name: "UnicodeEncodeError",
        start: 1,
      });
    }
  }
});

test("an error says which rule of the encoding is broken", () => {
  for (
    const [convert, reason] of [
      [() => write("\x1b$B", "iso-2022-jp"), /after ESC/],
      [() => write("\x0e", "iso-2022-kr"), /would shift/],
      [() => write("ł", "iso-2022-jp"), /no such character/],
      [() => write("a", "iso-2022-cn-ext"), /no text can be written/],
      [() => read(utf8("&Jjo!"), "utf-7-imap"), /does not end in "-"/],
      [() => read(utf8("&AC4-"), "utf-7-imap"), /printable ASCII/],
      [() => read(utf8("&Jjp-"), "utf-7-imap"), /invalid Base64/],
    ]
  ) assert.throws(convert, { reason });
});

test("getWriter() writes the header of ISO-2022-KR once", async () => {
  const out = [];
  const writer = getWriter({ writeSync: (bytes) => out.push(...bytes) }, {
    encoding: "iso-2022-kr",
  });
  for (const text of ["a\n", "한"]) await writer.write(text);
  assert.deepEqual(out, [...utf8("\x1b$)Ca\n\x0eGQ\x0f")]);
});

test("surrogateescape gives back codes whose text is written otherwise", () => {
  for (
    const [encoding, digits] of [
      ["gb18030", "84318236 a6d9"],
      ["euc-jis-2004", "a9dc abdc abc4 abe4 abe0"],
      ["shift_jis-2004", "857b 867b 8663 5c 815f"],
      ["johab", "8441 8442 8841"],
      ["mac-arabic", "20 a0 3c bc"],
      ["windows-1258", "61ec e1"],
    ]
  ) {
    const options = { from: encoding, to: encoding, errors: "surrogateescape" };
    assert.deepEqual(transcode(hex(digits), options), hex(digits), encoding);
  }
});

test("XML's markup stays ASCII in mac-arabic", () => {
  assert.deepEqual(
    unicodeToXml("< a", { encoding: "mac-arabic" }),
    utf8("&lt; a"),
  );
});

test("text that was read in an encoding is written and read back the same", () => {
  for (const encoding of listEncodings()) {
    check(
      fc.property(wellFormedText, (input) => {
        const text = read(write(`a${input}`, encoding, "ignore"), encoding);
        assert.equal(read(write(text, encoding), encoding), text, encoding);
      }),
      40,
    );
  }
});
