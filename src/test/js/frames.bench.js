// Times the live page's frames with 200 targets. See docs/benchmarks.md.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DESKTOP, launch, open, scratchFolder, start, TABLET, until } from "./harness.js";

const TARGETS = 200;
const SETTLED_S = 60;
const MEASURED_MS = 20_000;

function crowdedScenario(folder) {
  const bundled = (name) =>
    fileURLToPath(new URL(`../../../config/scenarios/${name}`, import.meta.url));
  const file = join(folder, "crowd.yaml");
  const text = readFileSync(bundled("paper-fig1.yaml"), "utf8")
    .replace("paper-50x50.yaml", JSON.stringify(bundled("paper-50x50.yaml")))
    .replace("count: 20\n", `count: ${TARGETS + 12}\n`)
    .replace("count: 10\n", `count: ${TARGETS}\n`);
  writeFileSync(file, text);
  return file;
}

/** The sorted times between frames, in milliseconds. */
function frameTimes(page) {
  return page.evaluate(async (forMs) => {
    const frame = () => new Promise(requestAnimationFrame);
    const times = [];
    const first = await frame();
    for (let last = first; last < first + forMs;) {
      const now = await frame();
      times.push(now - last);
      last = now;
    }
    return times.sort((a, b) => a - b);
  }, MEASURED_MS);
}

const folder = scratchFolder();
const simulation = start(
  "simulate",
  crowdedScenario(folder),
  "--live",
  "--live-port",
  "0",
  "--speed",
  "20",
  "--out",
  join(folder, "run"),
);
const browser = await launch();
try {
  const [url] = await until("the address is printed", () =>
    simulation.output.match(/http:\S+(?=\s)/),
  );
  await until("the fleet is at work", async () => {
    const { fleet } = await (await fetch(new URL("state", url))).json();
    return fleet?.t > SETTLED_S;
  });
  for (const [name, size] of Object.entries({ desktop: DESKTOP, tablet: TABLET })) {
    const page = await open(browser, url, size);
    await page.selectOption("#speed", "1");
    const times = await frameTimes(page);
    const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(0);
    const rate = ((1000 * times.length) / MEASURED_MS).toFixed(0);
    console.log(
      `${name}: ${rate} frames a second; median ${at(0.5)} ms, p99 ${at(0.99)} ms, longest ${at(1)} ms`,
    );
    await page.close();
  }
} finally {
  simulation.child.kill("SIGKILL");
  await browser.close();
}
