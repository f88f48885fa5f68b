// What the two pages show of a patrol.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch, MARKUP, open, row, SCENARIO, scratchFolder, startLive, until } from "./harness.js";

/** How many of the map's pixels are shaded. */
function inked(page) {
  return page.locator("#map .shading").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length;
  });
}

async function assertShadingCanBeTurnedOff(page) {
  await until("roads are shaded", async () => (await inked(page)) > 100);
  await page.getByRole("button", { name: "Shading" }).click();
  await until("the shading is gone", async () => (await inked(page)) === 0);
}

describe("a patrol", () => {
  const folder = scratchFolder();
  const run = join(folder, "run");
  let simulation, browser;

  before(async () => {
    // Nothing flies, so the beliefs spread and every deadline passes.
    const faults = [1, 2, 3, 4].map((number) => `  - {at_s: 0, crash: uav_${number}}\n`).join("");
    const text = readFileSync(SCENARIO, "utf8").replaceAll(
      "speed_mps: 1,",
      "speed_mps: [0.5, 2], watch: patrol,",
    );
    writeFileSync(join(folder, "patrol.yaml"), `${text}faults:\n${faults}`);
    browser = await launch();
    simulation = await startLive(join(folder, "patrol.yaml"), "40", run);
  });
  after(async () => {
    simulation.child.kill("SIGKILL");
    await browser?.close();
  });

  test("live, it shades the roads and says what is given up, and calls no target lost", async () => {
    await until("the deadlines have passed", async () => (await simulation.fleet())?.t > 130);
    const page = await open(browser, simulation.url);
    await page.getByRole("button", { name: "Pause", exact: true }).click();
    await page.locator("#status", { hasText: "Paused" }).waitFor();
    await page.route("**/state*", async (route) => {
      const state = await (await route.fetch()).json();
      for (const target of state.fleet.targets) {
        Object.assign(target, { lost: true, crossing_s: 0 });
        target.patrol.given_up = target.id === MARKUP;
      }
      await route.fulfill({ json: state });
    });

    await page.getByText(/^The fleet is short. Given up: <img src=x onerror=aler…\.$/).waitFor();
    assert.match(await row(page, MARKUP).textContent(), /! given up.*late$/);
    assert.match(await row(page, "walker").textContent(), /^walkerpatrol.*late$/);
    await assertShadingCanBeTurnedOff(page);
    await row(page, "walker").click();
    assert.match(
      await page.textContent("#detail"),
      /search has widened.*priority 1 · likeliest at/,
    );
    assert.deepEqual(page.troubles, []);
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.close();
  });

  test("live, it says who is off the road, has a fix, or may be another", async () => {
    const page = await open(browser, simulation.url);
    await page.route("**/state*", async (route) => {
      const state = await (await route.fetch()).json();
      const walker = state.fleet.targets.find((target) => target.id === "walker");
      assert.deepEqual([walker.off_road, walker.fix, walker.doubt], [false, null, null]);
      walker.patrol.given_up = false;
      walker.off_road = true;
      walker.fix = { t: state.fleet.t - 12, x: 0, y: 50 };
      walker.doubt = { other: MARKUP, chance: 0.3 };
      await route.fulfill({ json: state });
    });

    await row(page, "walker").getByText(`off the road, may be ${MARKUP}, patrol`).click();
    assert.match(
      await page.textContent("#detail .facts"),
      /off the road · its tag reported 12 s ago · 30% chance that it was swapped with <img/,
    );
    assert.deepEqual(page.troubles, []);
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.close();
  });

  test("its report gives the share met and the worst gap, and shades the roads", async () => {
    simulation.child.kill("SIGINT");
    await simulation.ended;
    const { patrol } = JSON.parse(readFileSync(join(run, "summary.json")));
    const page = await open(browser, `${pathToFileURL(join(run, "report.html"))}#t=90`);

    const tiles = await page.textContent("#tiles");
    assert.match(simulation.output, /0\.00% of revisits met \(0 of 2\)/);
    assert.match(tiles, /revisits met0\.00%× 0 \/ 2/);
    assert.ok(tiles.includes(`worst gap${patrol.worst_gap_s.toFixed(1)} s× 100 s allowed`), tiles);
    assert.doesNotMatch(tiles + (await page.textContent("#targets")), /Crossings|junction|lost/);
    await assertShadingCanBeTurnedOff(page);
    assert.deepEqual(page.troubles, []);
  });
});
