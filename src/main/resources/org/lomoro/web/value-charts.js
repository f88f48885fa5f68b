// The report's charts of numbers: active vehicles, batteries, memory, and intervals between looks.

import { drawLevel, valueAxis } from "./chart.js";
import { isChosen } from "./overlay.js";
import { colours, fill, stroke } from "./palette.js";
import { unseenS } from "./replay.js";
import { lastUpTo } from "./series.js";
import { cross } from "./symbols.js";
import { clipped, percent, roundStep } from "./words.js";

/** @import { Drawing } from "./chart.js" */
/** @import { Replay, TargetHistory, VehicleHistory } from "./replay.js" */

const CHART_HEIGHT = 200;

/** With more intervals than this in view, each is a dot at its peak instead of a saw tooth. */
const MOST_TEETH = 350;

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} cost
 * @returns {T | undefined}
 */
function cheapest(items, cost) {
  return items.map((item) => ({ item, cost: cost(item) })).sort((a, b) => a.cost - b.cost)[0]?.item;
}

/**
 * @param {Replay} replay
 * @returns {{t: number, count: number}[]} the number of active vehicles, at each change
 */
function activeSteps(replay) {
  const changes = replay.vehicles
    .flatMap((vehicle) => {
      const own = [];
      let before = 0;
      for (let row = 0; row < vehicle.spans.rows; row++) {
        const { state } = replay.activity(vehicle, row);
        const active = Number(
          state !== "idle" &&
            state !== "failed" &&
            !(state === "wait" && vehicle.craft.free_waiting),
        );
        if (active !== before) own.push({ t: vehicle.spans.get(row), count: active - before });
        before = active;
      }
      return own;
    })
    .sort((a, b) => a.t - b.t || a.count - b.count);
  for (let i = 1; i < changes.length; i++) changes[i].count += changes[i - 1].count;
  return changes;
}

/**
 * @param {Replay} replay
 * @returns {Drawing}
 */
export function activeChart(replay) {
  const steps = activeSteps(replay);
  const replans = replay.data.events.filter((event) => event.kind === "replan");
  const activeAt = (/** @type {number} */ t) =>
    steps[lastUpTo(steps.length, (i) => steps[i].t, t)]?.count ?? 0;
  const peak = steps.reduce((most, step) => Math.max(most, step.count), 1);
  return {
    height: CHART_HEIGHT,
    draw(pen, plot) {
      const y = valueAxis(
        pen,
        { ...plot, top: plot.top + 14 },
        { most: peak, step: Math.max(1, roundStep(peak / 5)), unit: "" },
      );
      pen.beginPath();
      pen.moveTo(plot.left - 2, y(0) + 2);
      for (let x = plot.left - 2; x <= plot.right + 2; x += 0.5) {
        pen.lineTo(
          x,
          y(
            activeAt(
              plot.fromS + ((x - plot.left) / (plot.right - plot.left)) * (plot.toS - plot.fromS),
            ),
          ),
        );
      }
      pen.lineTo(plot.right + 2, y(0) + 2);
      fill(pen, colours.vehicle, 0.14);
      stroke(pen, colours.vehicle, 1.5);
      if (replay.data.summary)
        drawLevel(pen, plot, y(replay.data.summary.mean_active), colours.ink);
      const shown = replans.filter((replan) => replan.t >= plot.fromS && replan.t <= plot.toS);
      pen.fillStyle = colours.muted;
      pen.globalAlpha = Math.min(
        0.9,
        Math.max(0.08, (plot.right - plot.left) / (3 * shown.length)),
      );
      for (const replan of shown) pen.fillRect(plot.x(replan.t) - 0.5, 3, 1, 9);
    },
    read(t, y, plot) {
      const replan =
        y < plot.top + 14 ? cheapest(replans, (event) => Math.abs(event.t - t)) : undefined;
      return {
        words: replan
          ? `replan in ${(replan.figures.ms ?? 0).toFixed(1)} ms: ${clipped(replan.message, 70)}`
          : `${activeAt(t)} active`,
      };
    },
  };
}

/**
 * @param {Replay} replay
 * @returns {Drawing}
 */
export function batteryChart(replay) {
  const reserves = replay.vehicles.map(({ craft }) => (100 * craft.reserve) / craft.battery);
  return gaugeChart(replay.vehicles, "charge", new Set(reserves));
}

/**
 * @param {Replay} replay
 * @returns {Drawing}
 */
export function memoryChart(replay) {
  const limited = replay.vehicles.filter((vehicle) => vehicle.craft.memory);
  return gaugeChart(limited, "memory", new Set([100]));
}

/**
 * @param {VehicleHistory[]} vehicles
 * @param {"charge" | "memory"} gauge
 * @param {Set<number>} limits in percent
 * @returns {Drawing}
 */
function gaugeChart(vehicles, gauge, limits) {
  const used = vehicles.filter((vehicle) => vehicle.used);
  return {
    height: CHART_HEIGHT,
    draw(pen, plot, choice) {
      const y = valueAxis(pen, plot, { most: 100, step: 25, unit: "%" });
      const chosen = used.find((vehicle) => isChosen(choice, "vehicle", vehicle.craft.id));
      for (const vehicle of chosen ? [...used, chosen] : used) {
        const series = vehicle[gauge];
        pen.beginPath();
        for (
          let row = Math.max(0, series.rowAt(plot.fromS));
          row <= Math.min(series.rows - 1, series.rowAt(plot.toS) + 1);
          row++
        ) {
          pen.lineTo(plot.x(series.get(row)), y(series.get(row, 1)));
        }
        if (series.get(series.rows - 1) < plot.toS)
          pen.lineTo(plot.right, y(series.at(plot.toS, 1)));
        const alpha = Math.max(0.12, Math.min(0.75, 2 / Math.sqrt(used.length)));
        if (vehicle === chosen) stroke(pen, colours.vehicle, 2.6);
        else
          stroke(pen, chosen ? colours.muted : colours.vehicle, 1, {
            alpha: chosen ? alpha / 2 : alpha,
          });
      }
      for (const limit of limits) drawLevel(pen, plot, y(limit), colours.bad);
    },
    read(t, y, plot) {
      const level = (100 * (plot.bottom - y)) / (plot.bottom - plot.top);
      const vehicle = cheapest(used, (each) => Math.abs(each[gauge].at(t, 1) - level));
      if (!vehicle) return { words: "" };
      return {
        words: `${vehicle.craft.id}: ${percent(vehicle[gauge].at(t, 1) / 100)}`,
        choice: { kind: "vehicle", id: vehicle.craft.id },
      };
    },
  };
}

/**
 * @param {TargetHistory} target
 * @param {{fromS: number, toS: number}} range
 * @returns {[startS: number, endS: number][]} the times without a look that touch the range
 */
function intervalsOf(target, range) {
  const { watched } = target;
  /** @type {[number, number][]} */
  const intervals = [];
  for (let row = watched.rowAt(range.fromS); row <= watched.rowAt(range.toS); row++) {
    const [startS, endS] = [
      row < 0 ? target.enterS : watched.get(row, 1),
      row + 1 < watched.rows ? watched.get(row + 1) : target.leaveS,
    ];
    if (endS > startS) intervals.push([startS, endS]);
  }
  return intervals;
}

/**
 * In seconds if all targets have one limit, and otherwise as a share of each one's own.
 * @param {Replay} replay
 * @returns {Drawing}
 */
export function intervalChart(replay) {
  const targets = replay.targets.filter((target) => Number.isFinite(target.revisitS));
  const oneLimit = new Set(targets.map((target) => target.revisitS)).size === 1;
  const limit = oneLimit ? targets[0].revisitS : 100;
  const valueOf = (/** @type {TargetHistory} */ target, /** @type {number} */ seconds) =>
    (limit * seconds) / target.revisitS;
  const whole = { fromS: replay.startS, toS: replay.endS };
  const longest = targets.reduce(
    (most, target) =>
      intervalsOf(target, whole).reduce(
        (own, [a, b]) => Math.max(own, valueOf(target, b - a)),
        most,
      ),
    limit,
  );
  const most = Math.min(3 * limit, 1.08 * longest);
  return {
    height: CHART_HEIGHT,
    draw(pen, plot, choice) {
      const y = valueAxis(pen, plot, {
        most,
        step: roundStep(most / 5),
        unit: oneLimit ? " s" : "%",
      });
      const all = targets.map((target) => ({
        target,
        intervals: intervalsOf(target, plot),
        chosen: isChosen(choice, "target", target.id),
      }));
      const count = all.reduce((sum, each) => sum + each.intervals.length, 0);
      const someChosen = all.some((each) => each.chosen);
      /** @type {Point[]} */
      const late = [];
      for (const { target, intervals, chosen } of all.sort(
        (a, b) => Number(a.chosen) - Number(b.chosen),
      )) {
        const colour = someChosen && !chosen ? colours.muted : colours.target;
        const teeth = (chosen ? intervals.length : count) <= MOST_TEETH;
        pen.beginPath();
        pen.fillStyle = colour;
        pen.globalAlpha = chosen
          ? 1
          : Math.max(0.1, Math.min(0.8, 40 / Math.sqrt(count))) * (someChosen ? 0.4 : 1);
        for (const [startS, endS] of intervals) {
          const peak = { x: plot.x(endS), y: y(valueOf(target, endS - startS)) };
          pen.fillRect(peak.x - 1.25, peak.y - 1.25, 2.5, 2.5);
          if (endS - startS > target.revisitS + 0.21)
            late.push({ x: Math.min(peak.x, plot.right - 4), y: Math.max(plot.top, peak.y) });
          if (!teeth) continue;
          pen.moveTo(plot.x(startS), y(0));
          pen.lineTo(peak.x, peak.y);
          pen.lineTo(peak.x, y(0));
        }
        stroke(pen, colour, chosen ? 2 : 1, { alpha: chosen ? 1 : someChosen ? 0.2 : 0.45 });
      }
      drawLevel(pen, plot, y(limit), colours.bad);
      pen.beginPath();
      for (const peak of late) cross(pen, peak.x, peak.y, 3);
      stroke(pen, colours.bad, 1.8);
    },
    read(t, y, plot) {
      const level = (most * (plot.bottom - y)) / (plot.bottom - plot.top);
      const present = targets.filter((target) => target.enterS <= t && t <= target.leaveS);
      const target = cheapest(present, (each) => Math.abs(valueOf(each, unseenS(each, t)) - level));
      if (!target) return { words: "" };
      return {
        words: `${target.id}: unseen for ${unseenS(target, t).toFixed(1)} s of ${target.revisitS}`,
        choice: { kind: "target", id: target.id },
      };
    },
  };
}
