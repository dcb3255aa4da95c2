import assert from "node:assert/strict";
import { closeSync, openSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  call,
  CalledProcessError,
  checkCall,
  checkOutput,
  KitchenError,
  list2cmdline,
  SpawnError,
} from "@kitchen/kitchen/compat";
import { hex, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";

const TEXT = { encoding: "utf-8" };
const sh = (script) => ["sh", "-c", script];

test("call() gives the exit status, or minus the signal's number", async () => {
  assert.equal(await call("true"), 0);
  assert.equal(await call(sh("exit 143")), 143);
  assert.equal(await call(sh("kill -TERM $$")), -15);
  assert.equal(await call(sh("kill -USR1 $$")) < 0, true);
});

test("checkCall() rejects unless the status is 0", async () => {
  assert.equal(await checkCall(["true"]), 0);
  await assert.rejects(checkCall(sh("exit 3")), {
    name: "CalledProcessError",
    message: 'Cannot run "sh": it exited with status 3',
    returnCode: 3,
    cmd: sh("exit 3"),
    output: undefined,
    stderr: undefined,
  });
  await assert.rejects(checkCall(sh("kill -KILL $$")), /ended by SIGKILL/);
});

test("checkOutput() keeps both outputs in its error", async () => {
  const error = await checkOutput(sh("echo out; echo err >&2; exit 1"), {
    ...TEXT,
    stderr: "pipe",
  }).catch((error) => error);
  assert.ok(error instanceof CalledProcessError);
  assert.ok(error instanceof KitchenError);
  assert.deepEqual([error.output, error.stderr], ["out\n", "err\n"]);
  await assert.rejects(checkOutput(sh("printf ' ' >&2; exit 1")), {
    stderr: utf8(" "),
  });
});

test("checkOutput() gives bytes, or text from any encoding", async () => {
  const input = hex("82ad 82e7");
  assert.deepEqual(await checkOutput("cat", { input }), input);
  assert.equal(await checkOutput("cat", { input, encoding: "sjis" }), "くら");
  assert.equal(
    await checkOutput("cat", { input: hex("ff"), ...TEXT }),
    "\ufffd",
  );
  await assert.rejects(
    checkOutput("cat", { input, ...TEXT, errors: "strict" }),
    { name: "UnicodeDecodeError" },
  );
});

test("checkOutput() decodes a character that two writes share", async () => {
  const args = sh("printf '\\303'; sleep 0.05; printf '\\251'");
  assert.equal(await checkOutput(args, TEXT), "é");
});

test("input is sent in the encoding, and never silently changed", async () => {
  const count = (input, options) =>
    checkOutput(["wc", "-c"], { input, ...options });
  assert.equal(Number(await count("é", { encoding: "latin1" })), 1);
  assert.equal(Number(await count("", TEXT)), 0);
  await assert.rejects(count("く", { encoding: "latin1" }), {
    name: "UnicodeEncodeError",
  });
  const lossy = { input: "く", encoding: "latin1", errors: "replace" };
  assert.equal(await checkOutput("cat", lossy), "?");
});

test("arguments reach the program exactly, with no shell", async () => {
  const args = ["", "a b", "$HOME", "*", "; true", "'\"\\", "-n", "く\nら"];
  const output = await checkOutput(["printf", "%s\\0", ...args], TEXT);
  assert.deepEqual(output.split("\0"), [...args, ""]);
  await assert.rejects(call("echo a b"), SpawnError);
});

test("shell runs a script, whose arguments stay text", async () => {
  const options = { ...TEXT, shell: true };
  assert.equal(await checkOutput("echo a | tr a b", options), "b\n");
  assert.equal(await checkOutput(['echo "$1"', "sh", "$x;"], options), "$x;\n");
});

test("env replaces the environment, and the program is still found", async () => {
  const env = { A: "く=1", B: undefined };
  assert.equal(await checkOutput("env", { ...TEXT, env }), "A=く=1\n");
  assert.equal(await checkOutput("env", { ...TEXT, env: {} }), "");
});

test("the program is sought in env's PATH, or relative to cwd", () =>
  withFiles({ "bin/greet": "#!/bin/sh\necho hello" }, async (dir) => {
    await checkCall(["chmod", "+x", join(dir, "bin/greet")]);
    const env = { PATH: join(dir, "bin") };
    assert.equal(await checkOutput("greet", { ...TEXT, env }), "hello\n");
    assert.equal(
      await checkOutput("bin/greet", { ...TEXT, cwd: dir }),
      "hello\n",
    );
  }));

test("cwd is a path or a file URL", () =>
  withFiles({ "a b/file": "" }, async (dir) => {
    const path = realpathSync(join(dir, "a b"));
    for (const cwd of [path, pathToFileURL(path)]) {
      assert.equal(
        await checkOutput(["pwd", "-P"], { ...TEXT, cwd }),
        `${path}\n`,
      );
    }
  }));

test("a program that cannot start is named, with the reason", () =>
  withFiles({ plain: "" }, async (dir) => {
    for (const stderr of ["inherit", "stdout", 2]) {
      await assert.rejects(
        checkOutput(["no-such-x", "secret"], { stderr, input: "a" }),
        {
          name: "SpawnError",
          code: "ENOENT",
          message: 'Cannot run "no-such-x": no such program was found',
        },
      );
      await assert.rejects(checkOutput(join(dir, "plain"), { stderr }), {
        code: "EACCES",
        message: /plain": it is not executable/,
      });
      for (const cwd of [join(dir, "gone"), join(dir, "plain")]) {
        await assert.rejects(
          checkOutput("true", { stderr, cwd }),
          /no directory/,
        );
      }
    }
    await assert.rejects(call(["true", "x".repeat(3e6)]), /too long/);
  }));

test("merged output keeps the order in which it was written", async () => {
  const script = "for i in $(seq 500); do echo o$i; echo e$i >&2; done";
  const want = Array.from({ length: 500 }, (_, i) => `o${i + 1}\ne${i + 1}\n`);
  const options = { ...TEXT, stderr: "stdout" };
  assert.equal(await checkOutput(sh(script), options), want.join(""));
  assert.equal(
    await checkOutput(sh("cat >&2"), { ...options, input: "a" }),
    "a",
  );
  assert.equal(await call(sh("kill $$"), { ...options, stdout: "pipe" }), -15);
});

test("streams can be file descriptors", () =>
  withFiles({ in: "a\n" }, async (dir) => {
    const stdin = openSync(join(dir, "in"), "r");
    const stdout = openSync(join(dir, "out"), "w");
    await checkCall(sh("cat; echo b >&2; echo c"), {
      stdin,
      stdout,
      stderr: "stdout",
    });
    closeSync(stdin);
    closeSync(stdout);
    assert.equal(readFileSync(join(dir, "out"), "utf8"), "a\nb\nc\n");
  }));

test("large input and output do not deadlock", async () => {
  const input = new Uint8Array(8 << 20).map((_, i) => i % 251);
  const flood = sh("head -c 2000000 /dev/zero >&2; cat");
  const output = await checkOutput(flood, { input, stderr: "pipe" });
  assert.ok(
    output.length === input.length && output.every((b, i) => b === input[i]),
  );
  const merged = await checkOutput(flood, { input, stderr: "stdout" });
  assert.equal(merged.length, input.length + 2e6);
  assert.equal(await call(flood, { input, stdout: "pipe", stderr: "pipe" }), 0);
});

test("a program need not read its input", async () => {
  const input = new Uint8Array(4 << 20);
  for (const stderr of ["ignore", "stdout"]) {
    assert.deepEqual(
      await checkOutput(["head", "-c1"], { input, stderr }),
      hex("00"),
    );
  }
});

test("wrong arguments are refused before anything runs", () =>
  withFiles({}, async (dir) => {
    const touch = ["touch", join(dir, "ran")];
    for (
      const [args, options, message] of [
        [[], {}, /the command is empty/],
        [5, {}, /in an array, got 5/],
        [[...touch, 5], {}, /argument 2.*expected a string/],
        [[...touch, "a\0"], {}, /argument 2 holds a NUL/],
        [touch, { env: { A: 1 } }, /env\.A/],
        [touch, { env: { "A=B": "" } }, /"A=B" cannot name a variable/],
        [touch, { cwd: 5 }, /cwd.*got 5/],
        [touch, { timeout: -1 }, /timeout is -1/],
        [touch, { timeout: NaN }, /timeout is NaN/],
        [touch, { signal: new AbortController() }, /expected an AbortSignal/],
        [touch, { stdout: "piped" }, /stdout is "piped"/],
        [touch, { input: 5 }, /as input, got 5/],
        [touch, { input: "", stdin: "ignore" }, /both input and stdin/],
        [touch, { encoding: "klingon" }, /klingon/],
        [touch, { signal: AbortSignal.abort(new Error("early")) }, /early/],
      ]
    ) await assert.rejects(call(args, options), message);
    assert.equal(await call(["test", "-e", touch[1]]), 1);
  }));

test("list2cmdline() quotes as Microsoft's C runtime reads", () => {
  for (
    const [args, want] of [
      [[], ""],
      [["a b c", "d", ""], '"a b c" d ""'],
      [['ab"c', "\\", "d"], 'ab\\"c \\ d'],
      [["a\\\\\\b", "de fg"], 'a\\\\\\b "de fg"'],
      [['a\\"b'], 'a\\\\\\"b'],
      [["a b\\"], '"a b\\\\"'],
    ]
  ) assert.equal(list2cmdline(args), want);
  assert.throws(() => list2cmdline("a b"), TypeError);
  assert.throws(() => list2cmdline([1]), TypeError);
});

test("a program on the path that is not executable is reported as such", () =>
  withFiles({ "bin/plain": "" }, async (cwd) => {
    for (const PATH of [`/bin:${join(cwd, "bin")}`, "/bin:bin"]) {
      for (const stderr of ["inherit", "stdout"]) {
        await assert.rejects(
          checkOutput("plain", { cwd, env: { PATH }, stderr }),
          { code: "EACCES", message: /"plain": it is not executable/ },
        );
      }
    }
  }));
