import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertFitsItsWidth,
  chosenPlace,
  DESKTOP,
  launch,
  MARKUP,
  open,
  paint,
  row,
  savedFiles,
  SCENARIO,
  scratchFolder,
  start,
  TABLET,
  until,
} from "./harness.js";

const FORMULA = "=SUM(1;2)";

describe("the report", () => {
  const folder = scratchFolder();
  const run = join(folder, "run");
  let browser, page, summary, trace;

  const show = async (hash, options = DESKTOP) =>
    (page = await open(browser, `${pathToFileURL(join(run, "report.html"))}${hash}`, {
      ...options,
      offline: true,
    }));
  const seek = (t) => page.fill("#time", String(t));

  before(async () => {
    // The whole fleet crashes, so that there are misses to list.
    const faults = [1, 2, 3, 4].map((number) => `  - {at_s: 200, crash: uav_${number}}\n`).join("");
    const text = readFileSync(SCENARIO, "utf8").replace("walker", JSON.stringify(FORMULA));
    writeFileSync(join(folder, "crash.yaml"), `${text}faults:\n${faults}`);
    const simulation = start(
      "simulate",
      join(folder, "crash.yaml"),
      "--duration",
      "360",
      "--trace",
      "--out",
      run,
    );
    browser = await launch();
    assert.equal(await simulation.ended, 1, simulation.output);
    summary = JSON.parse(readFileSync(join(run, "summary.json")));
    trace = readFileSync(join(run, "vehicles.csv"), "utf8")
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","))
      .map(([t, id, x, y, , battery, state, target]) => ({
        t: +t,
        id,
        x: +x,
        y: +y,
        battery: +battery,
        state,
        target,
      }));
  });
  afterEach(async () => {
    assert.deepEqual(page.troubles, []);
    await page.close();
  });
  after(() => browser?.close());

  test("plays by itself, offline, and its vehicles move on the map", async () => {
    await show("");
    await until("the clock runs", async () => (await page.textContent("#clock")) !== "0:00.0");
    await page.click("#play");
    await page.getByRole("button", { name: "Plans" }).click();
    await page.getByRole("button", { name: "Names" }).click();
    const look = trace.find((state) => state.state === "monitor");
    const leaving = trace.find((state) => state.id === look.id && state.state === "travel");
    await seek(leaving.t);
    const first = await paint(page, ".surface", "vehicle");
    await seek(look.t);
    const second = await paint(page, ".surface", "vehicle");
    assert.ok(
      Math.hypot(first.x - second.x, first.y - second.y) > 10,
      JSON.stringify([first, second]),
    );
  });

  test("shows what the trace holds", async () => {
    await show("#t=0");
    const { id } = trace.find((state) => state.state === "monitor");
    await row(page, id).click();
    for (const truth of trace.filter(
      (state) => state.id === id && state.t % 25 === 0 && state.t < 200,
    )) {
      await seek(truth.t);
      const place = await chosenPlace(page);
      assert.ok(
        Math.hypot(place.x - truth.x, place.y - truth.y) < 0.3,
        JSON.stringify([place, truth]),
      );
      assert.ok(
        Math.abs(parseInt(await row(page, id).locator(".value").textContent()) - truth.battery) <
          0.7,
      );
    }
    assert.equal(
      await page.locator(".tile strong").first().textContent(),
      summary.mean_active.toFixed(2),
    );
    await seek(10);
    assert.deepEqual(await page.locator("#targets .value").allTextContents(), ["90 s", "1:50"]);
  });

  test("keeps names as text", async () => {
    const look = trace.find((state) => state.target === MARKUP);
    await show(`#t=${look.t + 1}`);
    await row(page, MARKUP).click();
    assert.equal(await page.textContent("#detail h3"), MARKUP);
    assert.equal(await row(page, look.id).locator(".note").textContent(), `watching ${MARKUP}`);
    assert.equal(await page.textContent("h1"), "<script>alert(2)</script>");
    assert.equal(await page.locator("img, b").count(), 0);
  });

  test("does not call a blind vehicle's look or search watching", async () => {
    const [scenario, blind] = [join(folder, "blind.yaml"), join(folder, "blind")];
    const blindS = trace.find((state) => state.state === "monitor").t + 0.5;
    const faults = [1, 2, 3, 4].map((number) => `  - {at_s: ${blindS}, blind: uav_${number}}\n`);
    writeFileSync(scenario, `${readFileSync(SCENARIO)}faults:\n${faults.join("")}`);
    await start(
      "simulate",
      scenario,
      "--duration",
      String(Math.round(blindS + 100)),
      "--out",
      blind,
    ).ended;
    page = await open(browser, `${pathToFileURL(join(blind, "report.html"))}#t=0`);
    const said = await page.evaluate((fromS) => {
      const time = document.getElementById("time");
      return Array.from({ length: 198 }, (_, halves) => {
        time.value = fromS + halves / 2;
        time.dispatchEvent(new Event("input"));
        return [...document.querySelectorAll(".row")].map((one) => one.textContent);
      }).join();
    }, blindS + 0.2);
    for (const words of ["looking for", "searching for", "in range"])
      assert.ok(said.includes(words), words);
    assert.doesNotMatch(said, /watching|in view/);
  });

  test("leads from a miss to its moment and its target", async () => {
    await show("#t=0");
    assert.match(
      await page.textContent("#verdict"),
      new RegExp(`× ${summary.misses.length} breaches`),
    );
    const index = summary.misses.findIndex((miss) => miss.rule === "revisit");
    const miss = summary.misses[index];
    assert.match(miss.cause, /crash|no vehicle/);
    await page.locator("#events .event").nth(index).click();
    assert.equal(Number(await page.inputValue("#time")), miss.time_s);
    assert.equal(await page.textContent("#detail h3"), miss.subject);
    await seek(miss.time_s + 5);
    assert.equal(await page.textContent("#detail .why"), "Its revisit is 5 s overdue.");
    assert.deepEqual(
      await page.locator("#vehicles .note").allTextContents(),
      Array(4).fill("× failed"),
    );
  });

  test("has five charts, which seek and zoom", async () => {
    await show("#t=0");
    for (const [chart, colour] of Object.entries({
      active: "vehicle",
      batteries: "vehicle",
      intervals: "target",
      replans: "vehicle",
      actions: "good",
    })) {
      await until(
        `${chart} is drawn`,
        async () => (await paint(page, `#${chart} canvas`, colour)).count > 20,
      );
    }
    await page.locator("#actions").scrollIntoViewIfNeeded();
    const box = await page.locator("#actions").boundingBox();
    const at = (share) => [box.x + 78 + share * (box.width - 88), box.y + 20];
    await page.mouse.move(...at(0.5));
    await page.mouse.down();
    await page.mouse.move(...at(1));
    await page.mouse.up();
    await page.mouse.click(...at(0.5));
    assert.ok(Math.abs(Number(await page.inputValue("#time")) - 270) < 1);
    await page.click("#unzoom");
    assert.ok(await page.isHidden("#unzoom"));
  });

  test("saves the map and every chart, just as the command line does", async () => {
    const figures = start("figures", run);
    await show("#t=0");
    assert.equal(await figures.ended, 0, figures.output);
    const saved = await savedFiles(page);

    assert.deepEqual(
      Object.keys(saved),
      ["map", "active", "batteries", "intervals", "replans", "actions"].flatMap((name) => [
        `${name}.svg`,
        `${name}.csv`,
      ]),
    );
    for (const [name, text] of Object.entries(saved))
      assert.equal(text, readFileSync(join(run, "figures", name), "utf8"), name);
    assert.match(saved["intervals.csv"], /^"'=SUM\(1;2\)",0,0$/m);
    const drawn = await page.evaluate((text) => {
      const svg = new DOMParser().parseFromString(text, "image/svg+xml");
      return [svg.querySelector(".key").textContent, svg.querySelector("img, script, parsererror")];
    }, saved["intervals.svg"]);
    assert.ok(drawn[0].includes(MARKUP));
    assert.equal(drawn[1], null);
  });

  test("scores the tracks, and says when its verdict is only an estimate", async () => {
    await show("#t=0");
    assert.match(await page.textContent("#audit"), /Tracks held at once, most2False tracks0/);
    assert.doesNotMatch(await page.textContent(".first-screen"), /estimate/);
    await page.close();

    const outside = join(folder, "outside");
    cpSync(run, outside, { recursive: true });
    const violations = Object.fromEntries(Object.keys(summary.violations).map((rule) => [rule, 0]));
    const lost = { estimated: true, violations, outside: { targets: 1, losses: 3 } };
    writeFileSync(join(outside, "summary.json"), JSON.stringify({ ...summary, ...lost }));
    const doubt = { t: 65, kind: "identity_in_doubt", subject: FORMULA, message: "", figures: {} };
    const offRoad = { ...doubt, kind: "target_off_road" };
    appendFileSync(
      join(outside, "events.jsonl"),
      `${JSON.stringify(doubt)}\n${JSON.stringify(offRoad)}\n`,
    );
    await start("report", outside).ended;
    page = await open(browser, `${pathToFileURL(join(outside, "report.html"))}#t=70`);

    assert.equal(await page.textContent("#verdict"), "× Targets lost, by estimate");
    assert.match(
      await page.textContent("#notes"),
      /1 outside target was judged from detections.*lost 3 times.*swapped, from 1:05 on: =SUM/,
    );
    assert.match(await page.textContent("#audit"), /speed limit✓ 0/);
    assert.match(await row(page, FORMULA).textContent(), /off the road/);
  });

  test("fits a tablet, where the map pans and zooms", async () => {
    await show("#t=0", TABLET);
    await assertFitsItsWidth(page);
    await page.getByRole("button", { name: "Names" }).tap();
    const station = async () => {
      await page.evaluate(
        () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
      );
      return (await paint(page, ".surface", "charge")).x;
    };
    const box = await page.locator(".surface").boundingBox();
    const home = await station();
    await page.mouse.move(box.x + 200, box.y + 50);
    await page.mouse.down();
    await page.mouse.move(box.x + 150, box.y + 50);
    await page.mouse.up();
    assert.ok(Math.abs((await station()) - (home - 50)) < 1);
    await page.getByRole("button", { name: "Fit" }).tap();
    await page.getByRole("button", { name: "Zoom out" }).tap();
    assert.ok(Math.abs((await station()) - box.width / 2 - (home - box.width / 2) / 1.6) < 1.5);
  });
});
