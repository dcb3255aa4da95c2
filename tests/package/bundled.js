// What each bundle runs: every portable part of the package, on about 1 MB.

import * as kitchen from "@kitchen/kitchen";
import * as displayLite from "@kitchen/kitchen/display/lite";
import * as i18nLite from "@kitchen/kitchen/i18n/lite";

const { toBytes, toUnicode } = kitchen;

const RUSSIAN = "Съешь же ещё этих мягких французских булок, да выпей чаю.\n";
const JAPANESE = "今日は天気がいいので、公園へ散歩に行きました。\n";
const CHINESE = "今天天气很好，我们一起去公园散步。\n";
const FRENCH = "Où est passée la crème brûlée ? À côté du café.\n";
const SAMPLES = [
  ...["utf-8", "utf-16", "utf-32", "windows-1251", "koi8-r"]
    .map((encoding) => [encoding, RUSSIAN]),
  ...["shift_jis", "euc-jp", "iso-2022-jp"].map((name) => [name, JAPANESE]),
  ["gb18030", CHINESE],
  ["windows-1252", FRENCH],
];

const long = (line) => line.repeat(Math.ceil(2 ** 20 / line.length));

function catalog() {
  const entries = Array.from(
    { length: 25_000 },
    (_, i) => `msgid "message ${i}"\nmsgstr "сообщение ${i}"\n`,
  );
  return toBytes(
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n${
      entries.join("")
    }`,
  );
}

/** Each check's name, and whether it held or else its error. */
export async function run() {
  const results = {};
  async function check(name, body) {
    try {
      results[name] = await body();
    } catch (error) {
      results[name] = String(error.stack);
    }
  }
  for (const [encoding, line] of SAMPLES) {
    await check(encoding, async () => {
      const text = long(line), bytes = toBytes(text, { encoding });
      const stream = new Blob([bytes]).stream()
        .pipeThrough(new kitchen.AutoDecodeStream());
      let streamed = "";
      for await (const piece of stream) streamed += piece;
      const utf8 = kitchen.transcode(bytes, { from: encoding, to: "utf-8" });
      return [
        toUnicode(bytes, { encoding, errors: "strict" }),
        toUnicode(bytes, { encoding: kitchen.guessEncoding(bytes) }),
        toUnicode(utf8),
        streamed,
      ].every((result) => result === text);
    });
  }
  await check("repair", () => {
    const garbled = toUnicode(toBytes(long(FRENCH)), { encoding: "latin1" });
    return kitchen.repairText(garbled) === long(FRENCH);
  });
  await check("mixed", () => {
    const legacy = toBytes(long(RUSSIAN), { encoding: "windows-1251" });
    const bytes = new Uint8Array([...toBytes(RUSSIAN), ...legacy]);
    return kitchen.decodeMixed(bytes) === RUSSIAN + long(RUSSIAN);
  });
  await check("xml", () => {
    const text = long("<é & 漢>");
    const xml = kitchen.unicodeToXml(text, { encoding: "ascii" });
    return kitchen.xmlToUnicode(xml) === text &&
      kitchen.escapeXml(text).startsWith("&lt;é &amp; 漢&gt;");
  });
  await check("base64", () => {
    const text = long(RUSSIAN), digits = kitchen.b64encode(text);
    return atob(toUnicode(digits)).length === toBytes(text).length &&
      toUnicode(kitchen.b64decode(digits)) === text;
  });
  await check(
    "display",
    () =>
      [kitchen, displayLite].every(({ textualWidth, wrap }) =>
        textualWidth("漢字".repeat(2 ** 18)) === 2 ** 20 &&
        wrap(long(JAPANESE), { width: 30 }).every((line) =>
          textualWidth(line) <= 30
        )
      ),
  );
  await check("catalogs", () => {
    const po = catalog(), mo = kitchen.compileCatalog(po);
    return [
      new kitchen.NewGNUTranslations(po),
      new kitchen.NewGNUTranslations(mo),
      new i18nLite.Translations(mo),
    ].every((each) => each.gettext("message 24999") === "сообщение 24999") &&
      i18nLite.format("%(n)05d", { n: 42 }) === "00042";
  });
  await check(
    "the small modules",
    () =>
      new kitchen.StrictDict([[toBytes("a"), 1]]).get(toBytes("a")) === 1 &&
      [...kitchen.iterate("ab")].length === 1 &&
      kitchen.satisfies("1.2", ">=1.0") &&
      kitchen.exceptionToUnicode({ code: 7 }).includes("7") &&
      kitchen.encodingExists(kitchen.getPreferredEncoding()),
  );
  return results;
}
