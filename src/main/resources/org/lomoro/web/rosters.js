// The lists of targets and vehicles beside the map.

import { button, el, part, setText } from "./dom.js";
import { isChosen } from "./overlay.js";
import { countdown, doing, isAirborne, isFull, needsAttention, percent, span } from "./words.js";

/** @typedef {{id: string, note: string, share: number, value: string, tone: string, approach?: Approach, memory?: number}} RosterRow */

/** The least urgent beyond this many are only counted. */
const MOST_ROWS = 300;

/** A list whose rows are kept and changed in place, so that it stays quick and holds its focus. */
class Roster {
  /** @type {Map<string, HTMLButtonElement>} */
  #rows = new Map();
  #pressed = false;
  #host;
  #kind;
  #choose;

  /**
   * @param {HTMLElement} host
   * @param {"vehicle" | "target"} kind
   * @param {(choice: Choice) => void} choose
   */
  constructor(host, kind, choose) {
    this.#host = host;
    this.#kind = kind;
    this.#choose = choose;
    host.addEventListener("pointerdown", () => (this.#pressed = true));
    for (const end of ["pointerup", "pointercancel"])
      window.addEventListener(end, () => (this.#pressed = false));
  }

  /**
   * @param {RosterRow[]} rows
   * @param {Choice} choice
   * @returns {void}
   */
  show(rows, choice) {
    // A row must not slide out from under a finger.
    if (this.#pressed) return;
    const focused = document.activeElement;
    const wanted = new Set(rows.map((row) => row.id));
    for (const [id, element] of this.#rows) {
      if (!wanted.has(id)) {
        element.remove();
        this.#rows.delete(id);
      }
    }
    let next = this.#host.firstElementChild;
    for (const row of rows) {
      const element = this.#update(row, isChosen(choice, this.#kind, row.id));
      if (element === next) next = next.nextElementSibling;
      else this.#host.insertBefore(element, next);
    }
    if (focused instanceof HTMLElement && focused !== document.activeElement)
      focused.focus({ preventScroll: true });
  }

  /**
   * @param {RosterRow} row
   * @param {boolean} chosen
   * @returns {HTMLButtonElement}
   */
  #update(row, chosen) {
    let element = this.#rows.get(row.id);
    if (!element) {
      element = button("", () => this.#choose({ kind: this.#kind, id: row.id }));
      element.title = row.id;
      element.append(
        el("span", "name", row.id),
        el("span", "note"),
        el("span", "bar"),
        el("span", "value"),
        ...(row.approach ? [el("span", "approach")] : []),
      );
      this.#rows.set(row.id, element);
    }
    const [, note, bar, value, approach] = /** @type {HTMLElement[]} */ ([...element.children]);
    if (element.className !== `row ${row.tone}`) element.className = `row ${row.tone}`;
    if (element.getAttribute("aria-pressed") !== String(chosen))
      element.setAttribute("aria-pressed", String(chosen));
    setText(note, row.note);
    setText(value, row.value);
    if (row.approach) {
      setText(approach, row.approach.words);
      approach.className = `approach ${row.approach.tone}`;
    }
    bar.style.backgroundSize = `${Math.round(100 * Math.min(1, Math.max(0, row.share || 0)))}% 100%`;
    if (row.memory !== undefined) {
      bar.classList.add("with-memory");
      bar.title = `battery ${row.value}, memory ${percent(row.memory)} full`;
      bar.style.setProperty("--memory", `${Math.round(100 * Math.min(1, row.memory || 0))}%`);
    }
    return element;
  }
}

/**
 * @param {TargetMark} target
 * @returns {number} lower is more urgent: lost, then by the time to the next look that it needs
 */
function urgency(target) {
  if (target.lost) return -1e9;
  return target.watched ? 1e9 : Math.min(target.leftS, Math.max(0, target.crossingInS), 1e8);
}

/**
 * @param {TargetMark} target
 * @returns {string}
 */
function targetNote(target) {
  const { offRoad, doubt } = target;
  return [offRoad ? "off the road" : "", doubt ? `may be ${doubt.other}` : "", watchNote(target)]
    .filter(Boolean)
    .join(", ");
}

/**
 * @param {TargetMark} target
 * @returns {string}
 */
function watchNote({ watcher, patrol, crossingInS, leftS }) {
  if (watcher) return `by ${watcher}`;
  if (patrol) return patrol.given_up ? "! given up" : "patrol";
  return crossingInS < leftS ? `junction in ${span(Math.max(0, crossingInS))}` : "";
}

/**
 * @param {VehicleMark} vehicle
 * @returns {number} lower is listed sooner: first whoever is in the air and should not be
 */
function prominence({ state, warning, hold }) {
  if (isAirborne(state)) return warning || hold ? 0 : 2;
  if (state === "failed" || warning) return 1;
  return state === "idle" ? 4 : 3;
}

/**
 * @param {VehicleMark} vehicle
 * @returns {string}
 */
function noteOf(vehicle) {
  if (vehicle.state === "failed") return "× failed";
  const flying = isAirborne(vehicle.state);
  if (vehicle.warning) {
    const lastHeard = flying && vehicle.warning === "no link" ? "was flying" : "";
    return `! ${[vehicle.warning, lastHeard, vehicle.hold].filter(Boolean).join(", ")}`;
  }
  if (!vehicle.hold) return isFull(vehicle) ? `memory full, ${doing(vehicle)}` : doing(vehicle);
  return flying ? `! flying, ${vehicle.hold}` : `${doing(vehicle)}, ${vehicle.hold}`;
}

export class Rosters {
  #mostTargets = -1;
  #targets;
  #vehicles;

  /**
   * @param {(choice: Choice) => void} choose
   */
  constructor(choose) {
    this.#targets = new Roster(part("targets"), "target", choose);
    this.#vehicles = new Roster(part("vehicles"), "vehicle", choose);
  }

  /**
   * @param {Picture} picture
   * @param {Choice} choice
   * @returns {void}
   */
  show(picture, choice) {
    this.#shareRoom(picture);
    this.#targets.show(
      [...picture.targets]
        .sort((a, b) => urgency(a) - urgency(b))
        .slice(0, MOST_ROWS)
        .map((target) => ({
          id: target.id,
          note: targetNote(target),
          share: target.watched ? 1 : target.leftS / target.revisitS,
          value: countdown(target),
          tone:
            needsAttention(target) || (target.patrol?.given_up && !target.watched)
              ? "bad"
              : target.watched
                ? "good"
                : "due",
        })),
      choice,
    );
    this.#vehicles.show(
      [...picture.vehicles]
        .sort((a, b) => prominence(a) - prominence(b))
        .slice(0, MOST_ROWS)
        .map((vehicle) => {
          const low = vehicle.charge * vehicle.craft.battery < vehicle.craft.reserve;
          return {
            id: vehicle.id,
            note: noteOf(vehicle),
            approach: vehicle.approach,
            share: vehicle.charge,
            memory: vehicle.memory,
            value: `${low ? "! " : ""}${percent(vehicle.charge)}`,
            tone: low
              ? "bad"
              : ["bad", "bad", "flying", "charging", "resting"][prominence(vehicle)],
          };
        }),
      choice,
    );
    const of = (/** @type {unknown[]} */ all) =>
      `of ${all.length}${all.length > MOST_ROWS ? `, ${MOST_ROWS} listed` : ""}`;
    setText(
      part("target-count"),
      `${picture.targets.filter((target) => target.watcher).length} in view ${of(picture.targets)}`,
    );
    setText(
      part("vehicle-count"),
      `${picture.vehicles.filter((vehicle) => isAirborne(vehicle.state)).length} flying ${of(picture.vehicles)}`,
    );
  }

  /**
   * Gives the vehicles the room that a short list of targets leaves.
   * @param {Picture} picture
   * @returns {void}
   */
  #shareRoom(picture) {
    if (picture.targets.length <= this.#mostTargets) return;
    this.#mostTargets = picture.targets.length;
    part("lists").style.setProperty("--targets", String(Math.max(3, this.#mostTargets)));
  }
}
