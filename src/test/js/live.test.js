// These tests follow one simulated run, in order, from its start until it is killed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertFitsItsWidth,
  chosenPlace,
  launch,
  MARKUP,
  open,
  paint,
  row,
  SCENARIO,
  scratchFolder,
  start,
  startLive,
  TABLET,
  until,
} from "./harness.js";

describe("the live page", () => {
  const folder = join(scratchFolder(), "run");
  let simulation, browser, page, url, victim;

  const fleet = () => simulation.fleet();
  const press = (name) => page.getByRole("button", { name, exact: true }).last().click();
  const status = (words) => page.locator("#status", { hasText: words }).waitFor();
  const looksOf = (vehicle) =>
    vehicle.legs.filter((leg) => leg.kind === "monitor").map((leg) => leg.subject);
  const pause = async () => {
    await press("Pause");
    await status("Paused");
  };

  before(async () => {
    browser = await launch();
    simulation = await startLive(SCENARIO, "0.01", folder);
    url = simulation.url;
    page = await open(browser, url);
  });
  after(async () => {
    simulation.child.kill("SIGKILL");
    await browser?.close();
  });

  test("hides the token, and keeps names as text", async () => {
    await status("Live");
    assert.equal(page.url(), url.split("#")[0]);
    await row(page, MARKUP).click();
    assert.equal(await page.textContent("#detail h3"), MARKUP);
    assert.deepEqual(await page.locator("#targets .name").allTextContents(), [MARKUP, "walker"]);
    assert.equal(await page.locator("#pads .name").first().textContent(), "<b>yard</b>");
    assert.equal(await page.locator("img, b").count(), 0);
  });

  test("without the token it only watches, and a command is refused", async () => {
    const guest = await open(browser, url.split("#")[0], TABLET);
    assert.ok(await guest.isVisible("#view-only"));
    assert.ok(await guest.isHidden("#recall-all"));
    await assertFitsItsWidth(guest);
    assert.deepEqual(guest.troubles, []);
    const refusal = await guest.evaluate(
      async () =>
        (await fetch("command", { method: "POST", body: '{"command":"recall_all"}' })).status,
    );
    assert.equal(refusal, 401);
    assert.ok((await fleet()).vehicles.every((vehicle) => !vehicle.recalled));
    await guest.close();
  });

  test("closes a station, and opens it again", async () => {
    const site = page.locator("#pads .site").first();
    for (const [action, closed] of [
      ["Close", ["<b>yard</b>"]],
      ["Open", []],
    ]) {
      await site.getByRole("button", { name: action }).click();
      await page.locator("dialog").getByRole("button", { name: action, exact: true }).click();
      await site.getByText(closed.length ? "× closed" : "of 3 free").waitFor();
      assert.deepEqual((await fleet()).closed_stations, closed);
    }
  });

  test("shows a vehicle move, and says what it is doing", async () => {
    await page.selectOption("#speed", "20");
    await until("a vehicle flies to a look", async () =>
      (await fleet()).vehicles.some(
        (vehicle) => vehicle.state === "travel" && looksOf(vehicle).length,
      ),
    );
    await page.selectOption("#speed", "5");
    const { id } = await until("one is aloft", async () =>
      (await fleet()).vehicles.find((vehicle) => vehicle.z > 1),
    );
    await row(page, id).click();
    const [from, drawn] = [await chosenPlace(page), await paint(page, ".surface", "vehicle")];
    await until("it has moved", async () => {
      const [to, redrawn] = [await chosenPlace(page), await paint(page, ".surface", "vehicle")];
      return (
        Math.hypot(to.x - from.x, to.y - from.y) > 15 &&
        Math.hypot(redrawn.x - drawn.x, redrawn.y - drawn.y) > 3
      );
    });
    await pause();
    const { t, vehicles } = await fleet();
    assert.equal(
      await page.textContent("#detail .why"),
      vehicles.find((vehicle) => vehicle.id === id).activity,
    );
    assert.equal((await fleet()).t, t);
  });

  test("crashes a vehicle, and shows the replan", async () => {
    const planned = (vehicle) => vehicle.legs.find((leg) => leg.kind === "monitor");
    let earlier;
    while (!(victim = (earlier = await fleet()).vehicles.find(planned))) {
      await press("Run");
      await until("a look is planned", async () => (await fleet()).vehicles.some(planned));
      await pause();
    }
    const target = planned(victim).subject;
    await row(page, victim.id).click();
    await press("Crash");
    await press("Run");
    await row(page, victim.id).getByText("× failed").waitFor();
    await page.locator("#alerts .event", { hasText: "vehicle failed" }).waitFor();
    await page.selectOption("#speed", "20");
    await row(page, target).click();
    await page
      .locator("#detail .steps li", { hasText: "looks until", hasNotText: victim.id })
      .first()
      .waitFor();
    assert.ok(
      parseInt((await page.textContent("#about")).match(/(\d+) replan/)[1]) > earlier.replans,
    );
    await page.selectOption("#speed", "1");
  });

  test("adds a target where the map is tapped, and removes it", async () => {
    await press("Add target");
    const box = await page.locator(".surface").boundingBox();
    await page.mouse.click(box.x + box.width / 2 + 10, box.y + 80);
    await page.fill("#new-id", "<i>new</i>");
    await page.fill("#new-revisit_s", "500");
    await press("Add");
    await row(page, "<i>new</i>").click();
    const place = await chosenPlace(page);
    assert.ok(Math.abs(place.x) < 1 && place.y > 100, JSON.stringify(place));
    assert.match(await page.textContent("#detail .facts"), /revisit every 8:20/);
    await press("Remove");
    await press("Remove");
    await row(page, "<i>new</i>").waitFor({ state: "detached" });
  });

  test("recalls the fleet only once that is confirmed, and resumes it", async () => {
    const recalled = async () =>
      (await fleet()).vehicles.filter((vehicle) => vehicle.id !== victim.id && vehicle.recalled)
        .length;
    await page.click("#recall-all");
    await press("Cancel");
    await pause();
    assert.equal(await recalled(), 0);
    await page.click("#recall-all");
    await page.click("#yes");
    await page.locator("#vehicles .note", { hasText: "recalled" }).nth(2).waitFor();
    await page.click("#resume-all");
    await page.click("#yes");
    await until("none is recalled", async () => (await recalled()) === 0);
  });

  test("has had no console error", () => assert.deepEqual(page.troubles, []));

  test("says when its data is stale, and when it is fresh again", async () => {
    simulation.child.kill("SIGSTOP");
    await page.locator("#banner", { hasText: /STALE: this picture is \d+ s old/ }).waitFor();
    simulation.child.kill("SIGCONT");
    await status("Paused");
    assert.ok(await page.isHidden("#banner"));
  });

  test("leaves a record that survives a kill", async () => {
    const { t } = await fleet();
    simulation.child.kill("SIGKILL");
    await simulation.ended;
    await page.close();
    const rebuild = start("report", folder);
    assert.equal(await rebuild.ended, 0, rebuild.output);
    const endS = Number(rebuild.output.match(/was killed .* ends at ([\d.]+) s/)[1]);
    assert.ok(t - endS <= 1, `${t} s were flown and ${endS} s recorded`);
    assert.equal(JSON.parse(readFileSync(join(folder, "summary.json"))).safety.crashes, 1);
    const report = await open(browser, `${pathToFileURL(join(folder, "report.html"))}#t=${endS}`);
    assert.match(await report.textContent("#notes"), /The run was killed/);
    assert.equal(await row(report, victim.id).locator(".note").textContent(), "× failed");
    assert.deepEqual(report.troubles, []);
  });
});
