import { readFileSync } from "node:fs";
import { format as nodeFormat } from "node:util";
import { mo, po } from "gettext-parser";
import Gettext from "node-gettext";
import { checkCatalog } from "@kitchen/kitchen/catalogs";
import {
  compileCatalog,
  format,
  NewGNUTranslations,
} from "@kitchen/kitchen/i18n";
import { compare } from "./_compare.ts";

const bytes = readFileSync("/usr/share/locale/ru/LC_MESSAGES/coreutils.mo");
const table = mo.parse(bytes);
const entries = Object.values(table.translations[""]).filter((e) => e.msgid);
const ids = entries.map((entry) => entry.msgid);
const plurals = entries.filter((entry) => entry.msgid_plural);

const ours = new NewGNUTranslations(bytes);
const peer = new Gettext();
peer.addTranslations("ru", "messages", table);
peer.setLocale("ru");

function lookUpAll(translations) {
  let length = 0;
  for (const id of ids) length += translations.gettext(id).length;
  return length;
}

function countAll(translations) {
  let length = 0;
  for (let n = 0; n < 2000; n++) {
    const { msgid, msgid_plural } = plurals[n % plurals.length];
    length += translations.ngettext(msgid, msgid_plural, n).length;
  }
  return length;
}

compare("Open Russian coreutils.mo and look up one message", {
  ours: () => new NewGNUTranslations(bytes).gettext("write error"),
  peers: { "gettext-parser": () => mo.parse(bytes) },
  target: 20,
});

compare("Open it and look up every message", {
  ours: () => lookUpAll(new NewGNUTranslations(bytes)),
  peers: { "gettext-parser": () => mo.parse(bytes) },
});

compare("Warm gettext, every message", {
  ours: () => lookUpAll(ours),
  peers: { "node-gettext": () => lookUpAll(peer) },
  target: 2,
});

compare("Warm ngettext, counts 0 to 1999", {
  ours: () => countAll(ours),
  peers: { "node-gettext": () => countAll(peer) },
  target: 2,
});

const source = po.compile(table);
compare("Open it as .po and look up one message", {
  ours: () => new NewGNUTranslations(source).gettext("write error"),
  peers: { "gettext-parser": () => po.parse(source) },
  target: 1,
});

compare("Check it as .po, against only parsing it", {
  ours: () => checkCatalog(source),
  peers: { "gettext-parser": () => po.parse(source) },
});

compare("Compile it from .po", {
  ours: () => compileCatalog(source),
  peers: { "gettext-parser": () => mo.compile(po.parse(source)) },
  target: 1,
});

const templates = entries.map((entry) => entry.msgstr[0])
  .filter((text) => /%[sd]/.test(text));
compare("Fill in its placeholders", {
  ours: () => templates.map((text) => format(text, ["name", 7])),
  peers: {
    "util.format": () => templates.map((text) => nodeFormat(text, "name", 7)),
  },
});
