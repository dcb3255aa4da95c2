// Opens a folder's page in headless Chromium, and hears what the page posts.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import process from "node:process";
import { text } from "node:stream/consumers";

const PATIENCE = 180_000;
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox.
  ...process.getuid?.() === 0 ? ["--no-sandbox"] : [],
];

/** The JSON that `site/index.html` posts. `headers` go with every file. */
export async function resultOfPage(site: string, headers = {}) {
  const { promise, resolve, reject } = Promise.withResolvers();
  const server = createServer(async (request, response) => {
    const path = join(site, basename(request.url));
    if (request.method === "POST") resolve(JSON.parse(await text(request)));
    if (request.method === "POST" || !existsSync(path)) return response.end();
    const type = path.endsWith(".html") ? "text/html" : "text/javascript";
    response.writeHead(200, {
      "content-type": `${type}; charset=utf-8`,
      ...headers,
    })
      .end(readFileSync(path));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = spawn(process.env.CHROMIUM ?? "chromium", [
    ...FLAGS,
    `--user-data-dir=${site}-profile`,
    `http://127.0.0.1:${server.address().port}/index.html`,
  ], { stdio: "ignore" });
  const ended = once(browser, "exit").then(
    () => reject(new Error("Chromium ended before the page had answered")),
    reject,
  );
  const timer = setTimeout(reject, PATIENCE, new Error("The page is silent"));
  try {
    return await promise;
  } finally {
    clearTimeout(timer);
    browser.kill();
    await ended;
    server.closeAllConnections();
    server.close();
  }
}
