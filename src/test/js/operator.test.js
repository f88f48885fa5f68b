// What keeps a person safe who stands beside the vehicles with a tablet. One run, in order,
// on a hillside, so that a height above the ground is not a height above the origin.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import {
  assertFitsItsWidth,
  launch,
  open,
  paint,
  row,
  savedFiles,
  scratchFolder,
  startLive,
  TABLET,
  until,
} from "./harness.js";
import { hillside } from "./hillside.js";

const SAFE = "disarmed, and will not take off";
const LONGER_THAN_A_COMMAND_LIVES_MS = 6000;

const LAND = [
  "contours every 5 m, above sea level",
  "building",
  "tunnel",
  "hidden road",
  "can't be flown",
];

async function assertShowsTheLand(page) {
  const key = await page.locator(".map-card .key span").allTextContents();
  for (const words of LAND) assert.ok(key.includes(words), `${words} in ${key}`);
  const drawn = (colour) => paint(page, "#map canvas:first-child", colour);
  await until("the land is drawn", async () => (await drawn("relief")).count > 100);
  const [built, unseen] = await Promise.all(["building", "unseen"].map(drawn));
  // The house lies well to the south-west of the tunnel and the hidden road.
  assert.ok(built.count > 100 && unseen.count > 20, JSON.stringify([built, unseen]));
  assert.ok(built.x < unseen.x && built.y > unseen.y, JSON.stringify([built, unseen]));
  await assertFitsItsWidth(page);
}

describe("the operator's tablet", () => {
  const folder = scratchFolder();
  let simulation, browser, page;

  const card = (name) => page.locator("#detail").getByRole("button", { name, exact: true });
  const vehicle = async (id) => (await simulation.fleet()).vehicles.find((one) => one.id === id);
  const told = (hasText) => page.locator("#toast p", { hasText }).waitFor();
  const confirm = async (button) => {
    await button.tap();
    await page.tap("#yes");
  };
  const places = () =>
    page
      .locator("button.command:visible")
      .evaluateAll((all) =>
        all.map((one) => [one.textContent, one.getBoundingClientRect().toJSON()]),
      );
  const post = (order) =>
    fetch(new URL("command", simulation.url), {
      method: "POST",
      headers: { Authorization: `Bearer ${simulation.url.split("token=")[1]}` },
      body: JSON.stringify(order),
    });

  /** Shows the page a changed fleet, for states that a run seldom has when they are wanted. */
  const pretend = (change) =>
    page.route("**/state", async (route) => {
      const state = await (await route.fetch()).json();
      change(state.fleet);
      await route.fulfill({ json: state });
    });

  before(async () => {
    browser = await launch();
    simulation = await startLive(hillside(folder), "1", join(folder, "run"));
    page = await open(browser, simulation.url, TABLET);
    await page.clock.setSystemTime("2001-01-01");
  });
  after(async () => {
    simulation.child.kill("SIGKILL");
    await browser?.close();
  });

  test("draws the land, and gives heights above the ground", async () => {
    await assertShowsTheLand(page);
    const parked = await vehicle("uav_4");
    assert.ok(parked.z > 3 && Math.abs(parked.height_m) < 0.1, JSON.stringify(parked));
    await row(page, "uav_4").tap();
    assert.doesNotMatch(await page.textContent("#detail .facts"), /above the ground/);
  });

  test("a second tap changes nothing, no button moves, and the way back asks first", async () => {
    await row(page, "uav_4").tap();
    const earlier = await places();
    for (const [hold, release, isHeld] of [
      ["Take out of service", "Return to service", (one) => !one.in_service],
      ["Recall", "Resume", (one) => one.recalled],
    ]) {
      const { x, y, width, height } = await card(hold).boundingBox();
      for (let taps = 0; taps < 2; taps++) {
        await page.touchscreen.tap(x + width / 2, y + height / 2);
        await told("✓");
        await page.locator("#detail .approach", { hasText: SAFE }).waitFor();
        assert.deepEqual(await places(), earlier);
      }
      await card(release).tap();
      assert.match(await page.textContent("#question"), /may take off/);
      assert.ok(isHeld(await vehicle("uav_4")));
      await page.tap("#yes");
      await row(page, "uav_4").getByText(SAFE).waitFor({ state: "detached" });
      assert.ok(!isHeld(await vehicle("uav_4")));
    }
  });

  test("a double tap does not press what its first half brought up", async () => {
    await page.tap("#resume-all");
    const { x, y } = await page.locator("#yes").boundingBox();
    await page.keyboard.press("Escape");
    await page.evaluate(() =>
      addEventListener("pointerup", () => document.getElementById("resume-all").click(), {
        once: true,
      }),
    );
    const devtools = await page.context().newCDPSession(page);
    const tap = { x: x + 9, y: y + 9, button: "left", clickCount: 1, timestamp: Date.now() / 1000 };
    for (const type of ["mousePressed", "mouseReleased", "mousePressed", "mouseReleased"])
      await devtools.send("Input.dispatchMouseEvent", { ...tap, type });
    assert.ok(await page.isVisible("#yes"));
    await page.keyboard.press("Escape");
  });

  test("under a recall it lists who still flies, and calls the others safe", async () => {
    await page.selectOption("#speed", "10");
    await until("one is aloft", async () =>
      (await simulation.fleet()).vehicles.some((one) => one.state === "travel"),
    );
    await post({ command: "pause", paused: true });
    await confirm(page.locator("#recall-all"));
    const first = page.locator("#vehicles .row").first();
    await first.getByText("! flying, recalled").waitFor();
    assert.match(await first.textContent(), /in the air, \d+ m up|armed/);
    const [highest] = (await simulation.fleet()).vehicles.sort((a, b) => b.height_m - a.height_m);
    await row(page, highest.id)
      .getByText(`in the air, ${highest.height_m.toFixed(0)} m up`)
      .waitFor();
    assert.equal(await page.getByText(SAFE).count(), 0);
    await page.tap("#run");
    await page.locator("#vehicles").getByText(SAFE).nth(3).waitFor();
  });

  test("a tablet that wakes calls nothing safe until it hears again", async () => {
    const cutOff = page.waitForEvent("requestfailed");
    await page.route("**/state", (route) => route.abort());
    await cutOff;
    await page.evaluate(() => {
      const awake = Date.now;
      Date.now = () => awake() + 3_600_000;
    });
    await page.locator("#banner", { hasText: /STALE: this picture is 36\d\d s old/ }).waitFor();
    await page.getByText(SAFE).first().waitFor({ state: "detached" });
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.locator("#vehicles").getByText(SAFE).nth(3).waitFor();
  });

  test("with the server suspended, Resume all is unknown, expires, and launches nothing", async () => {
    await row(page, "uav_4").tap();
    const earlier = await places();
    simulation.child.kill("SIGSTOP");
    const untimed = post({ command: "resume_all" });
    await confirm(page.locator("#resume-all"));
    await card("Recall").tap();
    await sleep(LONGER_THAN_A_COMMAND_LIVES_MS);
    await told(/Unknown: Resume all.*expires/);
    await told(/Unknown: Recall uav_4.*when it gets through/);
    await page.locator("#banner", { hasText: "STALE" }).waitFor();
    await page.getByText(SAFE).first().waitFor({ state: "detached" });
    assert.deepEqual(await places(), earlier);
    simulation.child.kill("SIGCONT");

    await told(/Not done: Resume all.*commands expire/);
    await told(/✓ uav_4 is recalled.*s late/);
    assert.equal(
      await untimed.then(
        (response) => response.ok,
        () => false,
      ),
      false,
    );
    await page.locator("#vehicles").getByText(SAFE).nth(3).waitFor();
  });

  test("a command whose answer is lost settles as done, and spares a recall by name", async () => {
    await page.route("**/command", async (route) => (await route.fetch()) && route.abort(), {
      times: 1,
    });
    await page.tap("#resume-all");
    assert.match(await page.textContent("#question"), /Still recalled.*: uav_4\./);
    await page.tap("#yes");
    await told(/✓ Still recalled.*uav_4/);
    const recalled = (await simulation.fleet()).vehicles.filter((one) => one.recalled);
    assert.deepEqual(
      recalled.map((one) => one.id),
      ["uav_4"],
    );
  });

  test("a target is in view only by a detection, and a search is called one", async () => {
    for (const [sight, words, inView] of [
      ["watching", "watching walker", 1],
      ["looking", "looking for walker", 0],
      ["searching", "searching for walker", 0],
    ]) {
      await pretend((fleet) => {
        for (const one of fleet.vehicles) Object.assign(one, { state: "idle", target: "" });
        Object.assign(fleet.vehicles[0], {
          state: "monitor",
          target: "walker",
          health: "ready",
          sight,
        });
      });
      await row(page, "uav_1").getByText(words).waitFor();
      await page.locator("#target-count", { hasText: `${inView} in view` }).waitFor();
      assert.equal(await row(page, "walker").getByText("in view").count(), inView);
    }
    await page.unrouteAll({ behavior: "ignoreErrors" });
  });

  test("an outcome that a reload cuts off stays unknown", async () => {
    await page.route("**/command", (route) => route.abort());
    await confirm(page.locator("#resume-all"));
    await told("Unknown: Resume all");
    await page.reload();
    await told(/Unknown: Resume all.*reloaded/);
  });

  test("its report draws the land too, and charts heights between their limits", async () => {
    simulation.child.kill("SIGINT");
    await simulation.ended;
    const url = `${pathToFileURL(join(folder, "run", "report.html"))}#t=0`;
    const report = await open(browser, url, TABLET);
    await assertShowsTheLand(report);
    assert.match(await report.textContent("#charts"), /ceiling, 120 mclearance, 5 m/);
    assert.ok((await paint(report, "#heights canvas", "vehicle")).count > 20);

    const saved = await savedFiles(report, /^Save as (SVG: Map|CSV: Height)/);
    for (const words of LAND) assert.ok(saved["map.svg"].includes(`>${words}<`), words);
    const heights = saved["heights.csv"].match(/[-\d.]+$/gm).map(Number);
    assert.ok(Math.abs(heights[0]) < 0.1 && Math.max(...heights) > 9, String(heights));
    assert.deepEqual(report.troubles, []);
  });
});
