import { toBytes } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import { Decoder } from "../../_codecs/decoder.ts";
import { Encoder } from "../../_codecs/encoder.ts";
import { Transcoder } from "../../_codecs/transcoder.ts";
import { runSync } from "../_run.ts";

for (
  const [encoding, line] of [
    ["windows-1251", "Съешь ещё этих мягких булок. Some ASCII follows.\n"],
    ["shift_jis", "いろはにほへと ｶﾀｶﾅ 漢字 and ASCII\n"],
    ["gb18030", `${"汉字 and ASCII\n".repeat(50)}🚀`],
    ["utf-16", "Съешь ещё, and ASCII\n"],
  ]
) {
  test(`the kernels take nearly all of clean ${encoding}, both ways`, () => {
    const text = line.repeat(1e5 / line.length);
    for (const [from, to] of [[encoding, "utf-8"], ["utf-8", encoding]]) {
      const { rest } = new Transcoder(
        new Decoder({ encoding: from }),
        new Encoder({ encoding: to }),
      ).shortcut(toBytes(text, { encoding: from }));
      assert.ok(rest.length <= 256, `${rest.length} bytes of ${from} are left`);
    }
  });
}

test("long input converts where there is no WebAssembly", () => {
  const module = import.meta.resolve("@kitchen/kitchen/converters");
  const script = `delete globalThis.WebAssembly;
    const { toBytes, toUnicode, transcode } = await import("${module}");
    const text = "日本語 and ASCII".repeat(1e4), encoding = "sjis";
    const bytes = toBytes(text, { encoding });
    console.log(
      toUnicode(bytes, { encoding }) === text,
      toUnicode(transcode(bytes, { from: encoding })) === text,
    );`;
  const { stdout } = runSync([process.execPath, "eval", script], {
    env: { NO_COLOR: "1" },
  });
  assert.equal(stdout.toString(), "true true\n");
});
