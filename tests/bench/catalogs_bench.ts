import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  createTemplate,
  extractMessages,
  updateCatalog,
} from "@kitchen/kitchen/catalogs";
import {
  edited,
  entriesOf,
  installedPo,
  messageOf,
  OWN_KEYWORDS,
  ownSources,
  peerExtractor,
} from "../oracles/_catalogs.ts";
import { compare } from "./_compare.ts";

const files = ownSources();
const keywords = ["", ...OWN_KEYWORDS];
compare("Extract a template from this project's TypeScript", {
  ours: () =>
    createTemplate(
      files.flatMap(([path, source]) =>
        extractMessages(source, { path, keywords }).messages
      ),
    ),
  peers: {
    "gettext-extractor": () =>
      peerExtractor(files, OWN_KEYWORDS).getPotString(),
  },
  target: 2,
});

const dir = mkdtempSync(join(tmpdir(), "kitchen-"));
addEventListener("unload", () => rmSync(dir, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(dir, name), text);
  return join(dir, name);
}

const MESSAGES = 10_000;
const DOMAINS = ["git", "coreutils", "glib20", "gtk20-properties"];
const blocks = DOMAINS.flatMap((name) =>
  installedPo(`/usr/share/locale/de/LC_MESSAGES/${name}.mo`).trim().split(
    "\n\n",
  )
);
// The first entry for each message, the header among them.
const unique = Map.groupBy(
  blocks,
  (block) => block.replace(/^#.*\n/gm, "").split(/\nmsgid_plural|\nmsgstr/)[0],
);
const po = [...unique.values()].slice(0, MESSAGES + 1).map(([first]) => first)
  .join("\n\n");
const messages = entriesOf(po).map(messageOf);
if (messages.length !== MESSAGES) throw new Error("Too few installed messages");
const template = createTemplate(edited(messages));
const paths = [saved("de.po", po), saved("app.pot", template)];

// msgmerge uses every core; Kitchen uses one.
compare("Update 10,000 messages, of which 1,000 changed", {
  ours: () => updateCatalog(po, template),
  peers: {
    msgmerge: () =>
      execFileSync("msgmerge", ["-q", "--previous", ...paths], {
        maxBuffer: 1 << 30,
      }),
  },
  target: 0.5,
  slow: true,
});
