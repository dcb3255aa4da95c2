import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { checkOutput } from "@kitchen/kitchen/compat";
import { withFiles } from "../_temp.ts";

const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));

/** What a script prints when it runs with only these flags. */
function runWith(flags, script, files = {}, libraryPath?) {
  const source =
    `import * as compat from "@kitchen/kitchen/compat";\n${script}`;
  return withFiles({ "main.ts": source, ...files }, (cwd) =>
    checkOutput(
      [
        Deno.execPath(),
        "run",
        "-q",
        "--no-prompt",
        "-c",
        CONFIG,
        ...flags,
        "main.ts",
      ],
      {
        cwd,
        env: {
          ...Deno.env.toObject(),
          LD_LIBRARY_PATH: libraryPath,
          NO_COLOR: undefined,
        },
        encoding: "utf-8",
        timeout: 60_000,
      },
    ));
}

test("importing compat needs no permission, and running needs --allow-run", async () => {
  const script = `await compat.call("true").catch((e) => console.log(e.name));`;
  assert.equal(await runWith([], script), "NotCapable\n");
});

for (
  const flags of [
    ["--allow-run=sh"],
    ["--allow-run=sh,/bin/cat", "--allow-env", "--allow-read"],
  ]
) {
  test(`subprocesses work with ${flags.join(" ")}`, async () => {
    const script = `
      const options = { encoding: "utf-8", stderr: "stdout" };
      console.log(await compat.checkOutput(["sh", "-c", "printf a >&2"], options));
      const sleep = ["sh", "-c", "exec sleep 60"];
      await compat.checkOutput(sleep, { ...options, timeout: 50 })
        .catch((e) => console.log(e.name));
      await compat.checkOutput(["sh", "-c", "printf ' ' >&2; kill $$"])
        .catch((e) => console.log(e.message));
      const child = new compat.Popen(sleep, { ...options, stdout: "pipe" });
      child.sendSignal("SIGCONT");
      child.kill();
      console.log(String((await child.communicate()).returnCode));`;
    assert.equal(
      await runWith(flags, script),
      'a\nTimeoutExpiredError\nCannot run "sh": it was ended by SIGTERM\n-9\n',
    );
  });
}

test("importFirst() reads Deno's errors when they are in colour", async () => {
  const script = `
    const load = (name) => () => import(name);
    await compat.importFirst(load("./gone.js"), load("./broken.js"), () => {})
      .catch((e) => console.log(e.message));`;
  const files = { "broken.js": "import './dependency.js';" };
  assert.match(
    await runWith(["--allow-read"], script, files),
    /dependency\.js/,
  );
});

for (
  const flags of [
    ["--allow-run=sh"],
    ["--allow-run=sh,/bin/cat", "--allow-env"],
    ["-A"],
  ]
) {
  test(`LD_LIBRARY_PATH stops no subprocess with ${flags.join(" ")}`, async () => {
    const script = `
      const show = ["sh", "-c", "echo [$LD_LIBRARY_PATH]"];
      const options = [{}, { stderr: "stdout" }];
      if (${flags.length > 1}) options.push({ env: Deno.env.toObject() });
      const shown = new Set();
      for (const each of options) {
        shown.add(await compat.checkOutput(show, { ...each, encoding: "utf-8" }));
      }
      console.log([...shown].join("").trim());`;
    assert.equal(
      await runWith(flags, script, {}, "/libraries"),
      flags[0] === "-A" ? "[/libraries]\n" : "[]\n",
    );
  });
}
