// Starts LOMORO and a browser for the tests. LOMORO_COMMAND stands in for the lomoro script.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const MARKUP = "<img src=x onerror=alert(1)>";
export const SCENARIO = fileURLToPath(new URL("scenario.yaml", import.meta.url));
export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const TABLET = { viewport: { width: 768, height: 1024 }, hasTouch: true };

const COMMAND =
  process.env.LOMORO_COMMAND ?? fileURLToPath(new URL("../../../lomoro", import.meta.url));
const PATIENCE_MS = 120_000;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "lomoro pages "));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function start(...args) {
  const child = spawn(COMMAND, args, { env: { ...process.env, LOMORO_TOKEN: "" } });
  const run = { child, output: "", ended: once(child, "close").then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (text) => (run.output += text));
  return run;
}

/** Waits for a truthy value, and returns it. */
export async function until(what, probe) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await probe();
    if (value) return value;
    assert.ok(Date.now() < deadline, `gave up waiting until ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Starts a live simulation. It gains its `url`, and a `fleet` that reads its state. */
export async function startLive(scenario, speed, folder) {
  const run = start(
    "simulate",
    scenario,
    "--live",
    "--live-port",
    "0",
    "--speed",
    speed,
    "--out",
    folder,
  );
  [run.url] = await until("the address is printed", () => {
    assert.equal(run.child.exitCode, null, run.output);
    return run.output.match(/http:\S+(?=\s)/);
  });
  run.fleet = async () => (await (await fetch(new URL("state", run.url))).json()).fleet;
  return run;
}

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Opens a page. Its `troubles` gathers console errors, dialogs, and requests to anywhere else. */
export async function open(browser, url, options = DESKTOP) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(PATIENCE_MS);
  page.troubles = [];
  page.on("console", (message) => message.type() === "error" && page.troubles.push(message.text()));
  page.on("pageerror", (error) => page.troubles.push(error.stack));
  page.on(
    "dialog",
    (dialog) => page.troubles.push(`dialog: ${dialog.message()}`) && dialog.dismiss(),
  );
  page.on(
    "request",
    (request) =>
      request.url().startsWith(url.split("#")[0]) ||
      page.troubles.push(`request: ${request.url()}`),
  );
  await page.goto(url);
  await page.locator("#vehicles .row").first().waitFor();
  return page;
}

export function row(page, id) {
  return page.locator(".row").filter({ has: page.getByText(id, { exact: true }) });
}

/** The chosen vehicle's or target's place, as its card gives it. */
export async function chosenPlace(page) {
  const [, x, y] = (await page.textContent("#detail .facts")).match(
    /at (\S+) m east, (\S+) m north/,
  );
  return { x: Number(x), y: Number(y) };
}

/** How many of a canvas's pixels have a colour of the style sheet, and their mean place. */
export function paint(page, selector, colour) {
  return page.locator(selector).evaluate((canvas, name) => {
    const hex = getComputedStyle(canvas).getPropertyValue(`--${name}`).trim();
    const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let [count, x, y] = [0, 0, 0];
    for (let i = 0; i < data.length; i += 4) {
      if (
        data[i + 3] > 90 &&
        wanted.every((value, channel) => Math.abs(data[i + channel] - value) < 6)
      ) {
        [count, x, y] = [
          count + 1,
          x + ((i / 4) % canvas.width),
          y + Math.floor(i / 4 / canvas.width),
        ];
      }
    }
    return { count, x: x / count, y: y / count };
  }, colour);
}

/** Chromium silently drops a page's eleventh download within a second. */
const BETWEEN_DOWNLOADS_MS = 150;

/** Presses each button that saves a file, and gives the files' contents by their names. */
export async function savedFiles(page, buttons = /^Save as/) {
  const files = {};
  for (const button of await page.getByRole("button", { name: buttons }).all()) {
    const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
    files[download.suggestedFilename()] = readFileSync(await download.path(), "utf8");
    await page.waitForTimeout(BETWEEN_DOWNLOADS_MS);
  }
  return files;
}

export async function assertFitsItsWidth(page) {
  assert.equal(
    await page.evaluate(() => document.documentElement.scrollWidth),
    page.viewportSize().width,
  );
}
