import process from "node:process";

const ROUNDS = 3;
const FEW_RUNS = { n: 3, warmup: 1 };
const ROUND_MS = 200;
const ONLY = new RegExp(process.env.BENCH_ROWS ?? "");

// Keeping each result stops the optimizer from dropping the call.
const kept = [undefined];

const isAsync = (fn) => fn.constructor.name === "AsyncFunction";

// Deno.bench awaits only a function that is declared async. Any other that
// returns a promise would be started again and again until memory ran out.
function measured(fn) {
  if (isAsync(fn)) return async () => void (kept[0] = await fn());
  return () => {
    kept[0] = fn();
    if (kept[0] instanceof Promise) throw new Error("Declare it async");
  };
}

/** The mean time of a call in nanoseconds, over `ms` and at least `n` calls. */
async function meanTime(fn, n, ms) {
  const awaits = isAsync(fn);
  const start = performance.now();
  let calls = 0;
  while (calls < n || performance.now() - start < ms) {
    for (const end = calls + (calls >> 3) + 1; calls < end; calls++) {
      if (awaits) await fn();
      else fn();
    }
  }
  return (performance.now() - start) * 1e6 / calls;
}

const queue = [];

/** Stands in for `deno bench --json` on Node and Bun. */
async function runQueue() {
  const benches = [];
  for (const { name, group, fn, n = 5, warmup = 2 } of queue) {
    await meanTime(fn, warmup, ROUND_MS / 4);
    const avg = await meanTime(fn, n, ROUND_MS);
    benches.push({ name, group, results: [{ ok: { avg } }] });
  }
  console.log(JSON.stringify({ benches }));
}

if (!globalThis.Deno) process.once("beforeExit", runQueue);
const bench = globalThis.Deno?.bench ?? ((entry) => queue.push(entry));

/**
 * Registers one row of the report: our function, the peers that it is measured
 * against, and the least ratio of the fastest peer's time to ours that we aim
 * for. A row without a target is for information. The contenders take turns
 * for some rounds, so that a busy moment of the machine decides nothing. A
 * `slow` row has one short round.
 */
export function compare(row: string, { ours, peers, target, slow = false }) {
  if (!ONLY.test(row)) return;
  const group = JSON.stringify({ row, target });
  for (let round = 0; round < (slow ? 1 : ROUNDS); round++) {
    for (const [name, fn] of Object.entries({ kitchen: ours, ...peers })) {
      bench({ name, group, fn: measured(fn), ...slow && FEW_RUNS });
    }
  }
}
