import { repairText } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { garble, SENTENCES, SOUND } from "./_texts.ts";

/** Asserts all the pairs at once, so that a failure lists every miss. */
function assertRepairs(pairs, options = {}) {
  assert.deepEqual(
    pairs.map(([damaged]) => repairText(damaged, options)),
    pairs.map(([, original]) => original),
  );
}

for (
  const readAs of [
    "windows-1252",
    "latin1",
    "windows-1250",
    "windows-1251",
    "macintosh",
    "cp437",
    "cp850",
    "cp866",
    "iso-8859-2",
    "iso-8859-15",
    "koi8-r",
  ]
) {
  test(`repairText() restores UTF-8 that was read as ${readAs}`, () => {
    assertRepairs(
      SENTENCES.map(([text]) => [garble(text, "utf-8", readAs), text]),
    );
  });
}

test("repairText() restores short cases of misread UTF-8", () => {
  assertRepairs([
    ["CrÃ¨me brÃ»lÃ©e, 6 â‚¬", "Crème brûlée, 6 €"],
    ["РџРѕРµР·Рґ РІ СЃРµРјСЊ", "Поезд в семь"],
    ["Gr√º√üe aus K√∂ln", "Grüße aus Köln"],
    ["Gr├╝├ƒe aus K├╢ln", "Grüße aus Köln"],
    ["done ðŸŽ‰", "done 🎉"],
    ["GÃ¶tz;ViÃ±as;25Â°C;Â£5", "Götz;Viñas;25°C;£5"],
    ["MÃœLLER", "MÜLLER"],
    ["Questo Ã¨ un elenco", "Questo è un elenco"],
    ["ReÌ\x81sumeÌ\x81.pdf", "Re\u0301sume\u0301.pdf"],
    ["à¤¨à¤®à¤¸à¥\x8dà¤¤à¥‡", "नमस्ते"],
  ]);
});

test("repairText() restores a legacy encoding that was read as windows-1252", () => {
  assertRepairs([
    ...SENTENCES.map(([text, as]) => [garble(text, as, "windows-1252"), text]),
    ["Ïîåçä îòïðàâëÿåòñÿ â ñåìü", "Поезд отправляется в семь"],
    ["“dŽÔ‚ÍŽµŽž‚É\x8fo”\xad‚µ‚Ü‚·", "電車は七時に出発します"],
    ["»ð³µÆßµã³ö·¢£¬Çë²»Òª³Ùµ½", "火车七点出发，请不要迟到"],
    ["Poci¹g odje¿d¿a o siódmej", "Pociąg odjeżdża o siódmej"],
    ["01 - Êèíî - Ãðóïïà êðîâè.mp3", "01 - Кино - Группа крови.mp3"],
  ]);
});

test("repairText() restores one legacy encoding that was read as another", () => {
  const russian = "Поезд отправляется в семь";
  assertRepairs([
    ["рПЕЪД ПФРТБЧМСЕФУС Ч УЕНШ", russian],
    [garble(russian, "windows-1251", "koi8-r"), russian],
    [garble(russian, "cp866", "windows-1251"), russian],
    [garble("Отчёт за май.doc", "cp866", "cp437"), "Отчёт за май.doc"],
    ["ë∩ïcé╠ïcÄûÿ^.txt", "会議の議事録.txt"],
    ["Le cafй est dйjа prкt", "Le café est déjà prêt"],
  ]);
});

test("repairText() restores UTF-8 that was read as Shift_JIS or GBK", () => {
  assertRepairs([
    ["蜷榊燕,菴乗園", "名前,住所"],
    ["浣犲ソ涓栫晫", "你好世界"],
    ["他说浣犲ソ涓栫晫然后走了", "他说你好世界然后走了"],
    ["Die Unterstﾃｼtzung fﾃｼr alle", "Die Unterstützung für alle"],
  ]);
});

test("repairText() peels off several layers", () => {
  const again = (text) => garble(text, "utf-8", "windows-1252");
  assertRepairs([
    ["itÃ¢â‚¬â„¢s naÃƒÂ¯ve", "it’s naïve"],
    ...SENTENCES.map(([text]) => [again(again(again(text))), text]),
    [again("Ïîåçä îòïðàâëÿåòñÿ â ñåìü"), "Поезд отправляется в семь"],
    [again("РџРѕРµР·Рґ РІ СЃРµРјСЊ"), "Поезд в семь"],
    [again("it\x92s fine"), "it’s fine"],
  ]);
});

test("repairText() reads C1 controls as windows-1252's punctuation", () => {
  assertRepairs([
    ["it\x92s \x93fine\x94", "it’s “fine”"],
    ["5 \x80 \x96 déjà payé\x85", "5 € – déjà payé…"],
  ]);
});

test("repairText() restores a no-break space that became a space", () => {
  assertRepairs([
    ["Zoë wrote: dÃ©jÃ  vu", "Zoë wrote: déjà vu"],
    ["voilÃ  le cafÃ©", "voilà le café"],
    ["dÃ©jÃ vu", "déjà vu"],
    ["Ð Ð¾Ñ\x81Ñ\x81Ð¸Ñ\x8f", "Россия"],
    ["è¡¨æ ¼", "表格"],
  ]);
});

test("repairText() restores CESU-8, and drops a visible byte-order mark", () => {
  assertRepairs([
    ["ok í\xa0½í¸€", "ok 😀"],
    ["ok í ½í¸€", "ok 😀"],
    ["ï»¿id,name", "id,name"],
    ['ï»¿"id"\r\nï»¿', '"id"\r\n'],
    ["п»їid", "id"],
  ]);
});

test("repairText() repairs a damaged stretch alone", () => {
  assertRepairs([
    ["“quoted” and cafÃ© in one line", "“quoted” and café in one line"],
    ["“cafÃ©”", "“café”"],
    ["日本語のcafÃ©です", "日本語のcaféです"],
    ["Müller;Ïðèâåò, êàê äåëà;Zoë", "Müller;Привет, как дела;Zoë"],
    ["Привет, РєР°Рє РґРµР»Р°, друг", "Привет, как дела, друг"],
    ["cafÃ© K√∂ln naÃƒÂ¯ve", "café Köln naïve"],
  ]);
});

test("repairText() repairs around a lost byte, and keeps the mark of the loss", () => {
  assertRepairs([
    ["â€œcafÃ©â€\ufffd", "“café\ufffd"],
    ["â€œcafÃ©â€?", "“café?"],
    ["ÐœÐ¾Ñ\ufffdÐºÐ²Ð°", "Мо\ufffdква"],
    ["ÐœÐ¾Ñ?ÐºÐ²Ð°", "Мо?ква"],
    ["浣犲ソ涓\ufffd", "你好\ufffd"],
    ["“dŽÔ‚ÍŽµŽž‚É\ufffdo”\xad‚µ‚Ü‚·", "電車は七時に\ufffd発します"],
    ["cafÃ© ou chÃ¡, o que É?", "café ou chá, o que É?"],
    ["caf\ufffd", "caf\ufffd"],
    ["IRMÃ?", "IRMÃ?"],
  ]);
});

test("repairText() invents no character where a byte was dropped", () => {
  assertRepairs([
    ["â€œHelloâ€ said NÃºÃ±ez", "“Hello\ufffd said Núñez"],
    ["æ±äº¬ã®å¤©æ°—ã§ã™", "\ufffd京\ufffd天気\ufffd\ufffd"],
    ["CafÃ© à ½ prix", "Café à ½ prix"],
    ["cafÃ© et “thé”", "café et “thé”"],
  ]);
});

test("repairText() tells ISO 8859-15 from a blend of Latin-1 and windows-1252", () => {
  assertRepairs([[garble("山田太郎", "utf-8", "iso-8859-15"), "山田太郎"]]);
});

test("repairText() leaves binary data and random characters alone", () => {
  let seed = 1;
  const random = (count) => (seed = seed * 48271 % 0x7fffffff) % count;
  for (
    const unit of [
      () => random(0x100),
      () => random(0xd800),
      () => random(0x500),
      () => random(6) ? 0xc0 + random(0x40) : 0x20,
      () => random(20) ? 0xa0 + random(0x60) : 0x0a,
    ]
  ) {
    const text = String.fromCharCode(...Array.from({ length: 20000 }, unit));
    assert.ok(repairText(text) === text, String(unit));
  }
});

test("repairText() takes the damage of most lines as a reason to repair the rest", () => {
  const lines = ["Поезд отправляется в семь", "Да", "Вагон номер восемь", "Я"];
  const damaged = lines.map((line) => garble(line, "windows-1251", "latin1"));
  assert.equal(repairText(damaged[1]), damaged[1]);
  assert.equal(repairText(damaged.join("\r\n")), lines.join("\r\n"));
  assert.equal(
    repairText(`${damaged[0]}\ncafé crème\n${damaged[2]}`),
    `${lines[0]}\ncafé crème\n${lines[2]}`,
  );
});

test("repairText() does not force the damage of most lines on a line with another", () => {
  const lines = [...Array(60).fill(SENTENCES[6]), SENTENCES[8], SENTENCES[12]];
  assert.equal(
    repairText(
      lines.map(([text, as]) => garble(text, as, "latin1")).join("\n"),
    ),
    lines.map(([text]) => text).join("\n"),
  );
});

test("repairText() lets a language settle a close call, and no more", () => {
  assert.equal(repairText("iðtrauka"), "iðtrauka");
  assertRepairs([["iðtrauka", "ištrauka"], ["café", "café"]], {
    language: "lt",
  });
  assertRepairs([["cafÃ©", "café"]], { language: "ru_RU.UTF-8" });
  assertRepairs([["cafÃ©", "café"]], { language: "tlh" });
});

for (const [kind, texts] of Object.entries(SOUND)) {
  test(`repairText() leaves ${kind} alone`, () => {
    const all = [...texts, texts.join(" "), texts.join("\n")];
    assertRepairs(all.map((text) => [text, text]));
  });
}

test("repairText() leaves sound sentences alone, in any case and form", () => {
  const texts = SENTENCES.flatMap((
    [text],
  ) => [text, text.toUpperCase(), text.normalize("NFD"), ...text.split(" ")]);
  assertRepairs([...texts, texts.join(" "), ""].map((text) => [text, text]));
});

test("repairText() repairs all of a very long line, and of many lines", () => {
  for (const end of [" ", "\n", ""]) {
    const text = `Завтра утром мы поедем на дачу, 明日の会議${end}`.repeat(
      3000,
    );
    assert.ok(repairText(garble(text, "utf-8", "latin1")) === text);
  }
});

test("repairText() rejects wrong arguments", () => {
  assert.throws(() => repairText(new Uint8Array(1)), {
    name: "TypeError",
    message: "Cannot repair text: expected a string, got bytes",
  });
  assert.throws(() => repairText("", { language: 1 }), TypeError);
});
