// Turns the coordinator's beliefs into the picture that the map and the lists draw.

/** @type {Record<string, string | undefined>} */
const HEALTH_WORDS = {
  returning: "returning on reserve",
  unready: "not ready",
  taken_over: "taken over",
};

/**
 * @param {LiveVehicle} vehicle
 * @returns {string}
 */
function warningOf(vehicle) {
  if (!vehicle.linked) return "no link";
  return (
    HEALTH_WORDS[vehicle.health] ??
    (!vehicle.in_service ? "out of service" : vehicle.recalled ? "recalled" : "")
  );
}

/**
 * @param {Fleet} fleet
 * @param {Map<string, Craft>} crafts
 * @returns {Picture}
 */
export function pictureOf(fleet, crafts) {
  const watched = new Set(
    fleet.vehicles
      .filter((vehicle) => vehicle.linked && vehicle.state === "monitor")
      .map((vehicle) => vehicle.target),
  );
  return {
    t: fleet.t,
    vehicles: fleet.vehicles.flatMap((vehicle) => {
      const craft = crafts.get(vehicle.id);
      const state = vehicle.health === "failed" ? "failed" : vehicle.state;
      return craft
        ? [
            {
              ...vehicle,
              craft,
              state,
              charge: (vehicle.battery ?? NaN) / craft.battery,
              warning: warningOf(vehicle),
            },
          ]
        : [];
    }),
    targets: fleet.targets.map((target) => ({
      id: target.id,
      x: target.x,
      y: target.y,
      leftS: (target.due_s ?? Infinity) - fleet.t,
      revisitS: target.revisit_s ?? Infinity,
      crossingInS: (target.crossing_s ?? Infinity) - fleet.t,
      watched: watched.has(target.id) && !target.lost,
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
