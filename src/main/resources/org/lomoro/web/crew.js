// The crew's panel: who comes next for a battery swap, who is held, and the packs.

import { button, el, part, setText } from "./dom.js";
import { percent } from "./words.js";

/** @import { Commands } from "./commands.js" */

/** @type {Record<string, string | undefined>} */
const STAGE_TONES = {
  coming: "flying",
  swapping: "charging",
  awaits_release: "due",
  released: "bad",
};

/**
 * @param {LiveSwap} swap
 * @param {VehicleMark | undefined} vehicle
 * @returns {string} gives the charge that the vehicle reads, so that a wrong pack is noticed
 */
function releaseQuestion(swap, vehicle) {
  const same = swap.stage === "awaits_release" ? "" : " It has not reported a new pack.";
  return `Release ${swap.vehicle} on ${swap.pad}? Its battery reads ${percent(vehicle?.charge ?? NaN)}.${same} It may take off at once: is the pack secure, and everybody clear of it?`;
}

/**
 * @param {Fleet} fleet
 * @returns {string}
 */
function stockWords({ stations }) {
  return stations
    .filter((station) => station.pack_words)
    .map((station) => `${station.id}: ${station.pack_words}`)
    .join(" · ");
}

export class CrewPanel {
  #host = part("swaps");
  /**
   * Each vehicle's tile, with what it shows at present.
   * @type {Map<string, {element: HTMLElement, release: () => void}>}
   */
  #tiles = new Map();
  #pressed = false;
  #commands;

  /**
   * @param {Scene} scene
   * @param {Commands} commands
   */
  constructor(scene, commands) {
    this.#commands = commands;
    part("crew").hidden = !scene.sites.some((site) => site.swap_s);
    this.#host.addEventListener("pointerdown", () => (this.#pressed = true));
    for (const end of ["pointerup", "pointercancel"])
      window.addEventListener(end, () => (this.#pressed = false));
  }

  /**
   * @param {Fleet} fleet
   * @param {Picture} picture
   * @param {boolean} stale if so, nothing can be released
   * @returns {void}
   */
  show(fleet, picture, stale) {
    // A tile must not slide out from under a finger, nor stand for a stop that was not seen.
    if (this.#pressed && !stale) return;
    setText(part("packs"), stockWords(fleet));
    part("no-swaps").hidden = fleet.swaps.length > 0;
    for (const [id, tile] of this.#tiles) {
      if (fleet.swaps.some((swap) => swap.vehicle === id)) continue;
      tile.element.remove();
      this.#tiles.delete(id);
    }
    let next = this.#host.firstElementChild;
    for (const swap of fleet.swaps) {
      const vehicle = picture.vehicles.find((each) => each.id === swap.vehicle);
      const element = this.#update(swap, vehicle, stale);
      if (element === next) next = next.nextElementSibling;
      else this.#host.insertBefore(element, next);
    }
  }

  /**
   * @param {LiveSwap} swap
   * @param {VehicleMark | undefined} vehicle
   * @param {boolean} stale
   * @returns {HTMLElement}
   */
  #update(swap, vehicle, stale) {
    const tile = this.#tiles.get(swap.vehicle) ?? this.#newTile(swap.vehicle);
    tile.release = () =>
      this.#commands.confirm(
        releaseQuestion(swap, vehicle),
        "Release",
        { command: "release", vehicle: swap.vehicle, stop: swap.stop },
        swap.vehicle,
      );
    const [, where, words, approach, release] = tile.element.children;
    const charge = vehicle?.off ? "off" : percent(vehicle?.charge ?? NaN);
    tile.element.className = `swap ${swap.overdue ? "bad" : (STAGE_TONES[swap.stage] ?? "")}`;
    setText(where, `${charge} · ${swap.pad}`);
    setText(words, `${swap.overdue ? "! " : ""}${swap.words}`);
    setText(approach, vehicle?.approach?.words ?? "");
    approach.className = `approach ${vehicle?.approach?.tone ?? ""}`;
    release.toggleAttribute("disabled", stale || !swap.releasable);
    return tile.element;
  }

  /**
   * @param {string} id
   * @returns {{element: HTMLElement, release: () => void}}
   */
  #newTile(id) {
    const release = button("Release", () => tile.release(), "primary command");
    release.ariaLabel = `Release ${id}`;
    const parts = ["note", "words", "approach"].map((name) => el("span", name));
    const tile = {
      element: el("div", "", el("span", "name", id), ...parts, release),
      release: () => {},
    };
    this.#tiles.set(id, tile);
    return tile;
  }
}
