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

/**
 * @param {LiveVehicle} vehicle
 * @param {boolean} stale
 * @returns {Approach}
 */
function approachOf({ approach, approach_words: words, z }, stale) {
  if (stale) return { words: "unknown: the picture is old", tone: "bad" };
  if (approach === "airborne")
    return { words: z < 0.5 ? "armed" : `${words}, ${z.toFixed(0)} m up`, tone: "flying" };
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
 * @param {Fleet} fleet
 * @param {Map<string, Craft>} crafts
 * @param {boolean} stale if so, nothing is called safe or in view
 * @returns {Picture}
 */
export function pictureOf(fleet, crafts, stale) {
  const vehicles = fleet.vehicles.flatMap((vehicle) => {
    const craft = crafts.get(vehicle.id);
    const hold = !vehicle.in_service ? "out of service" : vehicle.recalled ? "recalled" : "";
    return craft
      ? [
          {
            ...vehicle,
            craft,
            state: stateOf(vehicle, stale),
            charge: vehicle.heard ? (vehicle.battery ?? NaN) / craft.battery : NaN,
            warning: vehicle.linked ? (HEALTH_WORDS[vehicle.health] ?? "") : "no link",
            hold,
            approach: approachOf(vehicle, stale),
          },
        ]
      : [];
  });
  const watchers = watchersOf(vehicles);
  return {
    t: fleet.t,
    vehicles,
    targets: fleet.targets.map((target) => ({
      id: target.id,
      x: target.x,
      y: target.y,
      leftS: (target.due_s ?? Infinity) - fleet.t,
      revisitS: target.revisit_s ?? Infinity,
      crossingInS: (target.crossing_s ?? Infinity) - fleet.t,
      watched: watchers.has(target.id),
      watcher: watchers.get(target.id) ?? "",
      lost: target.lost,
      errorM: target.error_m ?? 0,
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
  /** @type {<Mark extends Point & {id: string}>(before: Mark[], after: Mark[]) => Mark[]} */
  const glide = (before, after) => {
    const starts = new Map(before.map((mark) => [mark.id, mark]));
    return after.map((mark) => {
      const start = starts.get(mark.id) ?? mark;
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
      };
}
