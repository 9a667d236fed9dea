import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

// Chrome goes first, since Ubuntu lets its sandbox start and may not let another build's.
const NAMES = ["google-chrome", "chromium", "chromium-browser"];
const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath =
  process.env.CHROMIUM || NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

const NOT_FOUND = `no browser was found. Set CHROMIUM, or put one of these on PATH: ${NAMES.join(", ")}.`;

export const skipBrowser = !executablePath && !process.env.REQUIRE_CHROMIUM;
if (skipBrowser) process.stderr.write(`Skipping the tests of the class's page: ${NOT_FOUND}\n`);

export function launch() {
  if (!executablePath) throw new Error(`REQUIRE_CHROMIUM is set, but ${NOT_FOUND}`);
  return chromium.launch({
    executablePath,
    // Chromium's sandbox refuses to run as root. Where this is false, Playwright passes --no-sandbox.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
