// The live page: what the coordinator believes now, and the operator's commands.

import { Commands } from "./commands.js";
import { CrewPanel } from "./crew.js";
import { DetailCard } from "./detail.js";
import { part, setText } from "./dom.js";
import { Link } from "./link.js";
import { showAlerts, showFreshness, showPads, showShortage } from "./live-panels.js";
import { between, pictureOf } from "./live-picture.js";
import { MapView } from "./map-view.js";
import { Rosters } from "./rosters.js";
import { guardTaps } from "./taps.js";
import { clock, counted, span } from "./words.js";

/** @import { CardExtras } from "./detail.js" */

const GLIDE_MS = 220;

class LivePage {
  /** @type {Fleet | null} */
  fleet = null;
  /** @type {Choice} */
  #choice = null;
  /** @type {Picture | null} */
  #shown = null;
  #mayCommand = false;
  #frame = 0;
  #drawnStale = false;
  #link;
  #setup;
  #crafts;
  #map;
  #rosters;
  #card;
  #commands;
  #crew;

  /**
   * @param {Link} link
   * @param {Setup} setup
   */
  constructor(link, setup) {
    const choose = (/** @type {Choice} */ choice) => this.#choose(choice);
    this.#link = link;
    this.#setup = setup;
    this.#crafts = new Map(setup.scene.vehicles.map((craft) => [craft.id, craft]));
    this.#map = new MapView(part("map"), setup.scene, {
      choose,
      ownsWheel: true,
      hasPatrol: setup.has_patrol,
    });
    this.#rosters = new Rosters(choose);
    this.#card = new DetailCard(choose);
    this.#commands = new Commands(link, setup, this.#map);
    this.#crew = new CrewPanel(setup.scene, this.#commands);
    setText(part("name"), setup.scene.name);
    document.title = `${setup.scene.name} · LOMORO live`;
  }

  /**
   * @param {LiveState} state
   * @returns {void}
   */
  receive(state) {
    if (state.instance !== this.#setup.instance) {
      location.reload();
      return;
    }
    this.fleet = state.fleet;
    this.#mayCommand = state.may_command && !state.fleet?.ended;
    document.body.classList.toggle("view-only", !this.#mayCommand);
    part("view-only").hidden = state.may_command;
    this.#draw();
  }

  /**
   * Takes back what only fresh data can say, when no more comes.
   * @returns {void}
   */
  age() {
    if (this.#link.stale && !this.#drawnStale) this.#draw();
  }

  /**
   * @param {Choice} choice
   * @returns {void}
   */
  #choose(choice) {
    this.#choice = choice;
    this.#draw();
  }

  /** @returns {void} */
  #draw() {
    const { fleet } = this;
    if (!fleet) return;
    this.#drawnStale = this.#link.stale || fleet.ended;
    const picture = pictureOf(fleet, this.#crafts, this.#drawnStale);
    const linked = fleet.vehicles.filter((vehicle) => vehicle.linked).length;
    setText(part("clock"), clock(fleet.t));
    setText(
      part("about"),
      `${linked} of ${fleet.vehicles.length} linked · ${counted(fleet.replans, "replan")}`,
    );
    this.#rosters.show(picture, this.#choice);
    this.#card.show(picture, this.#choice, this.#extras(fleet));
    this.#commands.show(fleet);
    this.#crew.show(fleet, picture, this.#drawnStale);
    showPads(fleet, this.#setup.scene, picture.closedSites, this.#commands);
    showAlerts(fleet, (choice) => this.#choose(choice));
    showShortage(picture);
    this.#glideTo(picture);
  }

  /**
   * @param {Picture} picture
   * @returns {void}
   */
  #glideTo(picture) {
    const [from, startMs] = [this.#shown ?? picture, performance.now()];
    const step = () => {
      const share = (performance.now() - startMs) / GLIDE_MS;
      this.#shown = between(from, picture, share);
      this.#map.show(this.#shown, this.#choice);
      if (share < 1) this.#frame = requestAnimationFrame(step);
    };
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(step);
  }

  /**
   * @param {Fleet} fleet
   * @returns {CardExtras}
   */
  #extras(fleet) {
    const choice = this.#choice;
    if (choice?.kind === "target")
      return {
        actions: fleet.targets.some((target) => target.id === choice.id)
          ? this.#commands.forTarget(choice.id)
          : [],
      };
    const vehicle = fleet.vehicles.find((each) => each.id === choice?.id);
    if (!vehicle) return {};
    const facts = [
      vehicle.linked
        ? "linked"
        : !vehicle.heard || vehicle.silent_s === null
          ? "never heard from"
          : `no link for ${span(vehicle.silent_s)}`,
      vehicle.recalled_by_name ? "recalled by name, which Resume all does not end" : "",
      vehicle.acknowledged ? "" : "newest plan not yet acknowledged",
      Math.abs(vehicle.drain_factor - 1) >= 0.05 ? `drains ${vehicle.drain_factor}× the model` : "",
      vehicle.activity.includes(vehicle.reason) ? "" : vehicle.reason,
    ];
    return {
      why: vehicle.activity,
      facts: facts.filter(Boolean),
      actions: this.#commands.forVehicle(vehicle),
    };
  }
}

/** @returns {Promise<void>} */
async function runLivePage() {
  const link = new Link();
  /** @type {LivePage | null} */
  let page = null;
  // On its own timer, so that it still speaks when the requests hang or the drawing fails.
  setInterval(() => {
    showFreshness(link, page?.fleet ?? null);
    page?.age();
  }, 250);
  guardTaps();
  page = new LivePage(link, await link.setup());
  await link.follow((state) => page.receive(state));
}

await runLivePage();
