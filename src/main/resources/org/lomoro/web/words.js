// Numbers and states in words.

const MOST_NAMED = 5;

/** @type {Record<string, string>} */
export const STATE_WORDS = {
  idle: "idle",
  queue: "queueing",
  charge: "charging",
  swap: "being swapped",
  held: "waiting for release",
  takeoff: "taking off",
  travel: "travelling",
  wait: "waiting",
  monitor: "watching",
  look: "looking for",
  search: "searching for",
  land: "landing",
  failed: "failed",
};

/** @type {Record<string, string>} */
const PURPOSE_WORDS = {
  revisit: "its revisit is due",
  crossing: "it is about to cross a junction",
  escort: "its junctions are too close together to leave it",
  search: "it is lost",
};

/**
 * @param {string} state
 * @returns {boolean}
 */
export function isAirborne(state) {
  return (
    state === "monitor" ||
    state === "look" ||
    state === "search" ||
    state === "travel" ||
    state === "wait" ||
    state === "takeoff" ||
    state === "land"
  );
}

/**
 * @param {string} state
 * @returns {boolean} whether a vehicle in this state looks at the patrolled targets that it passes
 */
export function isCruising(state) {
  return isAirborne(state) && state !== "takeoff" && state !== "land";
}

/**
 * @param {string[]} names
 * @returns {string} the first few, and how many more there are
 */
export function firstFew(names) {
  const more = names.length - MOST_NAMED;
  return (
    names
      .slice(0, MOST_NAMED)
      .map((name) => clipped(name, 24))
      .join(", ") + (more > 0 ? ` and ${more} more` : "")
  );
}

/**
 * @param {number} seconds
 * @param {number} [decimals]
 * @returns {string} such as 4:05 or 1:04:05
 */
export function clock(seconds, decimals = 0) {
  if (!Number.isFinite(seconds)) return "–";
  const ticks = 10 ** decimals;
  const whole = Math.floor(Math.max(0, seconds) * ticks + 1e-6) / ticks;
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const rest = (whole % 60).toFixed(decimals).padStart(decimals ? decimals + 3 : 2, "0");
  return hours ? `${hours}:${String(minutes).padStart(2, "0")}:${rest}` : `${minutes}:${rest}`;
}

/**
 * @param {number} seconds
 * @returns {string} such as 42 s or 4:05
 */
export function span(seconds) {
  return seconds < 99.5 ? `${Math.round(seconds)} s` : clock(seconds);
}

/**
 * @param {number} share
 * @returns {string}
 */
export function percent(share) {
  return Number.isFinite(share) ? `${Math.round(100 * share)}%` : "?";
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} [many]
 * @returns {string}
 */
export function counted(number, one, many = `${one}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

/**
 * @param {string} text
 * @param {number} most
 * @returns {string} on one line, and cut to about this many characters
 */
export function clipped(text, most) {
  const letters = [...text.replace(/\s+/g, " ")];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

/**
 * @param {Pick<TargetMark, "leftS" | "watched" | "lost">} target
 * @returns {boolean} whether it is lost, or overdue by more than the audit allows for sampling
 */
export function needsAttention(target) {
  return target.lost || (!target.watched && target.leftS < -0.25);
}

/**
 * @param {Pick<VehicleMark, "memory">} vehicle
 * @returns {boolean} whether it cannot look, allowing for a recording's rounding
 */
export function isFull({ memory = 0 }) {
  return memory >= 0.999;
}

/**
 * @param {TargetMark} target
 * @returns {string}
 */
export function countdown(target) {
  if (target.lost) return "? lost";
  if (target.watched) return target.watcher ? "in view" : "in range";
  return needsAttention(target) ? `! ${span(-target.leftS)} late` : span(Math.max(0, target.leftS));
}

/**
 * @param {{state: string, target: string}} vehicle
 * @returns {string}
 */
export function doing(vehicle) {
  return `${STATE_WORDS[vehicle.state] ?? vehicle.state} ${vehicle.target}`.trim();
}

/**
 * @param {VehicleMark[]} vehicles
 * @returns {Map<string, string>} for each target in view, a vehicle that sees it
 */
export function watchersOf(vehicles) {
  return new Map(
    vehicles.filter((one) => one.state === "monitor").map((one) => [one.target, one.id]),
  );
}

/**
 * @param {Leg} leg
 * @returns {string}
 */
export function purposeWords(leg) {
  return PURPOSE_WORDS[leg.purpose] ?? leg.purpose;
}

/**
 * @param {Leg} leg
 * @returns {string}
 */
export function legWords(leg) {
  if (leg.kind === "monitor")
    return `${leg.purpose === "search" ? "Search for" : "Watch"} ${leg.subject}: ${purposeWords(leg)}`;
  if (leg.kind === "land") return `Fly to ${leg.subject} and land`;
  if (leg.purpose === "swap") return `Swap its battery at ${leg.subject}`;
  return leg.kind === "charge" ? `Charge at ${leg.subject}` : "Fly to the next look";
}

/**
 * @param {number} rough
 * @returns {number} the least of 1, 2 or 5 times a power of ten that is at least this
 */
export function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}
