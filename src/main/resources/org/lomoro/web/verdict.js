// The report's heading, headline figures and audit.

import { el, part, setText } from "./dom.js";
import { clipped, clock, counted, firstFew, percent } from "./words.js";

/** @type {Record<string, string>} */
const RULE_WORDS = {
  revisit: "Revisits missed",
  junction: "Crossings missed",
  battery: "Empty batteries",
  separation: "Losses of separation",
  pad: "Shared pads",
  fence: "Fence breaches",
  speed: "Flights over the speed limit",
  landing: "Landings away from a pad",
  clearance: "Breaches of the clearance",
  energy: "Impossible charges",
};

const NEED_TRUTH = ["junction", "speed", "energy"];

/** @type {Record<string, string>} */
const INCIDENT_WORDS = {
  faults: "Faults injected",
  targets_lost: "Targets lost",
  targets_found: "Targets found again",
  link_losses: "Link losses",
  restarts: "Restarts",
  reserve_guards: "Returns on reserve",
  drain_changes: "Drain rates relearnt",
  strays: "Strays beyond an allowance",
  station_closures: "Station closures",
  dropped_inputs: "Inputs dropped",
  commands: "Operator commands",
};

/** Incidents that only some scenarios have, by the kind of their event. */
const EVENT_WORDS = {
  swap_done: "Batteries swapped",
  swap_overdue: "Swaps overdue",
  pack_low: "Packs put in far from full",
  station_withdrawn: "Moving stations withdrawn",
  memory_full: "Memories filled",
  target_off_road: "Targets leaving the roads",
  identity_in_doubt: "Identities in doubt",
};

/**
 * @param {ReportData} data
 * @returns {void}
 */
export function showVerdict(data) {
  const { scene, summary } = data;
  const targets = new Set(data.targets.map((target) => target.id)).size;
  setText(
    part("about"),
    [
      `${scene.planner} planner`,
      `seed ${scene.seed}`,
      clock(summary?.duration_s ?? data.end_s),
      counted(targets, "target"),
      counted(scene.vehicles.length, "vehicle"),
    ].join(" · "),
  );
  part("notes").replaceChildren(...notesOn(data).map((note) => el("p", "notice", note)));
  if (!summary) {
    setText(part("verdict"), "No verdict");
    return;
  }
  setText(part("verdict"), `${headlineOf(summary)}${summary.estimated ? ", by estimate" : ""}`);
  part("verdict").classList.add(summary.success ? "good" : "bad");
  part("tiles").replaceChildren(...tilesOf(summary, scene));
  part("audit").replaceChildren(...auditOf(summary, data));
}

/**
 * @param {Summary} summary
 * @returns {string}
 */
function headlineOf({ success, complete, violations }) {
  if (success) return `✓ ${complete ? "Success" : "No rule broken so far"}`;
  const breaches = Object.values(violations).reduce((sum, count) => sum + count, 0);
  return breaches ? `× ${counted(breaches, "breach", "breaches")} of the rules` : "× Targets lost";
}

/**
 * @param {Summary} summary
 * @returns {boolean} whether not even the vehicles had a truth, as in the field
 */
function lacksTruth({ estimated, outside }) {
  return estimated && !outside.targets;
}

/**
 * @param {Summary | null} summary
 * @returns {string} how far the verdict is an estimate; empty if it is none
 */
function estimateNote(summary) {
  if (!summary?.estimated) return "";
  const { targets, losses } = summary.outside;
  const basis = targets
    ? `${counted(targets, "outside target was", "outside targets were")} judged from detections, not from the truth, and without crossings.`
    : "The figures come from telemetry and tracks, not from the truth. Crossings, speed and energy are not judged.";
  return losses ? `${basis} A target was lost ${counted(losses, "time")}.` : basis;
}

/**
 * @param {ReportData} data
 * @returns {string} names the targets that may have been taken for others; empty if none may
 */
function identityNote({ events }) {
  const doubts = events.filter((event) => event.kind === "identity_in_doubt");
  const names = [...new Set(doubts.map((event) => event.subject))];
  return names.length
    ? `Identities may have been swapped, from ${clock(doubts[0].t)} on: ${firstFew(names)}. The alerts say with whom.`
    : "";
}

/**
 * @param {ReportData} data
 * @returns {[string, number][]} those that happened
 */
function eventRows({ event_counts: counts }) {
  return Object.entries(EVENT_WORDS).flatMap(([kind, label]) =>
    counts[kind] ? [[label, counts[kind]]] : [],
  );
}

/**
 * @param {Summary} summary
 * @returns {[string, string | number][]} none where there was no truth to score them against
 */
function trackRows({ tracks }) {
  if (!tracks.scored) return [];
  return [
    ["Tracks held at once, most", tracks.peak],
    ["False tracks", tracks.false],
    ["Identity switches", tracks.id_switches],
    ["Tracks' error (GOSPA), mean", `${tracks.gospa_m?.toFixed(1) ?? "–"} m`],
  ];
}

/**
 * @param {ReportData} data
 * @returns {string[]} what the reader should know about the recording itself
 */
function notesOn(data) {
  const { paths_m: pathsM, plans_s: plansS, actions_s: actionsS, looks_s: looksS } = data.thinned;
  const thinned = [
    pathsM ? `paths to about ${Number(pathsM.toPrecision(2))} m` : "",
    plansS ? `plans to one in ${plansS} s for each vehicle` : "",
    data.thinned.beliefs_s ? `shading to one in ${data.thinned.beliefs_s} s` : "",
    data.thinned.heights_m ? `heights to about ${data.thinned.heights_m} m` : "",
    actionsS ? `actions to one in ${actionsS} s` : "",
    looksS ? `looks less than ${looksS} s apart joined` : "",
  ].filter(Boolean);
  const givenUp = data.targets
    .filter((target) => target.patrol?.given_up_s)
    .sort((a, b) => (b.patrol?.given_up_s ?? 0) - (a.patrol?.given_up_s ?? 0))
    .map((target) => target.id);
  return [
    givenUp.length
      ? `The fleet was short, and at times gave up ${counted(givenUp.length, "target")}. For the longest: ${firstFew(givenUp)}.`
      : "",
    data.ended ? "" : "The run was killed, or is still going. This is what it had recorded.",
    data.ended && data.summary?.complete === false && data.scene.duration_s
      ? `The run was stopped before its planned ${clock(data.scene.duration_s)}.`
      : "",
    estimateNote(data.summary),
    unseenNote(data.summary),
    identityNote(data),
    data.damaged_lines
      ? `${counted(data.damaged_lines, "damaged line")} of the recording could not be read.`
      : "",
    data.whole
      ? ""
      : `The map and charts show ${clock(data.start_s)} to ${clock(data.end_s)}. The figures are the whole run's.`,
    thinned.length
      ? `Thinned to stay small: ${thinned.join(", ")}. The figures are exact. For a part in full detail, run: lomoro report DIR --from S --to S`
      : "",
  ].filter(Boolean);
}

/**
 * @param {Summary | null} summary
 * @returns {string} on the misses that no fleet could have avoided
 */
function unseenNote(summary) {
  if (!summary) return "";
  return Object.entries({ revisit: summary.revisits, crossing: summary.crossings })
    .filter(([, tally]) => tally.unseen)
    .map(
      ([noun, { met, due, unseen = 0 }]) =>
        `At ${counted(unseen, `missed ${noun}`)} the target could not be seen from any legal place. Of the rest, ${shareMet({ met, due: due - unseen })} were met.`,
    )
    .join(" ");
}

/**
 * @param {{met: number, due: number}} tally
 * @returns {string} rounded down, so that no miss can show as 100%
 */
function shareMet({ met, due }) {
  return met === due ? "100%" : `${(Math.floor((10_000 * met) / due) / 100).toFixed(2)}%`;
}

/**
 * @param {Summary} summary
 * @returns {[string, string | number][]} none for a record that was made without these figures
 */
function flightRows({
  mean_airborne: airborne,
  watched_share: watched,
  overdue_share: overdue,
  sorties,
}) {
  if (airborne === null || watched === null || overdue === null) return [];
  return [
    ["Vehicles in the air, mean", airborne.toFixed(3)],
    ["Sorties", sorties],
    ["Target time in a look", `${(100 * watched).toFixed(1)}%`],
    ["Target time overdue", `${(100 * overdue).toFixed(3)}%`],
  ];
}

/**
 * @param {Summary} summary
 * @param {Scene} scene
 * @returns {HTMLElement[]}
 */
function tilesOf(summary, scene) {
  const { safety, violations, crossings, revisits, patrol } = summary;
  /** @type {(label: string, value: string, note: string, bad?: unknown) => HTMLElement} */
  const tile = (label, value, note, bad) =>
    el(
      "div",
      bad ? "tile bad" : "tile",
      el("span", "label", label),
      el("strong", "", value),
      el("span", "note", bad ? `× ${note}` : note),
    );
  const met = (/** @type {{met: number, due: number}} */ tally) =>
    `${tally.met.toLocaleString("en")} / ${tally.due.toLocaleString("en")}`;
  const missed = (/** @type {number} */ count) => `${count.toLocaleString("en")} missed`;
  const late = patrol.revisits.met < patrol.revisits.due;
  const onlyPatrol = patrol.targets && !crossings.due && patrol.revisits.due === revisits.due;
  const distance =
    safety.least_distance_m === null ? "–" : `${safety.least_distance_m.toFixed(1)} m`;
  return [
    tile(
      "Active vehicles, mean",
      summary.mean_active.toFixed(2),
      `peak ${summary.peak_active} · ${summary.vehicles_used} used`,
    ),
    ...(onlyPatrol
      ? []
      : [
          lacksTruth(summary) || (summary.estimated && !crossings.due)
            ? tile("Crossings met", "–", "not judged")
            : tile(
                "Crossings met",
                met(crossings),
                violations.junction ? missed(violations.junction) : "none missed",
                violations.junction,
              ),
          tile(
            "Revisits met",
            met(revisits),
            violations.revisit
              ? missed(violations.revisit)
              : `longest gap ${summary.longest_interval_s.toFixed(1)} s`,
            violations.revisit,
          ),
        ]),
    ...(patrol.targets
      ? [
          tile("Patrol's revisits met", shareMet(patrol.revisits), met(patrol.revisits), late),
          tile(
            "Patrol's worst gap",
            `${patrol.worst_gap_s.toFixed(1)} s`,
            `${patrol.worst_revisit_s ?? "any"} s allowed · ${clipped(patrol.worst_target, 16)}`,
            late,
          ),
        ]
      : []),
    tile(
      "Least battery",
      percent(safety.least_battery_share),
      violations.battery
        ? `${violations.battery} ran empty`
        : `${counted(safety.reserve_dips, "dip")} under the reserve`,
      violations.battery,
    ),
    scene.separation_m
      ? tile("Least distance", distance, `${scene.separation_m} m required`, violations.separation)
      : tile("Settled mean", summary.mean_active_settled.toFixed(2), "with batteries refilled"),
    tile(
      "Replan time, mean",
      `${summary.replan_ms.mean.toFixed(1)} ms`,
      counted(summary.replans, "replan"),
    ),
  ];
}

/**
 * @param {Summary} summary
 * @returns {[string, string][]} none on level, empty ground
 */
function clearanceRows({ safety: { least_clearance_m: leastM } }) {
  return leastM === null
    ? []
    : [["Least distance from ground or building", `${leastM.toFixed(2)} m`]];
}

/**
 * @param {Summary} summary
 * @param {ReportData} data
 * @returns {HTMLElement[]}
 */
function auditOf(summary, data) {
  const { safety, incidents, replan_ms: ms } = summary;
  /** @type {(title: string, rows: [string, string | number, string?][]) => HTMLElement} */
  const table = (title, rows) =>
    el(
      "section",
      "card",
      el("h2", "", title),
      el(
        "dl",
        "",
        ...rows.map(([label, value, tone]) =>
          el(
            "div",
            tone ?? (value === 0 ? "nil" : ""),
            el("dt", "", label),
            el("dd", "", value.toLocaleString("en")),
          ),
        ),
      ),
    );
  return [
    table(
      "Rules",
      Object.entries(summary.violations).map(([rule, count]) =>
        lacksTruth(summary) && NEED_TRUTH.includes(rule)
          ? [RULE_WORDS[rule], "not judged", "nil"]
          : [RULE_WORDS[rule] ?? rule, count ? `× ${count}` : "✓ 0", count ? "bad" : "good"],
      ),
    ),
    table("Incidents", [
      ["Vehicles failed", safety.crashes],
      ...Object.entries(INCIDENT_WORDS).map(
        ([key, label]) => /** @type {[string, number]} */ ([label, incidents[key]]),
      ),
      ...eventRows(data),
      ...trackRows(summary),
    ]),
    table("Fleet and planner", [
      ["Active vehicles, mean", summary.mean_active.toFixed(3)],
      ["The same, with batteries refilled", summary.mean_active_settled.toFixed(3)],
      ...flightRows(summary),
      ["Looks", summary.looks],
      ["Dips under the reserve", safety.reserve_dips],
      [
        "Least distance in the air",
        safety.least_distance_m === null ? "–" : `${safety.least_distance_m.toFixed(2)} m`,
      ],
      ...clearanceRows(summary),
      [
        "Replan time: mean, p99, longest",
        `${[ms.mean, ms.p99, ms.max].map((time) => time.toFixed(1)).join(", ")} ms`,
      ],
      ["Nodes in a replan, mean", Math.round(summary.mean_nodes)],
      ["Looks reported as uncovered", incidents.uncovered],
      ["Plans refused by the checker", incidents.plans_rejected],
      ["Planner limits reached", incidents.planner_limits],
      .../** @type {[string, number][]} */ ([
        ["Plans by the plug-in", incidents.plugin_plans],
        ["Of those, repaired", incidents.plugin_repairs],
        ["Fallbacks from the plug-in", incidents.plugin_fallbacks],
      ]).filter(() => incidents.plugin_plans || incidents.plugin_fallbacks),
    ]),
  ];
}
