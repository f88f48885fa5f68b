// The live page's own panels: pads, alerts and the state of the link.

import { button, el, part, refill, setText } from "./dom.js";
import { eventRow } from "./event-log.js";
import { counted, firstFew } from "./words.js";

/** @import { Commands } from "./commands.js" */
/** @import { Link } from "./link.js" */

const MOST_ALERTS = 50;

/** A larger site's pads are only counted. */
const MOST_PADS = 24;

/**
 * @param {LivePad} pad
 * @returns {HTMLElement}
 */
function padChip(pad) {
  const [sign, words] = pad.occupied
    ? ["●", `${pad.vehicle} is on it`]
    : pad.vehicle
      ? ["◐", `reserved for ${pad.vehicle}`]
      : ["○", "free"];
  const chip = el(
    "span",
    pad.vehicle ? "pad taken" : "pad",
    pad.vehicle ? `${sign} ${pad.vehicle}` : sign,
  );
  chip.title = `${pad.id}: ${words}`;
  return chip;
}

/**
 * @param {Fleet} fleet
 * @param {Scene} scene
 * @param {Set<string>} closedSites
 * @param {Commands} commands
 * @returns {void}
 */
export function showPads(fleet, scene, closedSites, commands) {
  const host = part("pads");
  refill(host, "sites", () =>
    scene.sites.map(() =>
      el("div", "site", el("header", ""), el("p", "movement"), el("div", "chips")),
    ),
  );
  scene.sites.forEach(({ id: station, charges, route }, index) => {
    const [heading, movement, chips] = host.children[index].children;
    const pads = fleet.pads.filter((pad) => pad.site === station);
    const closed = closedSites.has(station);
    const setService = (/** @type {boolean} */ open) =>
      commands.confirm(
        open
          ? `Open ${station}? Vehicles may fly to it.`
          : `Close ${station}? Vehicles on it may take off for another.`,
        open ? "Open" : "Close",
        { command: "station_service", station, in_service: open },
        station,
      );
    refill(heading, station, () => [
      el("span", "name", station),
      el("span", "note"),
      ...(charges
        ? [
            button("Close", () => setService(false), "small command"),
            button("Open", () => setService(true), "small command"),
          ]
        : []),
    ]);
    heading
      .querySelectorAll("button")
      .forEach((element, opens) => (element.disabled = closed !== Boolean(opens)));
    const free = pads.filter((pad) => !pad.vehicle).length;
    setText(
      heading.children[1],
      closed ? "× closed" : pads.length ? `${free} of ${pads.length} free` : "no limit",
    );
    const view = route && fleet.stations.find((each) => each.id === station);
    setText(movement, view ? `${view.withdrawn ? "! " : ""}${view.activity}` : "");
    movement.className = view?.withdrawn ? "movement bad" : "movement";
    movement.toggleAttribute("hidden", !route);
    const shown = charges && pads.length <= MOST_PADS ? pads : [];
    refill(chips, shown, () => shown.map(padChip));
  });
}

/**
 * @param {Fleet} fleet
 * @param {(choice: Choice) => void} choose
 * @returns {void}
 */
export function showAlerts(fleet, choose) {
  const alerts = fleet.alerts.slice(-MOST_ALERTS).reverse();
  const visit = (/** @type {string} */ id) => {
    if (fleet.vehicles.some((vehicle) => vehicle.id === id)) choose({ kind: "vehicle", id });
    else if (fleet.targets.some((target) => target.id === id)) choose({ kind: "target", id });
  };
  refill(part("alerts"), alerts, () =>
    alerts.length
      ? alerts.map((alert) => eventRow(alert, "due", () => visit(alert.subject)))
      : [el("p", "empty", "None.")],
  );
  const dropped = Object.values(fleet.dropped).reduce((sum, count) => sum + count, 0);
  setText(part("dropped"), dropped ? `${counted(dropped, "bad input")} dropped` : "");
  part("dropped").title = Object.entries(fleet.dropped)
    .map(([cause, count]) => `${cause}: ${count}`)
    .join("\n");
}

/**
 * Says what a short fleet gives up, the most important first.
 * @param {Picture} picture
 * @returns {void}
 */
export function showShortage(picture) {
  const names = picture.targets
    .filter((target) => target.patrol?.given_up)
    .sort((a, b) => (b.patrol?.priority ?? 0) - (a.patrol?.priority ?? 0))
    .map((target) => target.id);
  setText(
    part("shortage"),
    names.length ? `The fleet is short. Given up: ${firstFew(names)}.` : "",
  );
  part("shortage").hidden = !names.length;
}

/**
 * Says whether what is on screen is true now.
 * @param {Link} link
 * @param {Fleet | null} fleet
 * @returns {void}
 */
export function showFreshness(link, fleet) {
  const stale = !fleet || fleet.ended || link.stale;
  const why = link.trouble || "The coordinator is not answering.";
  const [pill, banner] = !fleet
    ? ["… Connecting", link.trouble]
    : fleet.ended
      ? ["■ Ended", "The run has ended. This is its last state."]
      : stale
        ? ["× Stale", `STALE: this picture is ${Math.floor(link.ageS)} s old. ${why}`]
        : [fleet.paused ? "‖ Paused" : fleet.started ? "● Live" : "○ Waiting for Start", ""];
  setText(part("status"), pill);
  part("status").className = `pill ${fleet?.ended ? "" : stale ? "bad" : "good"}`;
  setText(part("banner"), banner);
  part("banner").hidden = !banner;
  part("banner").className = fleet?.ended ? "banner" : "banner bad";
  document.body.classList.toggle("stale", stale);
}
