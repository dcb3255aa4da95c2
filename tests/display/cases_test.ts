import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fill,
  formatColumns,
  textualWidth,
  textualWidthChop,
  textualWidthFill,
  textualWidthSlice,
  wrap,
} from "@kitchen/kitchen/display";

// Inputs of the kinds that users report against similar libraries. The results
// are model-labelled, by the rules in docs/display.md.
const CASES = new Map([
  [textualWidth, [
    [["🧑\u200d🚀"], 2],
    [["👋🏾"], 2],
    [["✳"], 1],
    [["✳\ufe0f"], 2],
    [["❤\u200d🩹"], 2],
    [["ｶﾞ"], 2],
    [["का"], 2],
    [["கொ"], 2],
    [["นำ"], 2],
    [["\u20e3"], 0],
    [["7\ufe0f\u20e3"], 2],
    [["स्त्री"], 2],
    [["x\u00ady"], 3],
    [["\u06dd12"], 3],
    [["x\u200d漢"], 3],
    [["⛵\ufe0e\ufe0e"], 2],
    [["\u1102\ud7b0"], 2],
    [["🇳🇴"], 2],
    [["🫩"], 2],
    [["x\ufe0f"], 1],
    [["\b"], 0],
    [["a\ba"], 1],
    [["\x1b[38:2::1:2:3mhi\x1b[m"], 2],
    [["\x1b]8;id=1;x:y\x1b\\abcd\x1b]8;;\x1b\\"], 4],
    [["e\x1b[1m\u0301"], 1],
    [["±", { "ambiguousWidth": 2 }], 2],
    [["ab\tcd", { "tabWidth": 8 }], 10],
  ]],
  [textualWidthChop, [
    [["漢字", 3], "漢"],
    [["漢字漢", 4, { "ellipsis": "…" }], "漢…"],
    [["a\u0301漢漢", 2], "a\u0301"],
    [["e\u0301x", 1], "e\u0301"],
    [["🇳🇴a", 1], ""],
    [
      ["/usr/share/locale", 10, { "ellipsis": "…", "position": "start" }],
      "…re/locale",
    ],
    [["abcdefghijkl", 7, { "ellipsis": "…", "position": "middle" }], "abc…jkl"],
    [["一二三四五", 6, { "ellipsis": "…", "position": "start" }], "…四五"],
  ]],
  [textualWidthFill, [
    [["一二三四五六", 8, { "chop": 5, "align": "right" }], "    一二"],
    [["a\tb", 12, { "align": "right", "tabWidth": 8 }], "   a       b"],
  ]],
  [wrap, [
    [["aaaa  bbbb", { "width": 4 }], ["aaaa", "bbbb"]],
    [["aaa   bbb", { "width": 4 }], ["aaa", "bbb"]],
    [["- abcdefghij", { "width": 5 }], ["- abcdefghij"]],
    [["aaa bbb", { "width": 6, "subsequentIndent": "    " }], [
      "aaa",
      "    bbb",
    ]],
    [["1. aaa bbb ccc\n2. dd", { "width": 12 }], [
      "1. aaa bbb",
      "   ccc",
      "2. dd",
    ]],
    [["o gato come peixe", { "width": 8 }], ["o gato", "come", "peixe"]],
    [["aaa bbb ccc\r\n\r\nddd", { "width": 8 }], ["aaa bbb", "ccc", "", "ddd"]],
    [["กีกี กี", { "width": 5 }], ["กีกี กี"]],
    [["漢\tb", { "width": 20 }], ["漢      b"]],
    [["漢字。", { "width": 4 }], ["漢", "字。"]],
    [["e\u0301e\u0301 x", { "width": 2 }], ["e\u0301e\u0301", "x"]],
    [["abcdefg", { "width": 3, "breakLongWords": true }], ["abc", "def", "g"]],
    [["aaa bbb ccc\nddd", { "width": 8 }], ["aaa bbb", "ccc ddd"]],
    [["", { "width": 70 }], [""]],
    [["e724abc Refuse empty output\n223f958 Share", {
      "width": 20,
      "keepLines": true,
    }], ["e724abc Refuse empty", "output", "223f958 Share"]],
    [["- one two three", { "width": 10, "hang": false }], [
      "- one two",
      "three",
    ]],
    [["> one two three\n> four", { "width": 12 }], [
      "> one two",
      "> three four",
    ]],
    [["> one two three\nmy reply", { "width": 12 }], [
      "> one two",
      "> three",
      "my reply",
    ]],
    [["one two three\n## Title", { "width": 9 }], [
      "one two",
      "three",
      "## Title",
    ]],
    [["on va continuer ? oui", { "width": 15 }], ["on va", "continuer ? oui"]],
    [["il dit « oui » ici", { "width": 8 }], ["il dit", "« oui »", "ici"]],
    [["ཀ་ཁ་ག་ང་", { "width": 4 }], ["ཀ་ཁ་", "ག་ང་"]],
    [["a well-known fact", { "width": 8, "lineBreaks": "unicode" }], [
      "a well-",
      "known",
      "fact",
    ]],
    [["Dampf\u00adschiff", { "width": 8, "lineBreaks": "unicode" }], [
      "Dampf-",
      "schiff",
    ]],
  ]],
  [fill, [
    [["Name? ", { "trim": false }], "Name? "],
    [["line\n", { "trim": false }], "line\n"],
  ]],
  [textualWidthSlice, [
    [["一二三四五", 2, 6], "二三"],
    [["一二三四五", 1, 7], "二三"],
    [["abc👩‍🍳def", 3], "👩‍🍳def"],
  ]],
  [formatColumns, [
    [[[["10%\r100%", "x"], ["k", "y"]]], ["10%   x", "100%", "k     y"]],
    [[[["abcdefghij", "x"], ["k", "y"]], {
      "maxWidths": [5],
      "overflow": "chop",
    }], ["abcd…  x", "k      y"]],
    [[[["1.5", "a"], ["10.25", "b"], ["7", "c"]], { "align": ["decimal"] }], [
      " 1.5   a",
      "10.25  b",
      " 7     c",
    ]],
  ]],
]);

for (const [fn, cases] of CASES) {
  test(`${fn.name}() is right on the inputs that trouble its peers`, () => {
    for (const [args, want] of cases) {
      assert.deepEqual(fn(...args), want, JSON.stringify(args));
    }
  });
}
