import { toBytes } from "@kitchen/kitchen/converters";
import fc from "fast-check";

export const DECODE_ERRORS = [
  "strict",
  "replace",
  "ignore",
  "backslashreplace",
  "surrogateescape",
];
export const ENCODE_ERRORS = [
  ...DECODE_ERRORS,
  "xmlcharrefreplace",
  "translit",
];

/** Characters that some encoding, or XML, treats in a way of its own. */
const AWKWARD = [
  ..."aZ09 \n\r\t\0+-&<>;#$(B\"'\\~]\x1b\x0e\x7f\x85",
  ..."éÊê\u0304\u030cЖ€¥‾あｱ漢丂①〜～가똠ḿ\ue5e5\ufeff\ufffd\uffff🚀𠀀𧉧",
  ..."{}@Nかｶﾞ\u309a\u3099æ˩˥eoệ\u0300\u0301\u0302\u031b\u0323«ά简車乂𠮟︐",
];

export const wellFormedText = fc.string({
  unit: fc.oneof(
    { arbitrary: fc.constantFrom(...AWKWARD), weight: 6 },
    {
      arbitrary: fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
      weight: 1,
    },
  ),
  maxLength: 30,
  size: "max",
});

export const anyText = fc.array(
  fc.oneof(wellFormedText, fc.constantFrom("\ud83d", "\ude80", "\udc80")),
  { maxLength: 4 },
).map((parts) => parts.join(""));

/** Text in an encoding, with a few bytes changed, added or dropped. */
export function damaged(encoding: string) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 }));
  return fc.tuple(wellFormedText, fc.array(edit, { maxLength: 3 })).map(
    ([text, edits]) => {
      const written = encoding === "replacement" ? "utf-8" : encoding;
      const bytes = [...toBytes(text, { encoding: written })];
      for (const [at, dropped, added] of edits) {
        bytes.splice(at % (bytes.length + 1), dropped, ...added);
      }
      return Uint8Array.from(bytes);
    },
  );
}

export const cuts = fc.array(fc.nat(), { maxLength: 12 });
