// Runs the benchmarks whose file names hold an argument (all, without one) and
// prints each ratio beside its peer and its target. `--on deno,node@20` names
// the runtimes, and `--rows REGEX` the rows.

import { readdirSync } from "node:fs";
import process from "node:process";
import { parseArgs } from "node:util";
import { prepare, RUNTIMES } from "./_runtimes.ts";

const { values, positionals } = parseArgs({
  options: { on: { type: "string" }, rows: { type: "string" } },
  allowPositionals: true,
});
process.env.BENCH_ROWS = values.rows ?? "";

const files = readdirSync(new URL(".", import.meta.url)).sort()
  .filter((name) => name.endsWith("_bench.ts"))
  .filter((name) =>
    !positionals.length || positionals.some((part) => name.includes(part))
  );
if (!files.length) throw new Error(`No benchmark matches ${positionals}`);

function duration(ns) {
  const [scale, unit] = ns < 1e3
    ? [1, "ns"]
    : ns < 1e6
    ? [1e3, "µs"]
    : [1e6, "ms"];
  return `${Number((ns / scale).toPrecision(3))} ${unit}`;
}

function printRow(group, benches) {
  const { row, target } = JSON.parse(group);
  const [ours, ...peers] = [...Map.groupBy(benches, ({ name }) => name)].map((
    [name, rounds],
  ) => ({
    name,
    time: Math.min(
      ...rounds.flatMap(({ results }) => results.map(({ ok }) => ok.avg)),
    ),
  }));
  const [peer] = peers.sort((a, b) => a.time - b.time);
  const ratio = peer.time / ours.time;
  const verdict = !target ? "" : ratio < target ? `${target} MISSED` : target;
  const cells = [
    row,
    duration(ours.time),
    peer.name,
    duration(peer.time),
    ratio.toFixed(2),
    verdict,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

for (const name of values.on?.split(",") ?? RUNTIMES) {
  const { version, run } = prepare(name);
  console.log(`
${name.split("@")[0]} ${version}

| Benchmark | Kitchen | Fastest peer | Its time | Ratio | Target |
| --- | --- | --- | --- | --- | --- |`);
  for (const file of files) {
    for (const entry of Map.groupBy(run(file), ({ group }) => group)) {
      printRow(...entry);
    }
  }
}
