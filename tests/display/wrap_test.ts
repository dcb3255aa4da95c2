import assert from "node:assert/strict";
import { test } from "node:test";
import { fill, wrap } from "@kitchen/kitchen/display";
import { hex } from "../_helpers.ts";
import { assertWraps } from "./_wraps.ts";

test("wrap() and fill() wrap to 70 cells by default", () => {
  const full = `${"a".repeat(68)} b`;
  assert.deepEqual(wrap(`${full} c`), [full, "c"]);
  assert.equal(fill(`${full} c`), `${full}\nc`);
  assert.equal(fill(`${full} c`, { width: Infinity }), `${full} c`);
});

test("wrap() flows only what overflows, and only within a paragraph", () => {
  assertWraps([
    ["aa\nbb", 8, "aa|bb"],
    ["aaa bbb c\nd\ne", 8, "aaa bbb|c d|e"],
    ["aaa bbb c\n\n\nd\n", 8, "aaa bbb|c|||d"],
    ["aaa bbb c\n- d", 8, "aaa bbb|c|- d"],
    ["aaa bbb c\n    d", 8, "aaa bbb|c|    d"],
    ["aaaaaaaaa\nb\nc", 8, "aaaaaaaaa|b c"],
    ["aaaaa\n\u0301b", 3, "aaaaa|\u0301b"],
    ["漢字漢字\n次の行", 6, "漢字漢|字次の|行"],
    ["漢字漢字\n\u3000次", 6, "漢字漢|字|\u3000次"],
  ]);
});

test("wrap() hangs items under their text, and repeats a deep indent", () => {
  for (
    const marker of [
      "-",
      "*",
      "+",
      ".",
      "•",
      "‣",
      "∘",
      "1.",
      "12)",
      " o",
      "- *",
    ]
  ) {
    const hang = " ".repeat(marker.length);
    assertWraps([[
      `${marker} aaa bbb`,
      marker.length + 5,
      `${marker} aaa|${hang} bbb`,
    ]]);
  }
  assertWraps([
    ["    aaa bbb", 8, "    aaa|    bbb"],
    ["   aaa bbb", 8, "   aaa|bbb"],
    ["\taaa bbb", 12, "        aaa|        bbb"],
    ["-aaa bbb", 5, "-aaa|bbb"],
    ["1.5 aa bbb", 7, "1.5 aa|bbb"],
  ]);
});

test("wrap() gives up a margin before it lets a line overflow", () => {
  assertWraps([
    ["        aaa", 4, "aaa"],
    ["\u3000\u3000漢字", 4, "漢字"],
    ["- \u3000 a", 4, "-|  a"],
    ["- a b\n漢", 3, "- a|  b|漢"],
    ["\u200b  a", 1, "\u200b|a"],
  ]);
  assertWraps([["aaaaaaa b", 8, "Note:|aaaaaaa|b"]], {
    initialIndent: "Note: ",
  });
});

test("wrap() keeps options, URLs, glued words and Korean words whole", () => {
  assertWraps([
    ["see --dry-run", 6, "see|--dry-run"],
    ["at file:///a/b", 6, "at|file:///a/b"],
    ["a 10\u00a0kg", 5, "a|10\u00a0kg"],
    ["aaa\u200bbbb", 4, "aaa\u200b|bbb"],
    ["한국어 띄어쓰기", 8, "한국어|띄어쓰기"],
  ]);
});

test("wrap() strands no Chinese or Japanese punctuation", () => {
  assertWraps([
    ["彼は「はい」と言った。", 6, "彼は|「は|い」と|言っ|た。"],
    ["你好，世界！", 4, "你|好，|世|界！"],
    ["DenoとNode.jsで", 8, "Denoと|Node.js|で"],
  ]);
});

test("wrap() breaks between Thai, Lao, Khmer and Burmese words", () => {
  assertWraps([
    ["ภาษาไทยเป็นภาษา", 6, "ภาษา|ไทยเป็น|ภาษา"],
    ["ພາສາລາວເປັນພາສາ", 8, "ພາສາລາວ|ເປັນພາສາ"],
    ["ភាសាខ្មែរជាភាសាផ្លូវការ", 10, "ភាសាខ្មែរជា|ភាសាផ្លូវការ"],
    ["မြန်မာဘာသာစကားသည်", 10, "မြန်မာဘာသာ|စကားသည်"],
  ]);
  const lines = wrap("ภาษา".repeat(2000), { width: 6 });
  assert.deepEqual(new Set(lines), new Set(["ภาษา"]));
});

test("wrap() cuts long words between clusters with breakLongWords", () => {
  assertWraps([
    ["a bcdefg", 4, "a|bcde|fg"],
    ["👩‍🍳🇳🇴👋🏾", 5, "👩‍🍳🇳🇴|👋🏾"],
    ["漢字", 1, "漢|字"],
    ["\u3000\u3000abcde", 4, "abcd|e"],
  ], { breakLongWords: true });
});

test("wrap() closes styles and links on each line, and reopens them", () => {
  const [open, close] = ["\x1b]8;;x:y\x1b\\", "\x1b]8;;\x1b\\"];
  assertWraps([
    ["\x1b[31maa bb\x1b[0m", 2, "\x1b[31maa\x1b[39m|\x1b[31mbb\x1b[0m"],
    [`${open}aa bb${close}`, 2, `${open}aa${close}|${open}bb${close}`],
    ["a bb  \x1b[1m\n👋", 2, "a|bb\x1b[1m\x1b[22m|\x1b[1m👋\x1b[22m"],
  ]);
  assertWraps([["\x1b[4ma b", 3, "\x1b[4ma b\x1b[24m"], [
    "\x1b[4maa b",
    3,
    "\x1b[4maa\x1b[24m|> \x1b[4mb\x1b[24m",
  ]], { subsequentIndent: "> " });
});

test("wrap() takes bytes, tabWidth and ambiguousWidth", () => {
  const options = { encoding: "latin1", width: 2, subsequentIndent: hex("bb") };
  assert.deepEqual(wrap(hex("e9 20 e8"), options), ["é", "»è"]);
  assertWraps([["a\tb", 9, "a   b"]], { tabWidth: 4 });
  assertWraps([["да да", 5, "да|да"]], { ambiguousWidth: 2 });
});

test("wrap() keeps spaced punctuation with its word, if the two fit a line", () => {
  assertWraps([
    ["a bb : c", 5, "a|bb :|c"],
    ["a bb ; c", 4, "a|bb ;|c"],
    ["a bb ?! c", 5, "a|bb ?!|c"],
    ["a « b ». c", 6, "a|« b ».|c"],
    ["a ( b ) c", 5, "a|( b )|c"],
    ["aa ¿ bb", 4, "aa|¿ bb"],
    ["aa (« bb", 5, "aa|(« bb"],
    ["a bb ?\u00a0» c", 6, "a|bb ?\u00a0»|c"],
    ["a bb …", 4, "a|bb …"],
    ["क खग ।", 4, "क|खग ।"],
    ["a bb .git", 4, "a bb|.git"],
    ["a bb - c", 4, "a bb|- c"],
    ["a f( bb", 4, "a f(|bb"],
    ["abcd ?", 4, "abcd|?"],
    ["a . . . . .", 5, "a . .|. . ."],
  ]);
});

test("wrap() breaks after the marks that stand for a space", () => {
  assertWraps([
    ["ሰላም፡ለዓለም።ሰው", 5, "ሰላም፡|ለዓለም።|ሰው"],
    ["ཀ་ཁ་།ག", 4, "ཀ་|ཁ་།ག"],
    ["ཀ་ཁ།ག་", 4, "ཀ་ཁ།|ག་"],
    ["ཀ་ང༌ག", 4, "ཀ་|ང༌ག"],
    ["ᚠᚢ᛫ᚦᚨ᛬ᚱ", 3, "ᚠᚢ᛫|ᚦᚨ᛬|ᚱ"],
    ["𐤀𐤁𐤟𐤂𐤃", 3, "𐤀𐤁𐤟|𐤂𐤃"],
    ["𐎀𐎁𐎟𐎂𐎃", 3, "𐎀𐎁𐎟|𐎂𐎃"],
    ["ཀ་ཁ་ག་\nང་", 4, "ཀ་ཁ་|ག་ང་"],
    ["ሰላም ሰው።\nነ", 5, "ሰላም|ሰው። ነ"],
    ["col·lecció", 5, "col·lecció"],
  ]);
});

test("wrap() breaks between syllables in scripts that mark no words", () => {
  assertWraps([
    ["ꦲꦤꦕꦫꦏ", 3, "ꦲꦤꦕ|ꦫꦏ"],
    ["ꦲ ꦤꦕꦫ", 3, "ꦲ|ꦤꦕꦫ"],
    ["ᥐᥑᥒᥓ", 3, "ᥐᥑᥒ|ᥓ"],
    ["ꪀꪁꪵꪂꪃ", 3, "ꪀꪁ|ꪵꪂꪃ"],
  ]);
});

test("wrap() does not start a line with the second of two Tibetan shads", () => {
  assertWraps([["ཀ་ཁ། །ག་ང", 5, "ཀ་|ཁ། །|ག་ང"]]);
});

test("wrap() starts a word that it must cut beside its opening mark", () => {
  assertWraps([
    ["x « abcdefgh » y", 6, "x|« abcd|efgh »|y"],
    ["- ( abcdefgh", 7, "- ( abc|  defgh"],
    ["« abcdef", 6, "«|abcdef"],
  ], { breakLongWords: true });
});
