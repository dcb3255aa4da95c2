import assert from "node:assert/strict";
import { test } from "node:test";
import {
  formatColumns,
  graphemes,
  stripAnsi,
  textualWidth,
  textualWidthChop,
  textualWidthFill,
  wrap,
} from "@kitchen/kitchen/display";
import fc from "fast-check";
import { check } from "../_helpers.ts";
import * as some from "./_arbitraries.ts";
import { show } from "./_terminal.ts";

const RUNS = 2000;
const cells = fc.integer({ min: 0, max: 24 });
const wrapping = fc.record({
  width: fc.integer({ min: 1, max: 24 }),
  breakLongWords: fc.boolean(),
  ambiguousWidth: some.ambiguousWidth,
  keepLines: fc.boolean(),
  hang: fc.boolean(),
  trim: fc.boolean(),
  lineBreaks: fc.constantFrom("words", "unicode"),
});

/** Unicode's rules turn a soft hyphen at a break into a hyphen. */
function hardened(text: string) {
  return text.replaceAll("\u00ad", "-");
}

function holds(...args) {
  check(fc.property(...args), RUNS);
}

function visibleClusters(text: string) {
  return [...graphemes(stripAnsi(text))].filter((c) =>
    !/^[ \t\r\n\u3000]+$/.test(c)
  );
}

test("graphemes() gives back its text, and the clusters that made it", () => {
  holds(some.anything, (text) => [...graphemes(text)].join("") === text);
  holds(fc.array(fc.constantFrom(...some.CLUSTERS)), (clusters) => {
    assert.deepEqual([...graphemes(clusters.join(""))], clusters);
  });
});

test("textualWidth() is the sum over the clusters, wherever styles fall", () => {
  const style = fc.constantFrom(...some.STYLES);
  holds(
    some.line,
    style,
    some.ambiguousWidth,
    (text, style, ambiguousWidth) => {
      const width = (text) => textualWidth(text, { ambiguousWidth });
      const sum = [...graphemes(text)].reduce((sum, c) => sum + width(c), 0);
      assert.equal(width(text), sum);
      assert.equal(width([...text].join(style)), sum);
    },
  );
});

test("textualWidthChop() keeps the longest start that fits, and leaks no style", () => {
  holds(
    some.styledLine,
    cells,
    fc.constantFrom("", "…"),
    (text, limit, ellipsis) => {
      const chopped = textualWidthChop(text, limit, { ellipsis });
      if (textualWidth(text) <= limit) return assert.equal(chopped, text);
      if (!limit && ellipsis) return assert.equal(chopped, "");
      const clusters = [...graphemes(stripAnsi(text))];
      while (textualWidth(clusters.join("") + ellipsis) > limit) clusters.pop();
      assert.equal(stripAnsi(chopped), clusters.join("") + ellipsis);
      const { ink, left } = show(chopped);
      if (ellipsis) ink.pop();
      assert.deepEqual(ink, show(text).ink.slice(0, ink.length));
      assert.equal(left, "");
    },
  );
});

test("textualWidthChop() never exceeds its limit, on any text", () => {
  holds(
    some.anything,
    cells,
    fc.record({
      ellipsis: fc.constantFrom("", "…", "..."),
      position: fc.constantFrom("start", "middle", "end"),
      tabWidth: fc.constantFrom(0, 4),
    }),
    (text, limit, options) => {
      const chopped = textualWidthChop(text, limit, options);
      assert.ok(textualWidth(chopped, options) <= limit);
    },
  );
});

test("textualWidthFill() with chop gives exactly the field's width", () => {
  const align = fc.constantFrom("left", "right", "center");
  const position = fc.constantFrom("start", "middle", "end");
  const options = fc.record({ align, position, tabWidth: fc.constant(4) });
  holds(some.styledLine, cells, options, (line, width, options) => {
    const text = line.replaceAll("-", "\t");
    const field = textualWidthFill(text, width, { ...options, chop: width });
    assert.equal(textualWidth(field, options), width);
  });
});

test("wrap() makes lines that fit, but for one unbreakable word", () => {
  holds(some.prose, wrapping, (text, options) => {
    for (const line of wrap(text, options)) {
      if (textualWidth(line, options) <= options.width) continue;
      const word = stripAnsi(line).replace(
        /^ *(?:(?:[-*.o]+|\d+[.)]) +)*\s*/,
        "",
      );
      if (options.breakLongWords) {
        const clusters = [...graphemes(word)].filter((c) => textualWidth(c));
        assert.equal(clusters.length, 1, line);
      } else if (options.lineBreaks === "words") {
        assert.doesNotMatch(word, /[^\u200b] +[^ \u200b]|[漢字か]{2}/);
      } else assert.doesNotMatch(word, /[abc] +[abc]|[漢字か]{2}|[abc]-[abc]/);
    }
  });
});

test("wrap() counts its indents toward the width", () => {
  const indent = fc.constantFrom("", "> ", "漢: ", "\x1b[2m| \x1b[22m");
  holds(
    fc.oneof(some.prose, some.document),
    cells,
    indent,
    indent,
    wrapping,
    (text, room, initialIndent, subsequentIndent, others) => {
      const indents = { initialIndent, subsequentIndent, ambiguousWidth: 1 };
      const options = { ...others, ...indents, width: room + 6 };
      const lines = wrap(text, { ...options, breakLongWords: true });
      if (!options.trim && text.endsWith("\n")) assert.equal(lines.pop(), "");
      lines.forEach((line, i) => {
        assert.ok(textualWidth(line) <= options.width, line);
        assert.ok(line.startsWith(i ? subsequentIndent : initialIndent.trim()));
      });
    },
  );
});

test("wrap() loses, changes, cuts and reorders no cluster", () => {
  holds(some.prose, wrapping, (text, options) => {
    const clusters = wrap(text, options).flatMap(visibleClusters);
    assert.deepEqual(
      clusters.map(hardened),
      visibleClusters(text).map(hardened),
    );
  });
});

test("wrap() loses no character of broken text", () => {
  const unescaped = some.anything.map((text) =>
    // deno-lint-ignore no-control-regex -- these begin escape sequences
    text.replace(/[\x1b\x9b\x9d]/g, "")
  );
  const ink = (text) =>
    hardened(text).replace(/[ \t\r\n\x85\u2028\u3000]/g, "");
  holds(unescaped, wrapping, (text, options) => {
    assert.equal(ink(wrap(text, options).join("")), ink(text));
  });
});

test("wrap() keeps each character's style and link, and leaks none", () => {
  holds(some.prose, wrapping, (text, options) => {
    const lines = wrap(text, options).map(hardened).map(show);
    assert.deepEqual(lines.flatMap(({ ink }) => ink), show(hardened(text)).ink);
    assert.deepEqual(lines.filter(({ left }) => left), []);
  });
});

test("wrap() breaks styled text where it breaks plain text", () => {
  const trim = (line) => line.replace(/[ \u3000]+$/, "");
  const solid = some.styledLine.map((text) => `${text}x`);
  holds(solid, wrapping, (text, options) => {
    assert.deepEqual(
      wrap(text, options).map(stripAnsi).map(trim),
      wrap(stripAnsi(text), options).map(trim),
    );
  });
});

test("wrap() leaves alone a line that fits", () => {
  holds(some.line, cells, (text, spare) => {
    const width = textualWidth(text) + spare;
    assert.deepEqual(wrap(text, { width }), [text.replace(/ +$/, "")]);
  });
});

test("wrap() keeps each character in a quote of its own depth", () => {
  const depths = (lines) =>
    lines.flatMap((line) => {
      const [marks] = line.match(/^[> ]*/);
      const depth = marks.split(">").length - 1;
      return visibleClusters(line.slice(marks.length)).map((c) => c + depth);
    });
  holds(some.document, wrapping, (document, others) => {
    // In a code block, marks are code.
    const text = document.replaceAll("```", "");
    const options = { ...others, hang: true, width: others.width + 4 };
    assert.deepEqual(depths(wrap(text, options)), depths(text.split("\n")));
  });
});

test("wrap() with keepLines wraps each line as if it stood alone", () => {
  const lines = fc.array(some.line.map((line) => `${line}x`), { minLength: 1 });
  holds(lines, wrapping, (lines, others) => {
    const options = { ...others, keepLines: true };
    assert.deepEqual(
      wrap(lines.join("\n"), options),
      lines.flatMap((line) => wrap(line, options)),
    );
  });
});

test("wrap() with trim: false changes nothing in text that fits", () => {
  holds(some.document, wrapping, (text, options) => {
    const lines = wrap(text, { ...options, trim: false, width: 300 });
    assert.equal(lines.join("\n"), text);
  });
});

test("formatColumns() chops each line of a cell to its column's limit", () => {
  const limit = fc.integer({ min: 2, max: 12 });
  holds(fc.array(some.styledLine), limit, (cells, most) => {
    const rows = cells.map((cell) => [cell]);
    assert.deepEqual(
      formatColumns(rows, { maxWidths: most, overflow: "chop" }),
      formatColumns(rows).map((line) =>
        textualWidthChop(line, most, { ellipsis: "…" })
      ),
    );
  });
});

test("formatColumns() lines up, fits, and keeps each cell's text and style", () => {
  const row = fc.tuple(some.prose, some.styledLine, some.line);
  const rows = fc.array(row, { minLength: 1, maxLength: 3 });
  const align = fc.constantFrom("left", "right", "center", "decimal");
  const most = fc.oneof(fc.integer({ min: 2, max: 20 }), fc.constant(Infinity));
  check(
    fc.property(
      rows,
      fc.integer({ min: 8, max: 60 }),
      align,
      fc.tuple(most, most, most),
      (rows, width, align, maxWidths) => {
        const options = { width, align, maxWidths, separator: "|" };
        const lines = formatColumns(rows, options);
        for (const line of lines) {
          assert.ok(
            textualWidth(line) <= width,
            line,
          );
        }
        const table = lines.map((line) => line.split("|"));
        for (const x of [0, 1, 2]) {
          const column = table.map((fields) => fields[x]);
          assert.ok(column.every((f) => textualWidth(f) <= maxWidths[x]));
          if (x < 2) {
            assert.equal(new Set(column.map((f) => textualWidth(f))).size, 1);
          }
          assert.deepEqual(
            column.flatMap((field) => show(field).ink),
            rows.flatMap((cells) => show(cells[x]).ink),
          );
          assert.ok(column.every((field) => !show(field).left));
        }
      },
    ),
    RUNS / 4,
  );
});
