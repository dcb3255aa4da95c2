import process from "node:process";

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const;
const TURN_MS = 50;

const cleanUps = new Set<() => void>();
let isListening = false;
let nextTurn = 0;

/** The listeners stay for good: removing one would drop a pending signal. */
function listen(): void {
  isListening = true;
  for (const [name, number] of Object.entries(SIGNALS)) {
    // Windows has no SIGTERM to catch, and Deno refuses to try.
    if (process.platform === "win32" && name !== "SIGINT") continue;
    process.on(name, function die(): void {
      for (const cleanUp of cleanUps) cleanUp();
      process.off(name, die);
      // A shell ends its loop only if the signal itself killed the command.
      try {
        if (process.platform !== "win32") process.kill(process.pid, name);
      } finally {
        process.exit(128 + number);
      }
    });
  }
}

/** Runs `cleanUp` if a signal ends the program; returns what cancels that. */
export function onSignal(cleanUp: () => void): () => void {
  if (!isListening) listen();
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** Gives a signal its turn: now and then, or at once if `now` is set. */
export async function hearSignals(now: boolean = false): Promise<void> {
  if (!isListening || !now && performance.now() < nextTurn) return;
  await new Promise((resolve) => setTimeout(resolve, 1));
  nextTurn = performance.now() + TURN_MS;
}
