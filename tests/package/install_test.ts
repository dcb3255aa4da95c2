// Installs the package as users do, outside the checkout, and tests that copy.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { after, before, test } from "node:test";
import {
  compileTests,
  installRuntime,
  npmProject,
  ROOT,
  succeed,
  tarballProject,
  TEST_TOOLS,
  TSC,
} from "./_project.ts";

const dir = fs.mkdtempSync(join(tmpdir(), "kitchen-"));
const project = join(dir, "tarball");
const installed = join(project, "node_modules/@kitchen/kitchen");
let testFiles;

before(() => {
  testFiles = compileTests(tarballProject(project, TEST_TOOLS));
});

after(() => fs.rmSync(dir, { recursive: true }));

function assertUsable(cwd) {
  fs.copyFileSync(
    join(ROOT, "tests/package/consumer.ts"),
    join(cwd, "consumer.ts"),
  );
  succeed(cwd, [...TSC, "--types", "node", "--strict", "consumer.ts"]);
  assert.equal(succeed(cwd, ["node", "consumer.js"]), "1 one,two w6k= true");
  assert.equal(
    succeed(cwd, ["node_modules/.bin/kitchen", "xml"], { input: "<é" }),
    "&lt;é",
  );
}

test("the tarball gives every export with its types, and the command", () => {
  assertUsable(project);
  const files = fs.readdirSync(installed, {
    recursive: true,
  });
  assert.deepEqual(files.filter((path) => /tests|_tools|demo/.test(path)), []);
});

test("the types check under lib ES2022, without Node's", () => {
  const { name, exports } = JSON.parse(
    fs.readFileSync(join(installed, "package.json"), "utf8"),
  );
  // The command exports nothing.
  const lines = Object.keys(exports).map((path, i) =>
    path === "./cli"
      ? `import "${name}/cli";\n`
      : `export * as m${i} from "${name}${path.slice(1)}";\n`
  );
  fs.writeFileSync(join(project, "every.ts"), lines.join(""));
  succeed(project, [
    ...TSC,
    ...["--strict", "--noEmit", "--lib", "es2022,dom", "--types", ""],
    "every.ts",
  ]);
});

test("every link in the package's README and pages leads to a file in it", () => {
  const pages = fs.readdirSync(join(installed, "docs"))
    .map((name) => `docs/${name}`);
  const links = ["README.md", ...pages].flatMap((page) =>
    [
      ...fs.readFileSync(join(installed, page), "utf8")
        .replace(/```[^]*?```|`[^`]*`/g, "")
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ].map(([, target]) => join(dirname(page), target))
  );
  assert.ok(links.length > pages.length);
  assert.deepEqual(
    links.filter((path) => !fs.existsSync(join(installed, path))),
    [],
  );
});

test("installing the last commit from git gives the same", () => {
  assertUsable(
    npmProject(join(dir, "git"), [`git+file://${ROOT}`, ...TEST_TOOLS]),
  );
});

test("a Deno project imports the clone through links", () => {
  const cwd = join(dir, "links");
  fs.mkdirSync(cwd);
  fs.writeFileSync(join(cwd, "deno.json"), JSON.stringify({ links: [ROOT] }));
  fs.writeFileSync(
    join(cwd, "main.ts"),
    `import { toBytes } from "@kitchen/kitchen/converters";
    console.log(toBytes("あ", { encoding: "sjis" }).join());`,
  );
  assert.equal(succeed(cwd, [process.execPath, "run", "main.ts"]), "130,160\n");
});

test("deno install gives a command that works anywhere", () => {
  const root = join(dir, "deno");
  succeed(ROOT, [
    process.execPath,
    "install",
    "-g",
    "-RWE",
    "-c",
    "deno.json",
    "-n",
    "kitchen",
    "--root",
    root,
    "cli/main.ts",
  ]);
  assert.equal(
    succeed(dir, [join(root, "bin/kitchen"), "width"], { input: "漢字\n" })
      .trim(),
    "4",
  );
});

for (const name of ["node@20.19.0", "node@latest", "bun@latest"]) {
  test(`the library and the command pass their tests on ${name}`, () => {
    const runtime = installRuntime(dir, name);
    assert.ok(testFiles.length > 30);
    const command = [runtime, join(project, "node_modules/.bin/kitchen")];
    const flags = name.startsWith("bun")
      ? ["test", "--timeout", "120000"]
      : ["--test"];
    succeed(project, [runtime, ...flags, ...testFiles], {
      env: { KITCHEN_COMMAND: JSON.stringify(command) },
    });
  });
}

test("Bun installs the tarball, and iconv-lite works beside it in either order", () => {
  const bun = installRuntime(dir, "bun@latest");
  const cwd = join(dir, "bun");
  const tarball = fs.readdirSync(project).find((name) => name.endsWith(".tgz"));
  fs.mkdirSync(cwd);
  fs.writeFileSync(join(cwd, "package.json"), "{}");
  succeed(cwd, [bun, "add", join(project, tarball), "iconv-lite@0.7"]);
  const ours = `const { toBytes } = await import("@kitchen/kitchen");
    for (const encoding of all) show(toBytes("日本", { encoding }));`;
  const theirs = `const { default: iconv } = await import("iconv-lite");
    for (const encoding of all) show(iconv.encode("日本", encoding));`;
  const expected = "93fa967b c6fccbdc c8d5b1be c8d5b1be a4e9a5bb eceddce2 ";
  for (const steps of [[ours, theirs], [theirs, ours]]) {
    fs.writeFileSync(
      join(cwd, "main.mjs"),
      `const all = ["sjis", "euc-jp", "gbk", "gb18030", "big5", "euc-kr"];
      const show = (b) => process.stdout.write(Buffer.from(b).toString("hex") + " ");
      ${steps.join("\n")}`,
    );
    assert.equal(succeed(cwd, [bun, "main.mjs"]), expected.repeat(2));
  }
});

test("conversion, display and Base64 pass their tests without Node's modules", () => {
  // The tests keep their own imports of those; the library has no other way in.
  // `node:util` stays, since two tests expect its form of an object.
  fs.writeFileSync(
    join(project, "bare.js"),
    `import util from "node:util";
    process.getBuiltinModule = (name) => name === "node:util" ? util : undefined;`,
  );
  const files = testFiles.filter((path) =>
    /\/(converters|display|collections|versioning)\/|base64/.test(path)
  );
  assert.ok(files.length > 15);
  succeed(project, ["node", "--import", "./bare.js", "--test", ...files]);
});
