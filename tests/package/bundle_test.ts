// Bundles the installed package as applications do, and runs the bundles.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { runSync } from "../_run.ts";
import { resultOfPage } from "./_browser.ts";
import { ROOT, succeed, tarballProject } from "./_project.ts";

const dir = fs.mkdtempSync(join(tmpdir(), "kitchen-"));
const project = join(dir, "project");
const ESBUILD = ["node_modules/.bin/esbuild", "--bundle", "--minify"];

const SOURCES = {
  "index.html": '<script type="module" src="./page.js"></script>',
  "page.js": `import { run } from "./bundled.js";
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    const answer = new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => resolve({ message });
    });
    Promise.all([run(), answer]).then((results) =>
      fetch("/", { method: "POST", body: JSON.stringify(results) }));`,
  "worker.js": 'import { run } from "./bundled.js"; run().then(postMessage);',
  "node.js": `import { run } from "./bundled.js";
    run().then((results) => console.log(JSON.stringify(results)));`,
  "catalogs.js": `import * as catalogs from "@kitchen/kitchen/catalogs";
    const { messages } = catalogs.extractMessages('<b>{_("Hi")}</b>', { path: "a.tsx" });
    const template = catalogs.createTemplate(messages);
    const po = catalogs.updateCatalog(undefined, template, { language: "de" });
    console.log(catalogs.checkCatalog(po, { template }).untranslated);`,
  "command.js": 'import "@kitchen/kitchen/cli";',
};

before(() => {
  tarballProject(project, ["esbuild", "vite"]);
  fs.copyFileSync(
    join(ROOT, "tests/package/bundled.js"),
    join(project, "bundled.js"),
  );
  for (const [name, source] of Object.entries(SOURCES)) {
    fs.writeFileSync(join(project, name), source);
  }
});

after(() => fs.rmSync(dir, { recursive: true, maxRetries: 5 }));

function assertAllHeld(results) {
  assert.deepEqual(Object.entries(results).filter(([, r]) => r !== true), []);
  assert.ok(Object.keys(results).length > 15);
}

function esbuildSite(name) {
  const site = join(dir, name);
  succeed(project, [
    ...ESBUILD,
    ...["--format=esm", `--outdir=${site}`, "page.js", "worker.js"],
  ]);
  fs.writeFileSync(join(site, "index.html"), SOURCES["index.html"]);
  return site;
}

test("esbuild's bundle runs in Chromium, in a page and a Worker", async () => {
  (await resultOfPage(esbuildSite("esbuild"))).forEach(assertAllHeld);
});

test("a bundle runs where the page's policy forbids eval and WebAssembly", async () => {
  const policy = { "content-security-policy": "default-src 'self'" };
  (await resultOfPage(esbuildSite("strict"), policy)).forEach(assertAllHeld);
});

test("Vite's bundle runs in Chromium, in a page and a Worker", async () => {
  const site = join(dir, "vite");
  succeed(project, [
    ...["node_modules/.bin/vite", "build"],
    ...["--outDir", site, "--assetsDir", "."],
  ]);
  (await resultOfPage(site)).forEach(assertAllHeld);
});

/** Bundles for Node into a directory from which no node_modules is in reach. */
function nodeBundle(source, format) {
  const bundle = join(dir, `${source}.${format === "esm" ? "mjs" : "cjs"}`);
  succeed(project, [
    ...ESBUILD,
    ...["--platform=node", `--format=${format}`, `--outfile=${bundle}`, source],
  ]);
  return bundle;
}

for (const format of ["esm", "cjs"]) {
  test(`esbuild's ${format} bundle runs on Node without node_modules`, () => {
    const bundle = nodeBundle("node.js", format);
    assertAllHeld(JSON.parse(succeed(dir, ["node", bundle])));
    const catalogs = nodeBundle("catalogs.js", format);
    assert.equal(succeed(dir, ["node", catalogs]), "1\n");
  });
}

test("a bundle of the command keeps the command", () => {
  const command = ["node", nodeBundle("command.js", "esm"), "convert"];
  const input = Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);
  assert.equal(succeed(dir, command, { input }), "Привет");
});

for (
  const [names, module, kilobytes] of [
    ["escapeXml", "", 3],
    ["escapeXml", "/converters", 3],
    ["b64encode", "", 3],
    ["b64encode", "/compat", 3],
    ["textualWidth", "/display/lite", 10],
    ["format", "/i18n/lite", 14],
    ["format, Translations", "/i18n/lite", 20],
    ["toUnicode", "/converters", 225],
    ["NewGNUTranslations", "/i18n", 250],
    ["guessEncoding", "/converters", 480],
  ]
) {
  const from = `@kitchen/kitchen${module}`;
  test(`${names} from ${from} bundles to ${kilobytes} KB or less`, (t) => {
    const bundle = succeed(project, [...ESBUILD, "--format=esm"], {
      input: `export { ${names} } from "${from}";`,
    });
    // Not `node:zlib`, whose result differs by 3% between runtimes.
    const size = runSync(["gzip"], { input: bundle }).stdout.length / 1000;
    t.diagnostic(`${size} KB`);
    assert.ok(size > 0 && size <= kilobytes, `${size} KB`);
  });
}

test("importing changes no global and no built-in prototype", () => {
  const { exports } = JSON.parse(
    fs.readFileSync(join(ROOT, "package.json"), "utf8"),
  );
  const paths = Object.keys(exports).filter((path) => path !== "./cli");
  const script = `
    const objects = [globalThis, ...[Object, Array, String, Set, Map, Uint8Array, Symbol, Error]
      .flatMap((kind) => [kind, kind.prototype])];
    const keys = () => [...objects.flatMap(Reflect.ownKeys), ...process.eventNames()];
    const before = new Set(keys());
    for (const path of ${
    JSON.stringify(paths)
  }) await import("@kitchen/kitchen" + path.slice(1));
    console.log(keys().filter((key) => !before.has(key)).map(String).join());`;
  assert.equal(
    succeed(project, ["node", "--input-type=module", "-e", script]),
    "\n",
  );
});
