// Turns the coordinator's beliefs into the picture that the map and the lists draw.

import { watchersOf } from "./words.js";

/** @type {Record<string, string | undefined>} */
const HEALTH_WORDS = {
  returning: "returning on reserve",
  unready: "not ready",
  taken_over: "taken over",
};

/** @type {Record<string, string | undefined>} */
const APPROACH_TONES = { safe: "good", takes_off: "due", unknown: "bad" };

/** No alarm, since a swap calls for it, and no promise either. */
const SILENT_ON_PAD = { words: "switched off, or out of contact", tone: "due" };

/**
 * The state of a vehicle on a swap pad, at each stage.
 * @type {Record<string, string | undefined>}
 */
const HELD_STATES = {
  waiting: "queue",
  swapping: "swap",
  awaits_release: "held",
  released: "idle",
};

/**
 * @param {LiveVehicle} vehicle
 * @param {boolean} stale
 * @returns {Approach}
 */
function approachOf({ approach, approach_words: words, height_m: upM }, stale) {
  if (stale) return { words: "unknown: the picture is old", tone: "bad" };
  if (approach === "airborne")
    return { words: upM < 0.5 ? "armed" : `${words}, ${upM.toFixed(0)} m up`, tone: "flying" };
  return { words, tone: APPROACH_TONES[approach] ?? "" };
}

/**
 * @param {LiveVehicle} vehicle
 * @param {boolean} stale
 * @returns {string} `monitor` only while it detects its target
 */
function stateOf({ state, health, sight }, stale) {
  if (health === "failed") return "failed";
  if (state !== "monitor") return state;
  return sight === "searching" ? "search" : sight === "watching" && !stale ? "monitor" : "look";
}

/**
 * A patrol neither expects to know where a target is nor minds its junctions, so a patrolled target
 * is never lost, and has no crossing due.
 * @param {LiveTarget} target
 * @param {number} t
 * @param {string} watcher
 * @returns {TargetMark}
 */
function markOf({ patrol, ...target }, t, watcher) {
  return {
    id: target.id,
    x: target.x,
    y: target.y,
    leftS: (target.due_s ?? Infinity) - t,
    revisitS: target.revisit_s ?? Infinity,
    crossingInS: patrol ? Infinity : (target.crossing_s ?? Infinity) - t,
    watched: watcher !== "",
    watcher,
    lost: target.lost && !patrol,
    offRoad: target.off_road,
    fix: target.fix ? { ...target.fix, ageS: Math.max(0, t - target.fix.t) } : undefined,
    doubt: target.doubt ?? undefined,
    errorM: patrol && !target.off_road ? 0 : (target.error_m ?? 0),
    patrol: patrol ? { ...patrol, guessed: !watcher, widened: target.lost } : undefined,
  };
}

/**
 * @param {Fleet} fleet
 * @param {Map<string, Craft>} crafts
 * @param {boolean} stale if so, nothing is called safe or in view
 * @returns {Picture}
 */
export function pictureOf(fleet, crafts, stale) {
  const vehicles = fleet.vehicles.flatMap((vehicle) => {
    const craft = crafts.get(vehicle.id);
    const hold = !vehicle.in_service ? "out of service" : vehicle.recalled ? "recalled" : "";
    const stage = fleet.swaps.find((swap) => swap.vehicle === vehicle.id)?.stage ?? "";
    const held = vehicle.health === "failed" ? undefined : HELD_STATES[stage];
    const off = Boolean(held) && !vehicle.linked;
    return craft
      ? [
          {
            ...vehicle,
            craft,
            heightM: vehicle.height_m,
            state: held ?? stateOf(vehicle, stale),
            off,
            memory: craft.memory && (vehicle.memory ?? NaN) / craft.memory,
            charge: vehicle.heard && !off ? (vehicle.battery ?? NaN) / craft.battery : NaN,
            warning: vehicle.linked ? (HEALTH_WORDS[vehicle.health] ?? "") : off ? "" : "no link",
            hold,
            approach: off && !stale ? SILENT_ON_PAD : approachOf(vehicle, stale),
          },
        ]
      : [];
  });
  const watchers = watchersOf(vehicles);
  return {
    t: fleet.t,
    vehicles,
    targets: fleet.targets.map((target) => {
      const watcher = target.patrol
        ? stale
          ? ""
          : target.patrol.watcher
        : (watchers.get(target.id) ?? "");
      return markOf(target, fleet.t, watcher);
    }),
    stations: fleet.stations.map(({ id, x, y, state, withdrawn }) => ({
      id,
      x,
      y,
      trouble: withdrawn ? state.replace("_", " ") : "",
    })),
    closedSites: new Set(fleet.closed_stations),
    trail: [],
  };
}

/**
 * Glides from one picture to the next, and never beyond it: nothing is shown that was not reported.
 * @param {Picture} from
 * @param {Picture} to
 * @param {number} share from 0 to 1
 * @returns {Picture}
 */
export function between(from, to, share) {
  /** @type {<Mark extends Point & Pick<TargetMark, "id" | "patrol">>(before: Mark[], after: Mark[]) => Mark[]} */
  const glide = (before, after) => {
    const starts = new Map(before.map((mark) => [mark.id, mark]));
    return after.map((mark) => {
      // The likeliest place can leap from one road to another, which no target does.
      const start = mark.patrol?.guessed ? mark : (starts.get(mark.id) ?? mark);
      return start.x === mark.x && start.y === mark.y
        ? mark
        : {
            ...mark,
            x: start.x + share * (mark.x - start.x),
            y: start.y + share * (mark.y - start.y),
          };
    });
  };
  return share >= 1
    ? to
    : {
        ...to,
        vehicles: glide(from.vehicles, to.vehicles),
        targets: glide(from.targets, to.targets),
        stations: glide(from.stations, to.stations),
      };
}
