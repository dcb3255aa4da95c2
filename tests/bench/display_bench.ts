import {
  fill,
  textualWidth,
  textualWidthChop,
  textualWidthSlice,
  wrap,
} from "@kitchen/kitchen/display";
import cliTruncate from "cli-truncate";
import fastStringWidth from "fast-string-width";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import sliceAnsi from "slice-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { messages, python } from "../oracles/_programs.ts";
import { compare } from "./_compare.ts";

const COUNT = 300;

// On Bun, its native functions get rows of their own, which have no target.
const { Bun } = globalThis;

/** Items from all over a list, as strings of their own rather than slices. */
function spread(items) {
  const every = Math.max(1, Math.floor(items.length / COUNT));
  const picked = items.filter((_, i) => i % every === 0).slice(0, COUNT);
  return JSON.parse(JSON.stringify(picked));
}

const english = python(
  `import gettext
def f(path):
    catalog = gettext.GNUTranslations(open(path, "rb"))._catalog
    return [key for key in catalog if isinstance(key, str) and key.isascii()]`,
  ["/usr/share/locale/ru/LC_MESSAGES/coreutils.mo"],
)[0];
const russian = messages("ru");
const japanese = messages("ja");
const hindi = messages("hi", "glib20");

function lines(texts) {
  return spread(texts.flatMap((text) => text.split("\n")).filter(Boolean));
}

/** Four messages to a line, so that there is something to wrap or cut. */
function paragraphs(texts) {
  const flat = texts.map((text) => text.trim().replace(/\s+/g, " "));
  return spread(flat.map((_, i) => flat.slice(i, i + 4).join(" ")));
}

// Catalogs hold no emoji or colour, so these two decorate English messages.
const EMOJI = ["✅", "🚀", "⚠️", "👩‍🍳", "🇳🇴", "👍🏽", "👨‍👩‍👧‍👦"];
const emoji = lines(english).map((line, i) =>
  `${EMOJI[i % 7]} ${line} ${EMOJI[i % 5]}`
);
const coloured = lines(english).map((line, i) =>
  line.replace(/[a-z]{5,}/g, `\x1b[${31 + i % 6}m$&\x1b[39m`)
    .replace(/^.*$/, "\x1b[1m$&\x1b[22m")
);

function over(texts, fn) {
  return () => {
    let result;
    for (const text of texts) result = fn(text);
    return result;
  };
}

for (
  const [name, texts, target] of [
    ["ASCII", lines(english), 1],
    ["Russian", lines(russian), 10],
    ["Japanese", lines(japanese), 8],
    ["Hindi", lines(hindi), 8],
    ["emoji", spread(emoji), 1],
    ["coloured", spread(coloured), 1],
  ]
) {
  compare(`textualWidth, ${name}`, {
    ours: over(texts, textualWidth),
    peers: {
      "string-width": over(texts, stringWidth),
      "fast-string-width": over(texts, fastStringWidth),
    },
    target,
  });
  if (Bun) {
    compare(`textualWidth, ${name}, against Bun`, {
      ours: over(texts, textualWidth),
      peers: {
        "Bun.stringWidth": over(texts, (text) => Bun.stringWidth(text)),
      },
    });
  }
}

const table = new Uint8Array(0x10000).fill(1);
compare("textualWidth, Russian, against the floor", {
  ours: over(lines(russian), textualWidth),
  peers: {
    "a table loop": over(lines(russian), (text) => {
      let width = 0;
      for (let i = 0; i < text.length; i++) width += table[text.charCodeAt(i)];
      return width;
    }),
  },
});

for (
  const [name, texts, target] of [
    ["ASCII", paragraphs(english), 3],
    ["Russian", paragraphs(russian)],
    ["Japanese", paragraphs(japanese), 8],
  ]
) {
  // The peers break between Japanese characters only when told to cut words.
  const options = { hard: name === "Japanese" };
  compare(`wrap to 60, ${name}`, {
    ours: over(texts, (text) => wrap(text, { width: 60 })),
    peers: {
      "wrap-ansi": over(texts, (text) => wrapAnsi(text, 60, options)),
      "fast-wrap-ansi": over(texts, (text) => fastWrapAnsi(text, 60, options)),
    },
    target,
  });
  if (Bun) {
    compare(`wrap to 60, ${name}, against Bun`, {
      ours: over(texts, (text) => fill(text, { width: 60 })),
      peers: {
        "Bun.wrapAnsi": over(texts, (text) => Bun.wrapAnsi(text, 60, options)),
      },
    });
  }
  compare(`wrap to 60 by UAX #14, ${name}`, {
    ours: over(
      texts,
      (text) => wrap(text, { width: 60, lineBreaks: "unicode" }),
    ),
    peers: {
      "fast-wrap-ansi": over(texts, (text) => fastWrapAnsi(text, 60, options)),
    },
  });
}

for (
  const [name, texts] of [
    ["ASCII", lines(english)],
    ["Japanese", lines(japanese)],
    ["coloured", spread(coloured)],
  ]
) {
  compare(`textualWidthChop to 30, ${name}`, {
    ours: over(texts, (text) => textualWidthChop(text, 30, { ellipsis: "…" })),
    peers: { "cli-truncate": over(texts, (text) => cliTruncate(text, 30)) },
    target: 10,
  });
  for (const position of ["start", "middle"]) {
    const options = { ellipsis: "…", position };
    compare(`textualWidthChop to 30 at the ${position}, ${name}`, {
      ours: over(texts, (text) => textualWidthChop(text, 30, options)),
      peers: {
        "cli-truncate": over(
          texts,
          (text) => cliTruncate(text, 30, { position }),
        ),
      },
      target: 10,
    });
  }
  compare(`textualWidthSlice from 10 to 40, ${name}`, {
    ours: over(texts, (text) => textualWidthSlice(text, 10, 40)),
    peers: { "slice-ansi": over(texts, (text) => sliceAnsi(text, 10, 40)) },
    target: 10,
  });
}
