// A recorded run, from which any moment can be had.

import { sightM, siteIn } from "./places.js";
import { lastUpTo, Series } from "./series.js";
import { isCruising, isFull, watchersOf } from "./words.js";

/** @typedef {{craft: Craft, path: Series, charge: Series, memory: Series, height: Series, spans: Series, plans: HeldPlan[], used: boolean}} VehicleHistory */
/** @typedef {{id: string, enterS: number, leaveS: number, revisitS: number, path: Series, watched: Series, crossings: Series, patrol: PatrolHistory | null}} TargetHistory */

/** Paths are thinned, so a vehicle in a look can seem this many times its range from its target. */
const RANGE_SLACK = 1.25;

/** A look takes seconds, so a belief from this long before its end was made during it. */
const BELIEF_OUTLASTS_LOOK_S = 2;

/** @type {Belief} */
const NO_BELIEF = { late_chance: null, given_up: false, stretches: [] };

/**
 * @param {string} packed gzip in base 64
 * @returns {Promise<ReportData>}
 */
export function unpack(packed) {
  const text = atob(packed.trim());
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

/** The subjects that are in some condition at each time, from the events that begin and end it. */
class Condition {
  #changes;
  #begins;

  /**
   * @param {LoggedEvent[]} events
   * @param {string} begins
   * @param {string[]} ends
   */
  constructor(events, begins, ends) {
    this.#begins = begins;
    this.#changes = events.filter((event) => event.kind === begins || ends.includes(event.kind));
  }

  /**
   * @param {number} t
   * @returns {Set<string>}
   */
  at(t) {
    const subjects = new Set();
    for (const change of this.#changes) {
      if (change.t > t) break;
      if (change.kind === this.#begins) subjects.add(change.subject);
      else subjects.delete(change.subject);
    }
    return subjects;
  }
}

export class Replay {
  #lost;
  #offRoad;
  #unlinked;
  #closed;
  #withdrawn;
  #blindings;
  #stations;

  /** @param {ReportData} data */
  constructor(data) {
    this.data = data;
    this.startS = data.start_s;
    this.endS = Math.max(data.end_s, data.start_s + 0.1);
    /** @type {VehicleHistory[]} */
    this.vehicles = data.vehicles.map((vehicle, index) => ({
      craft: data.scene.vehicles[index],
      path: new Series(vehicle.path, 4),
      charge: new Series(vehicle.charge, 2),
      memory: new Series(vehicle.memory, 2),
      height: new Series(vehicle.height, 2),
      spans: new Series(vehicle.spans, 2),
      plans: vehicle.plans,
      used: vehicle.used,
    }));
    /** @type {TargetHistory[]} */
    this.targets = data.targets.map((target) => ({
      id: target.id,
      enterS: target.enter_s,
      leaveS: target.leave_s ?? this.endS,
      revisitS: target.revisit_s ?? Infinity,
      path: new Series(target.path, 3),
      watched: new Series(target.watched, 2),
      crossings: new Series(target.crossings, 1),
      patrol: target.patrol,
    }));
    this.#stations = data.stations.map(({ id, path }) => ({ id, path: new Series(path, 3) }));
    // With some of a pair of events left out, a condition could seem to last for ever.
    const whole = (/** @type {string[]} */ ...kinds) =>
      kinds.some((kind) => data.thinned_kinds.includes(kind)) ? [] : data.events;
    this.#lost = new Condition(whole("target_lost", "target_found"), "target_lost", [
      "target_found",
      "target_removed",
    ]);
    this.#offRoad = new Condition(whole("target_off_road", "target_on_road"), "target_off_road", [
      "target_on_road",
      "target_removed",
    ]);
    this.#unlinked = new Condition(whole("link_lost", "link_restored"), "link_lost", [
      "link_restored",
    ]);
    this.#closed = new Condition(whole("station_closed", "station_opened"), "station_closed", [
      "station_opened",
    ]);
    this.#withdrawn = new Condition(
      whole("station_withdrawn", "station_restored"),
      "station_withdrawn",
      ["station_restored"],
    );
    this.#blindings = data.events.filter(
      (event) => event.kind === "fault" && /^the sensor of .* is blind/s.test(event.message),
    );
  }

  /** @returns {(string | number)[][]} where everything went, under a row of headings */
  pathTable() {
    /** @type {(kind: string, id: string, path: Series) => (string | number)[][]} */
    const rowsOf = (kind, id, path) =>
      path.toRows().map(([t, x, y, z]) => [kind, id, t, x, y, z ?? ""]);
    return [
      ["kind", "name", "t_s", "x_m", "y_m", "z_m"],
      ...this.vehicles.flatMap((one) =>
        one.used ? rowsOf("vehicle", one.craft.id, one.path) : [],
      ),
      ...this.targets.flatMap(({ id, path }) => rowsOf("target", id, path)),
      ...this.#stations.flatMap(({ id, path }) => rowsOf("station", id, path)),
    ];
  }

  /**
   * @param {VehicleHistory} vehicle
   * @param {number} row
   * @param {number} t a time in that row's span
   * @returns {{state: string, target: string}} the monitor state is a `look` or a `search`, and a charge may be a `swap`
   */
  #activity(vehicle, row, t) {
    const [state, target] = this.data.activities[vehicle.spans.get(Math.max(0, row), 1)] ?? [
      "idle",
      "",
    ];
    if (state === "charge" && this.#isOnSwapPad(vehicle, t)) return { state: "swap", target };
    if (state !== "monitor") return { state, target };
    const next = legsAt(vehicle, t).find((leg) => leg.kind === "monitor" && leg.subject === target);
    return { state: next?.purpose === "search" ? "search" : "look", target };
  }

  /**
   * @param {VehicleHistory} vehicle one that is on a station
   * @param {number} t
   * @returns {boolean}
   */
  #isOnSwapPad({ path }, t) {
    const stations = this.data.scene.sites.filter((site) => site.charges);
    if (!stations.some((site) => site.swap_s)) return false;
    const away = (/** @type {Site} */ site) => {
      const { x, y } = siteIn(site, { stations: this.#stationsAt(t, new Set()) });
      return Math.hypot(x - path.at(t, 1), y - path.at(t, 2));
    };
    return Boolean(stations.reduce((a, b) => (away(b) < away(a) ? b : a)).swap_s);
  }

  /**
   * @param {number} t
   * @param {Set<string>} withdrawn
   * @returns {StationMark[]} those that move
   */
  #stationsAt(t, withdrawn) {
    return this.#stations.map(({ id, path }) => ({
      id,
      x: path.at(t, 1),
      y: path.at(t, 2),
      trouble: withdrawn.has(id) ? "withdrawn" : "",
    }));
  }

  /**
   * @param {number} t
   * @param {Choice} choice
   * @returns {Picture}
   */
  pictureAt(t, choice) {
    const [lost, unlinked] = [this.#lost.at(t), this.#unlinked.at(t)];
    const present = this.targets.filter((target) => target.enterS <= t && t <= target.leaveS);
    const chosen =
      choice?.kind === "vehicle"
        ? this.vehicles.find((vehicle) => vehicle.craft.id === choice.id)
        : present.find((target) => target.id === choice?.id);
    const offRoad = this.#offRoad.at(t);
    const targets = new Map(
      present.map((target) => [target.id, targetAt(target, t, lost, offRoad)]),
    );
    const vehicles = this.vehicles
      .map((vehicle) => this.#vehicleAt(vehicle, t, unlinked))
      .map((mark) =>
        this.#sees(mark, targets.get(mark.target), t) ? { ...mark, state: "monitor" } : mark,
      );
    const watchers = watchersOf(vehicles);
    return {
      t,
      vehicles,
      targets: [...targets.values()].map((mark) => ({
        ...mark,
        watcher:
          (mark.patrol
            ? vehicles.find((one) => isCruising(one.state) && this.#sees(one, mark, t))?.id
            : watchers.get(mark.id)) ?? "",
      })),
      stations: this.#stationsAt(t, this.#withdrawn.at(t)),
      closedSites: this.#closed.at(t),
      trail: chosen
        ? trailOf(chosen.path, t - Math.min(90, (this.endS - this.startS) / 25), t)
        : [],
    };
  }

  /**
   * @param {VehicleMark} vehicle
   * @param {TargetMark | undefined} target the one that it monitors, or a patrolled one
   * @param {number} t
   * @returns {boolean} whether the audit counts a look, and this vehicle's sensor can show it
   */
  #sees(vehicle, target, t) {
    if (!target?.watched) return false;
    const blind = this.#blindings.some(
      (fault) =>
        [vehicle.id, ""].includes(fault.subject) &&
        fault.t <= t &&
        t < fault.t + (fault.figures.for_s ?? Infinity),
    );
    return (
      !blind &&
      !isFull(vehicle) &&
      Math.hypot(vehicle.x - target.x, vehicle.y - target.y) <= RANGE_SLACK * sightM(vehicle)
    );
  }

  /**
   * @param {VehicleHistory} vehicle
   * @param {number} t
   * @param {Set<string>} unlinked
   * @returns {VehicleMark}
   */
  #vehicleAt(vehicle, t, unlinked) {
    const { craft, path } = vehicle;
    const { state, target } = this.#activity(vehicle, vehicle.spans.rowAt(t), t);
    return {
      id: craft.id,
      craft,
      x: path.at(t, 1),
      y: path.at(t, 2),
      heightM: vehicle.height.rows ? vehicle.height.at(t, 1) : path.at(t, 3),
      charge: vehicle.charge.at(t, 1) / 100,
      memory: craft.memory && vehicle.memory.at(t, 1) / 100,
      state,
      target,
      warning: unlinked.has(craft.id) ? "no link" : "",
      legs: state === "failed" || unlinked.has(craft.id) ? [] : legsAt(vehicle, t),
    };
  }
}

/**
 * @param {VehicleHistory} vehicle
 * @param {number} t
 * @returns {Leg[]} what is left of the plan that it had been given
 */
function legsAt({ plans }, t) {
  const plan = plans[lastUpTo(plans.length, (index) => plans[index].t, t)];
  return plan && t < (plan.until_s ?? Infinity) ? plan.legs.filter((leg) => leg.end_s >= t) : [];
}

/**
 * @param {TargetHistory} target
 * @param {number} t
 * @returns {number} how long it has gone without a look; 0 during one
 */
function unseenS(target, t) {
  const row = target.watched.rowAt(t);
  return Math.max(0, t - (row < 0 ? target.enterS : target.watched.get(row, 1)));
}

/**
 * @param {TargetHistory} target
 * @param {number} t
 * @param {Set<string>} lost
 * @param {Set<string>} offRoad
 * @returns {TargetMark}
 */
function targetAt(target, t, lost, offRoad) {
  const sinceS = unseenS(target, t);
  const watched = sinceS === 0 && target.watched.rowAt(t) >= 0;
  const crossingS = target.crossings.get(target.crossings.rowAt(t) + 1);
  return {
    id: target.id,
    x: target.path.at(t, 1),
    y: target.path.at(t, 2),
    leftS: target.revisitS - sinceS,
    revisitS: target.revisitS,
    crossingInS: target.patrol || Number.isNaN(crossingS) ? Infinity : crossingS - t,
    watched,
    watcher: "",
    lost: !target.patrol && !watched && lost.has(target.id),
    errorM: 0,
    offRoad: offRoad.has(target.id),
    patrol: target.patrol
      ? {
          ...beliefAt(target.patrol, t, t - sinceS, target.enterS),
          priority: target.patrol.priority,
          guessed: false,
          widened: !watched && lost.has(target.id),
        }
      : undefined,
  };
}

/**
 * @param {PatrolHistory} patrol
 * @param {number} t
 * @param {number} lookedS when the last look ended, or else the target entered
 * @param {number} enterS
 * @returns {Belief} the last that was recorded, unless a look has outdated it
 */
function beliefAt({ beliefs }, t, lookedS, enterS) {
  const belief = beliefs[lastUpTo(beliefs.length, (index) => beliefs[index].t, t)];
  return belief && (lookedS === enterS || belief.t >= lookedS - BELIEF_OUTLASTS_LOOK_S)
    ? belief
    : NO_BELIEF;
}

/**
 * @param {Series} path
 * @param {number} fromS
 * @param {number} toS
 * @returns {number[]}
 */
function trailOf(path, fromS, toS) {
  const trail = [path.at(fromS, 1), path.at(fromS, 2)];
  for (let row = path.rowAt(fromS) + 1; path.get(row) < toS; row++)
    trail.push(path.get(row, 1), path.get(row, 2));
  return [...trail, path.at(toS, 1), path.at(toS, 2)];
}
