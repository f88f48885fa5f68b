// What the two pages show of swaps, moving stations and memory. One run, in order.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  assertFitsItsWidth,
  launch,
  open,
  paint,
  row,
  savedFiles,
  scratchFolder,
  startLive,
  until,
} from "./harness.js";

const SWAPS = fileURLToPath(new URL("swaps.yaml", import.meta.url));
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };

describe("swaps, a moving station and memory", () => {
  const run = join(scratchFolder(), "run");
  let simulation, browser, page, swap;

  const post = async (order) => {
    const response = await fetch(new URL("command", simulation.url), {
      method: "POST",
      headers: { Authorization: `Bearer ${simulation.url.split("token=")[1]}` },
      body: JSON.stringify(order),
    });
    return response.json();
  };
  const tile = () => page.locator(".swap").filter({ hasText: swap.vehicle });
  const release = () => tile().getByRole("button", { name: `Release ${swap.vehicle}` });

  /** Shows the page that the held vehicle has its new pack, which the simulated crew cuts short. */
  const pretendReady = (stop) =>
    page.route("**/state", async (route) => {
      const state = await (await route.fetch()).json();
      const own = state.fleet.swaps.find((each) => each.vehicle === swap.vehicle);
      Object.assign(own, { stage: "awaits_release", releasable: true, stop: stop() });
      Object.assign(
        state.fleet.vehicles.find((each) => each.id === swap.vehicle),
        { linked: true, battery: 48 },
      );
      await route.fulfill({ json: state });
    });

  before(async () => {
    browser = await launch();
    simulation = await startLive(SWAPS, "20", run);
    swap = await until("it is paused during a swap", async () => {
      const fleet = await simulation.fleet();
      const held = fleet?.swaps.find((each) => each.stage === "swapping" && !each.releasable);
      const early = held && held.ready_s > fleet.t + 10;
      if (fleet && Boolean(early) !== fleet.paused)
        await post({ command: "pause", paused: !fleet.paused });
      return fleet?.paused && early && held;
    });
    page = await open(browser, simulation.url, PHONE);
  });
  after(async () => {
    simulation.child.kill("SIGKILL");
    await browser?.close();
  });

  test("a phone's first screen tells the crew who is held, where, and the packs", async () => {
    assert.match(await tile().textContent(), /<b>yard<\/b>_\d.*swap now, due in \d+ s/);
    assert.match(await page.textContent("#packs"), /^<b>yard<\/b>: \d packs? charged/);
    assert.match(await row(page, swap.vehicle).textContent(), /being swapped/);
    assert.ok(await release().isDisabled());
    const box = await page.locator(".swap button").first().boundingBox();
    assert.ok(box.height >= 44 && box.y + box.height < PHONE.viewport.height, JSON.stringify(box));
    await assertFitsItsWidth(page);
  });

  test("a release asks first, and is for the stop that was shown when it asked", async () => {
    const sent = [];
    page.on("request", (request) => request.method() === "POST" && sent.push(request));
    let shown = "17";
    await pretendReady(() => shown);
    await release().tap();
    assert.match(await page.textContent("#question"), /reads 48%\. It may take off at once/);
    await page.keyboard.press("Enter");
    await release().tap();
    shown = swap.stop;
    await page.waitForResponse(async (response) => (await response.text()).includes(swap.stop));
    await page.tap("#yes");
    await page.locator("#toast p", { hasText: "stays held" }).waitFor();
    assert.deepEqual(
      sent.map((request) => request.postDataJSON().stop),
      ["17"],
    );
  });

  test("the coordinator has the last word, and an old picture releases nothing", async () => {
    await release().tap();
    await page.tap("#yes");
    await page.locator("#toast p", { hasText: /Not done.*(switched off|still reads)/ }).waitFor();
    assert.deepEqual(page.troubles, []);
    await page.route("**/state", (route) => route.abort());
    await page.locator("#status", { hasText: "Stale" }).waitFor();
    await until("it is disabled", () => release().isDisabled());
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.close();
  });

  test("the live page says what the van does, and each vehicle's memory", async () => {
    page = await open(browser, simulation.url);
    const fleet = await simulation.fleet();
    const fullest = fleet.vehicles.reduce((a, b) => (b.memory > a.memory ? b : a));
    const van = fleet.stations.find((each) => each.id === "van");
    await row(page, fullest.id).click();

    assert.match(van.state, /^(standing|driving)$/);
    assert.equal(await page.textContent(".movement:visible"), van.activity);
    assert.ok(
      (await page.textContent("#detail .facts")).includes(
        `memory ${Math.round((100 * fullest.memory) / 60)}% full`,
      ),
    );
    assert.deepEqual(page.troubles, []);
    await page.close();
  });

  test("the report moves the van, and charts swaps and memory", async () => {
    await post({ command: "speed", speed: 100 });
    await post({ command: "pause", paused: false });
    await until("the swap is over", async () => (await simulation.fleet()).t > swap.ready_s + 20);
    simulation.child.kill("SIGINT");
    await simulation.ended;
    const url = pathToFileURL(join(run, "report.html"));
    const swaps = readFileSync(join(run, "events.jsonl"), "utf8").split('"swap_done"').length - 1;
    const middle = async (t) => {
      page = await open(browser, `${url}#t=${t}`);
      return (await paint(page, "#map .surface", "charge")).x;
    };

    // The van stands in the west for 40 s, and then drives east at 5 m/s.
    assert.ok((await middle(10)) + 50 < (await middle(85)));
    page = await open(browser, `${url}#t=${swap.ready_s - 10}`);
    assert.match(await row(page, swap.vehicle).textContent(), /being swapped/);
    assert.ok((await page.textContent("#audit")).includes(`Batteries swapped${swaps}`));
    assert.ok((await paint(page, "#memory canvas", "vehicle")).count > 20);
    const saved = await savedFiles(page, /^Save as CSV: (Map|What)/);
    assert.ok(saved["actions.csv"].includes("being swapped"));
    assert.match(saved["map.csv"], /^station,.+,$/m);
    assert.deepEqual(page.troubles, []);
  });
});
