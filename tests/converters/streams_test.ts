import {
  DecodeStream,
  EncodeStream,
  getWriter,
  listEncodings,
  toBytes,
  toUnicode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Writable } from "node:stream";
import { test } from "node:test";
import { check, cut, hex, pipe, utf8 } from "../_helpers.ts";
import {
  anyText,
  cuts,
  damaged,
  DECODE_ERRORS,
  ENCODE_ERRORS,
} from "./_arbitraries.ts";

const ENCODINGS = listEncodings().filter((name) =>
  /^(utf|cesu|iso-2022|euc|gb|big5|shift|johab|hz|cp(93|95|037)|windows-125[28]|tcvn|mac-arabic)/
    .test(name)
).concat("ucs-4", "replacement");
const positions = ({ start, end, reason }) => `<${start} ${end} ${reason}>`;

async function outcome(run) {
  try {
    return await run();
  } catch (error) {
    if (error.start === undefined) throw error;
    return [error.message, error.end];
  }
}

for (const encoding of ENCODINGS) {
  test(`DecodeStream gives toUnicode()'s result however ${encoding} is cut`, () => {
    const policy = fc.constantFrom(...DECODE_ERRORS, positions);
    return check(
      fc.asyncProperty(
        damaged(encoding),
        policy,
        fc.option(cuts),
        async (bytes, errors, offsets) => {
          const options = { encoding, errors };
          const chunks = cut(bytes, offsets ?? [...bytes.keys()]);
          assert.deepEqual(
            await outcome(async () =>
              (await pipe(chunks, new DecodeStream(options))).join("")
            ),
            await outcome(() => toUnicode(bytes, options)),
          );
        },
      ),
    );
  });

  test(`EncodeStream gives toBytes()'s result however text for ${encoding} is cut`, () => {
    const policy = fc.constantFrom(...ENCODE_ERRORS, positions);
    return check(
      fc.asyncProperty(anyText, policy, cuts, async (text, errors, offsets) => {
        const options = { encoding, errors };
        assert.deepEqual(
          await outcome(async () =>
            (await pipe(cut(text, offsets), new EncodeStream(options))).flatMap(
              (chunk) => [...chunk],
            )
          ),
          await outcome(() => [...toBytes(text, options)]),
        );
      }),
      100,
    );
  });
}

test("DecodeStream joins characters across long chunks", async () => {
  const text = "aé漢🚀".repeat(300);
  for (let at = 1000; at < 1010; at++) {
    const chunks = await pipe(
      cut(utf8(text), [at]),
      new DecodeStream({ errors: "strict" }),
    );
    assert.equal(chunks.join(""), text);
  }
});

test("the streams refuse a wrong encoding at once, and a wrong chunk", async () => {
  assert.throws(() => new DecodeStream({ encoding: "hex" }), {
    name: "UnknownEncodingError",
  });
  await assert.rejects(pipe(["a"], new DecodeStream()), TypeError);
  await assert.rejects(pipe([hex("61")], new EncodeStream()), TypeError);
});

const SINKS = {
  "a WritableStream": (out) =>
    new WritableStream({ write: (bytes) => void out.push(...bytes) }),
  "a Node stream": (out) =>
    new Writable({
      write(bytes, _, done) {
        out.push(...bytes);
        done();
      },
    }),
  "a file that takes a byte at a time": (out) => ({
    writeSync: (bytes) => out.push(bytes[0]) && 1,
  }),
  "an async file that takes a byte at a time": (out) => ({
    write: (bytes) => Promise.resolve(out.push(bytes[0]) && 1),
  }),
};

for (const [kind, makeSink] of Object.entries(SINKS)) {
  test(`getWriter() writes text and bytes in order to ${kind}`, async () => {
    const out = [];
    const writer = getWriter(makeSink(out), { encoding: "latin1" });
    writer.write("éł");
    writer.write(hex("ff00"));
    writer.errors = "xmlcharrefreplace";
    writer.write("\ud83d");
    await writer.write("\ude80");
    assert.deepEqual(out, [...hex("e9 3f ff00"), ...utf8("&#128640;")]);
  });
}

test("getWriter() writes one mark, and leaves nothing behind after flush()", async () => {
  const out = [];
  const sink = SINKS["a WritableStream"](out);
  const writer = getWriter(sink, { encoding: "utf-16" });
  writer.write("a");
  writer.write("b\ud83d");
  await writer.flush();
  await sink.close();
  assert.deepEqual(out, [...hex("fffe 6100 6200 fdff")]);
});

test("getWriter() reports bad text, policies and sinks", async () => {
  const out = [];
  const writer = getWriter(SINKS["a Node stream"](out), {
    encoding: "ascii",
    errors: "strict",
  });
  await assert.rejects(writer.write("é"), { name: "UnicodeEncodeError" });
  await assert.rejects(writer.write(5), TypeError);
  await writer.write("a");
  assert.deepEqual(out, [0x61]);
  assert.throws(() => writer.errors = "other", RangeError);
  assert.throws(() => getWriter("utf-8"), TypeError);
  const broken = new WritableStream({
    write: () => Promise.reject(new Error("full")),
  });
  await assert.rejects(getWriter(broken).write("a"), /full/);
});
