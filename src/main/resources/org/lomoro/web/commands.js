// The operator's controls. Whatever affects the whole fleet, or cannot be undone, is confirmed first.

import { find, part, setText } from "./dom.js";
import { closestOn } from "./lines.js";

/** @import { CardAction } from "./detail.js" */
/** @import { Link } from "./link.js" */
/** @import { MapView } from "./map-view.js" */

const LIVE_SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100];
const TOAST_MS = 5000;

/**
 * @param {HTMLDialogElement} dialog
 * @returns {Promise<boolean>} whether it was accepted
 */
function ask(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

export class Commands {
  #speed = find("speed", HTMLSelectElement);
  #toastTimer = 0;
  /** @type {Fleet | null} */
  #fleet = null;
  #link;
  #setup;
  #map;

  /**
   * @param {Link} link
   * @param {Setup} setup
   * @param {MapView} map
   */
  constructor(link, setup, map) {
    this.#link = link;
    this.#setup = setup;
    this.#map = map;
    const onClick = (/** @type {string} */ id, /** @type {() => unknown} */ action) =>
      part(id).addEventListener("click", action);
    onClick("start", () =>
      this.confirm("Start the mission? Vehicles will take off.", "Start", { command: "start" }),
    );
    onClick("recall-all", () =>
      this.confirm(
        "Recall every vehicle? All will land, and no target will be watched.",
        "Recall all",
        { command: "recall_all" },
      ),
    );
    onClick("resume-all", () =>
      this.confirm(
        "Resume every vehicle? They may take off, and any that a pilot took over are taken back.",
        "Resume all",
        { command: "resume_all" },
      ),
    );
    onClick("pause", () => this.send({ command: "pause", paused: !this.#fleet?.paused }));
    onClick("add-target", () => this.#place(!map.onPlace));
    window.addEventListener("keydown", (event) => event.key === "Escape" && this.#place(false));
    this.#speed.addEventListener("change", () => {
      this.send({ command: "speed", speed: Number(this.#speed.value) });
      this.#speed.blur();
    });
    part("pause").hidden = this.#speed.hidden = !setup.can_pace;
  }

  /**
   * @param {Fleet} fleet
   * @returns {void}
   */
  show(fleet) {
    if (fleet.speed !== null && fleet.speed !== this.#fleet?.speed) {
      const speeds = [...new Set([...LIVE_SPEEDS, fleet.speed])].sort((a, b) => a - b);
      this.#speed.replaceChildren(...speeds.map((speed) => new Option(`${speed}×`, String(speed))));
    }
    if (document.activeElement !== this.#speed) this.#speed.value = String(fleet.speed);
    this.#fleet = fleet;
    part("start").hidden = fleet.started;
    setText(part("pause"), fleet.paused ? "Run" : "Pause");
  }

  /**
   * @param {LiveVehicle} vehicle
   * @returns {CardAction[]}
   */
  forVehicle({ id: vehicle, recalled, health, state, in_service: inService }) {
    if (state === "failed" || health === "failed") return [];
    const resume = { command: "resume", vehicle };
    /** @type {CardAction[]} */
    const actions = [
      health === "taken_over"
        ? {
            label: "Take back",
            run: () =>
              this.confirm(`Take ${vehicle} back from its pilot or failsafe?`, "Take back", resume),
          }
        : recalled
          ? { label: "Resume", run: () => this.send(resume) }
          : { label: "Recall", run: () => this.send({ command: "recall", vehicle }) },
      {
        label: inService ? "Take out of service" : "Return to service",
        run: () => this.send({ command: "vehicle_service", vehicle, in_service: !inService }),
      },
    ];
    return this.#setup.can_crash
      ? [
          ...actions,
          { label: "Crash", danger: true, run: () => this.send({ command: "crash", vehicle }) },
        ]
      : actions;
  }

  /**
   * @param {string} target
   * @returns {CardAction[]}
   */
  forTarget(target) {
    return [
      {
        label: "Remove",
        danger: true,
        run: () =>
          this.confirm(`Stop watching ${target}?`, "Remove", { command: "remove_target", target }),
      },
    ];
  }

  /**
   * @param {string} question
   * @param {string} yes
   * @param {Order} order
   * @returns {Promise<void>}
   */
  async confirm(question, yes, order) {
    setText(part("question"), question);
    setText(part("yes"), yes);
    if (await ask(find("confirm", HTMLDialogElement))) await this.send(order);
  }

  /**
   * @param {Order} order
   * @returns {Promise<void>}
   */
  async send(order) {
    const reply = await this.#link.send(order);
    this.#toast(
      `${reply.accepted ? "✓" : "× Not done:"} ${reply.message}`,
      reply.accepted ? "good" : "bad",
      reply.accepted ? TOAST_MS : 3 * TOAST_MS,
    );
  }

  /**
   * @param {string} text
   * @param {string} tone
   * @param {number} forMs
   * @returns {void}
   */
  #toast(text, tone, forMs) {
    const toast = part("toast");
    Object.assign(toast, { textContent: text, className: `toast ${tone}`, hidden: false });
    clearTimeout(this.#toastTimer);
    this.#toastTimer = window.setTimeout(() => (toast.hidden = true), forMs);
  }

  /**
   * @param {boolean} placing whether the next tap on the map places a target
   * @returns {void}
   */
  #place(placing) {
    this.#map.onPlace = placing ? (place) => this.#addTarget(place) : null;
    part("add-target").setAttribute("aria-pressed", String(placing));
    part("map").classList.toggle("placing", placing);
    part("placing").hidden = !placing;
  }

  /**
   * @param {Point} place
   * @returns {Promise<void>}
   */
  async #addTarget(place) {
    this.#place(false);
    const { x, y } = this.#setup.scene.roads
      .map((road) => closestOn(road.line, place))
      .reduce((a, b) => (b.distanceM < a.distanceM ? b : a));
    const taken = new Set(this.#fleet?.targets.map((target) => target.id));
    let number = 1;
    while (taken.has(`added_${number}`)) number++;
    const field = (/** @type {string} */ key) => find(`new-${key}`, HTMLInputElement);
    field("id").value = `added_${number}`;
    for (const [key, value] of Object.entries(this.#setup.new_target))
      field(key).value ||= String(value);
    setText(part("new-place"), `On the road at ${x.toFixed(1)} m east, ${y.toFixed(1)} m north.`);
    if (!(await ask(find("new-target", HTMLDialogElement)))) return;
    const numbers = Object.fromEntries(
      Object.keys(this.#setup.new_target).map((key) => [key, field(key).valueAsNumber]),
    );
    await this.send({ command: "add_target", target: field("id").value, x, y, ...numbers });
  }
}
