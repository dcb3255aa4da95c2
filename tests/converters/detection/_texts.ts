import {
  detectEncoding,
  guessEncoding,
  toBytes,
  toUnicode,
} from "@kitchen/kitchen/converters";

const WESTERN = ["windows-1252", "iso-8859-15", "cp850", "macintosh"];
const CENTRAL = ["windows-1250", "iso-8859-2", "cp852"];
const BALTIC = ["windows-1257", "iso-8859-13"];

/** A sentence in each of many languages, and the encodings that it is tried in. */
export const SENTENCES = [
  ["de", "Über den Dächern der Stadt hört man früh die Vögel.", [
    ...WESTERN,
    "cp437",
  ]],
  ["fr", "Le garçon a déjà mangé près de la fenêtre.", [...WESTERN, "cp437"]],
  ["es", "¿Cuántos años tenía el niño cuando llegó aquí?", WESTERN],
  ["pt", "Não há informações sobre o avião que você viu.", WESTERN],
  ["it", "Perché la città è così vuota già di lunedì?", WESTERN],
  ["sv", "Vi åker över sjön när vädret är bättre.", WESTERN],
  ["da", "Børnene købte æbler på vej hjem fra skole.", WESTERN],
  ["fi", "Hän käveli yöllä järven jäällä yksinään.", WESTERN],
  ["is", "Það er gott veður í dag og börnin eru úti.", ["windows-1252"]],
  ["pl", "Wczoraj późnym wieczorem śnieg przykrył całą łąkę.", CENTRAL],
  ["cs", "Včera večer jsme šli přes řeku až k nádraží.", CENTRAL],
  ["sk", "Ľudia môžu prísť až vo štvrtok, keď bude ďalší vlak.", CENTRAL],
  ["hu", "A tűz mellett ülő öregember történeteket mesélt.", CENTRAL],
  ["hr", "Između kuće i škole već godinama raste žuto cvijeće.", CENTRAL],
  ["ro", "Mâine dimineaţă mergem în oraş după pâine.", CENTRAL],
  ["lt", "Rytoj važiuosime į kaimą aplankyti senelių.", BALTIC],
  ["lv", "Rīt mēs brauksim uz jūru kopā ar bērniem.", BALTIC],
  ["tr", "Öğleden sonra çarşıda sıcak bir çay içtik.", [
    "windows-1254",
    "iso-8859-9",
    "cp857",
  ]],
  ["vi", "Tôi đang ho\u0323c tiê\u0301ng Viê\u0323t ơ\u0309 trươ\u0300ng.", [
    "windows-1258",
  ]],
  ["ru", "Вчера вечером мы долго гуляли по старому парку.", [
    "windows-1251",
    "koi8-r",
    "iso-8859-5",
    "cp866",
    "mac-cyrillic",
    "cp855",
  ]],
  ["uk", "Її брат щодня їздить до Києва на роботу.", [
    "windows-1251",
    "koi8-u",
    "iso-8859-5",
  ]],
  ["bg", "Утре сутринта ще тръгнем рано към морето.", [
    "windows-1251",
    "iso-8859-5",
  ]],
  ["sr", "Ђаци ће сутра ићи у шетњу поред језера.", [
    "windows-1251",
    "iso-8859-5",
  ]],
  ["el", "Άνοιξε το παράθυρο γιατί κάνει πολλή ζέστη.", [
    "windows-1253",
    "iso-8859-7",
    "cp737",
  ]],
  ["he", "מחר בבוקר ניסע לבקר את המשפחה בצפון.", [
    "windows-1255",
    "iso-8859-8",
  ]],
  ["ar", "ذهب الولد إلى المدرسة في الصباح الباكر.", [
    "windows-1256",
    "iso-8859-6",
  ]],
  ["th", "พรุ่งนี้เราจะไปเที่ยวทะเลกับครอบครัว", ["windows-874"]],
  ["ja", "明日は朝から雨が降るそうです。", ["shift_jis", "euc-jp"]],
  ["ko", "내일 아침에 친구와 함께 산에 갑니다.", ["euc-kr"]],
  ["zh", "我们明天早上一起去公园散步。", ["gb18030"]],
  ["zh", "我們明天早上一起去公園散步。", ["big5", "gb18030"]],
];

export function sentence(language: string): string {
  return SENTENCES.find(([tag]) => tag === language)[1];
}

export function encode(text: string, encoding: string) {
  return toBytes(text, { encoding, errors: "strict" });
}

/** Bytes from parts, of which the strings are taken as UTF-8. */
export function join(...parts) {
  return Uint8Array.from(
    parts.flatMap((
      part,
    ) => [...typeof part === "string" ? toBytes(part) : part]),
  );
}

/** The start of a PNG file, and bytes that stand for its compressed data. */
export const PNG = join(
  [0x89],
  "PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x10\0\0\0\x10\x08\x06\0\0\0",
  Array.from(
    { length: 600 },
    (_, i) => Math.imul(i * i + 7, 2654435761) >>> 24,
  ),
);

/** The text of bytes in their guessed encoding, with U+FFFD for damage. */
export function read(bytes, options = {}) {
  return toUnicode(bytes, { encoding: guessEncoding(bytes, options) });
}

export function confidence(bytes, options = {}) {
  return detectEncoding(bytes, options)[0].confidence;
}
