// The report's chart of what each vehicle did when.

import { confine } from "./chart.js";
import { isChosen } from "./overlay.js";
import { colours, font } from "./palette.js";
import { clipped, doing } from "./words.js";

/** @import { Drawing, Plot } from "./chart.js" */
/** @import { KeyEntry } from "./map-key.js" */
/** @import { Replay, VehicleHistory } from "./replay.js" */

/**
 * Each state's bar, from and to a share of the row's height, so that shape tells them apart too.
 * @type {Record<string, {label: string, colour: keyof Palette, from: number, to: number} | undefined>}
 */
const BARS = {
  look: { label: "looking", colour: "good", from: 0, to: 1 },
  search: { label: "searching", colour: "target", from: 0.1, to: 0.9 },
  travel: { label: "travelling", colour: "vehicle", from: 0.25, to: 0.75 },
  wait: { label: "waiting", colour: "wait", from: 0.4, to: 0.6 },
  takeoff: { label: "taking off", colour: "wait", from: 0, to: 0.5 },
  land: { label: "landing", colour: "wait", from: 0.5, to: 1 },
  charge: { label: "charging", colour: "charge", from: 0.68, to: 1 },
  swap: { label: "being swapped", colour: "charge", from: 0.3, to: 1 },
  queue: { label: "queueing", colour: "target", from: 0.86, to: 1 },
  failed: { label: "failed", colour: "bad", from: 0.45, to: 0.55 },
};

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} state
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 * @returns {void}
 */
function drawBar(pen, state, left, top, width, height) {
  const bar = BARS[state];
  if (!bar) return;
  pen.fillStyle = colours[bar.colour];
  pen.fillRect(left, top + bar.from * height, width, Math.max(1, (bar.to - bar.from) * height));
  if (state === "failed") pen.fillRect(left, top, 2, height);
}

/**
 * @param {Scene} scene
 * @returns {KeyEntry[]}
 */
export function actionKey(scene) {
  const swaps = scene.sites.some((site) => site.swap_s);
  return Object.entries(BARS)
    .filter(([state]) => swaps || state !== "swap")
    .map(([state, bar]) => [bar?.label ?? state, (pen) => drawBar(pen, state, 2, 5, 20, 14)]);
}

/**
 * @param {Replay} replay
 * @returns {Drawing}
 */
export function actionChart(replay) {
  const used = replay.vehicles.filter((vehicle) => vehicle.used);
  const rowPx = Math.max(2, Math.min(24, Math.floor(560 / Math.max(1, used.length))));
  const barPx = Math.max(1.5, rowPx * 0.72);
  const labelEvery = Math.ceil(12 / rowPx);

  /** @type {(pen: CanvasRenderingContext2D, plot: Plot, vehicle: VehicleHistory, top: number, choice: Choice) => void} */
  const drawRow = (pen, plot, vehicle, top, choice) => {
    const { spans } = vehicle;
    for (let row = Math.max(0, spans.rowAt(plot.fromS)); spans.get(row) <= plot.toS; row++) {
      const { state, target } = replay.activity(vehicle, row);
      const left = Math.max(plot.left, plot.x(spans.get(row)));
      const width =
        Math.min(plot.right, plot.x(row + 1 < spans.rows ? spans.get(row + 1) : replay.endS)) -
        left;
      const other = choice?.kind === "target" && target !== choice.id;
      pen.globalAlpha = other ? 0.25 : 1;
      drawBar(pen, state, left, top, width > 6 && target ? width - 0.5 : width, barPx);
      if (target && barPx >= 11 && width > 30 && pen.measureText(target).width < width - 6) {
        pen.fillStyle = colours.panel;
        pen.fillText(target, left + 3, top + barPx / 2 + 0.5);
      }
    }
    pen.globalAlpha = 1;
  };

  return {
    height: Math.max(1, used.length) * rowPx + 32,
    gutter: 78,
    draw(pen, plot, choice) {
      pen.textAlign = "right";
      used.forEach(({ craft }, index) => {
        const top = plot.top + index * rowPx;
        const chosen = isChosen(choice, "vehicle", craft.id);
        pen.fillStyle = chosen ? colours.vehicle : colours.muted;
        pen.globalAlpha = chosen ? 0.22 : 0.06 * ((index + 1) % 2);
        pen.fillRect(0, top, plot.right, rowPx);
        pen.globalAlpha = 1;
        pen.font = font(11, chosen ? 700 : 400);
        if (index % labelEvery === 0)
          pen.fillText(clipped(craft.id, 11), plot.left - 6, top + rowPx / 2);
      });
      confine(pen, plot);
      pen.font = font(10, 600);
      pen.textAlign = "left";
      used.forEach((vehicle, index) =>
        drawRow(pen, plot, vehicle, plot.top + index * rowPx + (rowPx - barPx) / 2, choice),
      );
    },
    read(t, y, plot) {
      const vehicle = used[Math.floor((y - plot.top) / rowPx)];
      if (!vehicle) return { words: "" };
      return {
        words: `${vehicle.craft.id}: ${doing(replay.activity(vehicle, vehicle.spans.rowAt(t)))}`,
        choice: { kind: "vehicle", id: vehicle.craft.id },
      };
    },
  };
}
