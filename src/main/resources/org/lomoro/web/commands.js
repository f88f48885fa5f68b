// The operator's controls. Each button has one meaning and one place. Whatever can let a vehicle
// fly, affects the whole fleet or drops a target is confirmed first.

import { find, part, setText } from "./dom.js";
import { closestOn } from "./lines.js";
import { Outcomes } from "./outcomes.js";

/** @import { CardAction } from "./detail.js" */
/** @import { Link } from "./link.js" */
/** @import { MapView } from "./map-view.js" */

const LIVE_SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100];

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

/**
 * @param {LiveVehicle[]} vehicles
 * @returns {string} says who is let go, and who is not
 */
function resumeAllQuestion(vehicles) {
  const names = (
    /** @type {string} */ lead,
    /** @type {(vehicle: LiveVehicle) => boolean} */ fits,
  ) => {
    const ids = vehicles.filter(fits).map((vehicle) => vehicle.id);
    return ids.length ? ` ${lead}: ${ids.join(", ")}.` : "";
  };
  return (
    "Resume the fleet? Vehicles may take off at once." +
    names(
      "Taken back from a pilot or a failsafe",
      (one) => one.health === "taken_over" && !one.recalled_by_name,
    ) +
    names("Still recalled, until resumed by name", (one) => one.recalled_by_name) +
    names("Still out of service", (one) => !one.in_service)
  );
}

export class Commands {
  #speed = find("speed", HTMLSelectElement);
  /** @type {Fleet | null} */
  #fleet = null;
  #outcomes;
  #setup;
  #map;

  /**
   * @param {Link} link
   * @param {Setup} setup
   * @param {MapView} map
   */
  constructor(link, setup, map) {
    this.#outcomes = new Outcomes(link);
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
      this.confirm(resumeAllQuestion(this.#fleet?.vehicles ?? []), "Resume all", {
        command: "resume_all",
      }),
    );
    onClick("pause", () => this.send("Pause", { command: "pause", paused: true }));
    onClick("run", () => this.send("Run", { command: "pause", paused: false }));
    onClick("add-target", () => this.#place(true));
    onClick("stop-placing", () => this.#place(false));
    window.addEventListener("keydown", (event) => event.key === "Escape" && this.#place(false));
    this.#speed.addEventListener("change", () => {
      this.send("Change speed", { command: "speed", speed: Number(this.#speed.value) });
      this.#speed.blur();
    });
    part("pause").hidden = part("run").hidden = this.#speed.hidden = !setup.can_pace;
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
    const start = find("start", HTMLButtonElement);
    start.hidden &&= fleet.started;
    start.disabled = fleet.started;
    part("pause").setAttribute("aria-pressed", String(fleet.paused));
    part("run").setAttribute("aria-pressed", String(!fleet.paused));
  }

  /**
   * @param {LiveVehicle} vehicle
   * @returns {CardAction[]} the same buttons in every state
   */
  forVehicle({
    id: vehicle,
    recalled,
    recalled_by_name: named,
    health,
    state,
    in_service: inService,
  }) {
    const failed = state === "failed" || health === "failed";
    const takenOver = health === "taken_over";
    const resume = { command: "resume", vehicle };
    const service = { command: "vehicle_service", vehicle };
    const mayFly = "It may take off at once: is everybody clear of it?";
    /** @type {CardAction[]} */
    const actions = [
      {
        label: "Recall",
        inForce: named,
        run: () => this.send(`Recall ${vehicle}`, { command: "recall", vehicle }),
      },
      {
        label: "Resume",
        disabled: failed || takenOver || !recalled,
        run: () => this.confirm(`Resume ${vehicle}? ${mayFly}`, "Resume", resume, vehicle),
      },
      {
        label: "Take out of service",
        inForce: !inService,
        run: () => this.send(`Take ${vehicle} out of service`, { ...service, in_service: false }),
      },
      {
        label: "Return to service",
        disabled: failed || inService,
        run: () =>
          this.confirm(
            `Return ${vehicle} to service? ${mayFly}`,
            "Return to service",
            { ...service, in_service: true },
            vehicle,
          ),
      },
      {
        label: "Take back",
        disabled: !takenOver,
        run: () =>
          this.confirm(
            `Take ${vehicle} back from its pilot or failsafe? That also ends any recall of it, so it may fly on or take off.`,
            "Take back",
            resume,
            vehicle,
          ),
      },
    ];
    const crash = () => this.send(`Crash ${vehicle}`, { command: "crash", vehicle });
    return this.#setup.can_crash
      ? [...actions, { label: "Crash", danger: true, disabled: failed, run: crash }]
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
          this.confirm(
            `Stop watching ${target}?`,
            "Remove",
            { command: "remove_target", target },
            target,
          ),
      },
    ];
  }

  /**
   * @param {string} question
   * @param {string} yes
   * @param {Order} order
   * @param {string} [subject] the vehicle, target or station
   * @returns {Promise<void>}
   */
  async confirm(question, yes, order, subject) {
    setText(part("question"), question);
    setText(part("yes"), yes);
    if (await ask(find("confirm", HTMLDialogElement)))
      await this.send(subject ? `${yes} (${subject})` : yes, order);
  }

  /**
   * @param {string} name the command in the operator's words
   * @param {Order} order
   * @returns {Promise<void>}
   */
  send(name, order) {
    return this.#outcomes.follow(name, order);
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
    const target = field("id").value;
    await this.send(`Add ${target}`, { command: "add_target", target, x, y, ...numbers });
  }
}
