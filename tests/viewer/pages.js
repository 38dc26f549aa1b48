// Makes pages with the built `keyvote`, which is on the PATH, and opens them from local files.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

export const source = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function keyvote(words, input = "") {
  const { status, stdout, stderr } = spawnSync("keyvote", words, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0 && status !== 1) throw new Error(`keyvote ${words.join(" ")}: ${stderr}`);
  return stdout;
}

export class Pages {
  folder = mkdtempSync(join(tmpdir(), "keyvote-pages-"));
  /** Errors in scripts, messages on the console, and requests for anything but the page. */
  faults = [];

  async launch() {
    this.browser = await chromium.launch({
      executablePath: process.env.KEYVOTE_CHROMIUM,
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        // Between frames in processes of their own, a click goes by the picture last drawn: right
        // after a scroll it can reach the wrong frame. In one process it goes by the layout.
        "--disable-site-isolation-trials",
      ],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1440, height: 960 } });
    this.page.setDefaultTimeout(120_000);
    this.page.on("pageerror", (error) => this.faults.push(error.stack));
    this.page.on("console", (message) => this.faults.push(message.text()));
    this.page.on("request", (request) => {
      if (request.url() !== this.url) this.faults.push(request.url());
    });
    return this;
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** Opens what this command prints with --format html. */
  async open(words, input) {
    const path = this.write("page.html", keyvote([...words, "--format", "html"], input));
    this.url = pathToFileURL(path).href;
    await this.page.goto(this.url);
    return this.page;
  }

  async close() {
    await this.browser?.close();
    rmSync(this.folder, { recursive: true });
  }
}
