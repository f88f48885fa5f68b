// Draws any of the report's charts of numbers. What each holds is decided in RunCharts.java.

import { drawLevel, valueAxis } from "./chart.js";
import { lineSample } from "./map-key.js";
import { colours, fill, stroke } from "./palette.js";
import { Series } from "./series.js";
import { cross } from "./symbols.js";
import { clipped, roundStep } from "./words.js";

/** @import { Drawing, Plot } from "./chart.js" */
/** @import { KeyEntry } from "./map-key.js" */

/** @typedef {{name: string, points: Series, notes: string[]}} Trace */

const CHART_HEIGHT = 200;

/** With more teeth than this in view, each is only a dot at its peak. */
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
 * @param {Series} points
 * @param {Plot} plot
 * @param {(value: number) => number} y
 * @returns {Point[]} in pixels: those in view, and one beyond each end
 */
function pixelsOf(points, plot, y) {
  const pixels = [];
  const last = Math.min(points.rows - 1, points.rowAt(plot.toS) + 1);
  for (let row = Math.max(0, points.rowAt(plot.fromS - 0.01)); row <= last; row++)
    pixels.push({ x: plot.x(points.get(row)), y: y(points.get(row, 1)) });
  return pixels;
}

/**
 * @param {Point[]} pixels
 * @returns {Point[]} those that end a rise
 */
function peaksOf(pixels) {
  return pixels.filter((at, i) => i > 0 && at.y < pixels[i - 1].y);
}

/** @implements {Drawing} */
export class LineDrawing {
  height = CHART_HEIGHT;
  #chart;
  #traces;
  #unit;

  /** @param {LineChartData} chart */
  constructor(chart) {
    this.#chart = chart;
    this.#unit = ["", "%"].includes(chart.unit) ? chart.unit : ` ${chart.unit}`;
    this.gutter = this.#unit.length > 2 ? 56 : 46;
    /** @type {Trace[]} */
    this.#traces = chart.traces.map((trace) => ({ ...trace, points: new Series(trace.points, 2) }));
  }

  /** @returns {KeyEntry[]} */
  key() {
    const { subject, colour, traces, levels } = this.#chart;
    return [
      [this.#kind() ? `each ${subject}` : traces[0].name, lineSample(colour, 1.3)],
      ...levels.map(
        (level) => /** @type {KeyEntry} */ ([level.name, lineSample(level.colour, 1.3, [6, 5])]),
      ),
    ];
  }

  /** @returns {(string | number)[][]} */
  table() {
    const rows = this.#traces.flatMap(({ name, points }) =>
      points.toRows().map((row) => [name, ...row]),
    );
    return [this.#chart.columns, ...rows];
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Plot} plot
   * @param {Choice} choice
   * @returns {void}
   */
  draw(pen, plot, choice) {
    const { most, unit, levels, breaches } = this.#chart;
    const step = Math.max(unit ? 0 : 1, roundStep(most / 5));
    const y = valueAxis(pen, plot, { most, step, unit: this.#unit });
    const lines = this.#traces.map((trace) => ({
      pixels: pixelsOf(trace.points, plot, y),
      chosen: choice?.kind === this.#kind() && choice?.id === trace.name,
    }));
    const dimmed = lines.some((line) => line.chosen);
    const teeth =
      this.#chart.form === "teeth" ? lines.flatMap((line) => peaksOf(line.pixels)).length : 0;
    for (const { pixels, chosen } of lines.sort((a, b) => Number(a.chosen) - Number(b.chosen))) {
      const crowd = Math.max(0.12, Math.min(0.75, 2 / Math.sqrt(lines.length)));
      const alpha = chosen || !this.#kind() ? 1 : dimmed ? crowd / 2 : crowd;
      const colour = dimmed && !chosen ? colours.muted : colours[this.#chart.colour];
      if (teeth) this.#drawPeaks(pen, pixels, colour, alpha);
      if (teeth && (chosen ? peaksOf(pixels).length : teeth) > MOST_TEETH) continue;
      this.#trace(pen, pixels, y(0));
      if (this.#chart.form === "area") fill(pen, colour, 0.14);
      stroke(pen, colour, chosen ? 2.4 : this.#kind() ? 1 : 1.4, { alpha });
    }
    for (const level of levels) drawLevel(pen, plot, y(level.value), colours[level.colour]);
    pen.beginPath();
    for (let i = 0; i < breaches.length; i += 2) {
      if (breaches[i] > plot.toS) continue;
      const x = Math.min(plot.x(breaches[i]), plot.right - 4);
      cross(pen, x, Math.max(plot.top, y(breaches[i + 1])), 3);
    }
    stroke(pen, colours.bad, 1.8);
  }

  /**
   * @param {number} t
   * @param {number} y
   * @param {Plot} plot
   * @returns {{words: string, choice?: Choice}}
   */
  read(t, y, plot) {
    if (this.#chart.form === "stems") return { words: this.#stemNear(t) };
    const level = (this.#chart.most * (plot.bottom - y)) / (plot.bottom - plot.top);
    const trace = cheapest(
      this.#traces.filter(({ points }) => points.get(0) <= t && t <= points.get(points.rows - 1)),
      ({ points }) => Math.abs(points.at(t, 1) - level),
    );
    if (!trace) return { words: "" };
    const kind = this.#kind();
    return {
      words: `${trace.name}: ${this.#amount(trace.points.at(t, 1))}`,
      choice: kind && { kind, id: trace.name },
    };
  }

  /** @returns {"vehicle" | "target" | undefined} what its traces are of, if they can be chosen */
  #kind() {
    const { subject } = this.#chart;
    return subject === "vehicle" || subject === "target" ? subject : undefined;
  }

  /**
   * @param {number} value
   * @returns {string}
   */
  #amount(value) {
    return `${Number(value.toFixed(1))}${this.#unit}`;
  }

  /**
   * @param {number} t
   * @returns {string}
   */
  #stemNear(t) {
    const [{ name, points, notes }] = this.#traces;
    const row = cheapest(
      [points.rowAt(t), points.rowAt(t) + 1].filter((near) => near >= 0 && near < points.rows),
      (near) => Math.abs(points.get(near) - t),
    );
    if (row === undefined) return "";
    return `${name} in ${this.#amount(points.get(row, 1))}: ${clipped(notes[row] ?? "", 70)}`;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Point[]} pixels
   * @param {number} floor the height of 0
   * @returns {void}
   */
  #trace(pen, pixels, floor) {
    const { form } = this.#chart;
    pen.beginPath();
    if (form === "area" && pixels.length) pen.moveTo(pixels[0].x, floor);
    for (const { x, y } of pixels) {
      if (form === "stems") pen.moveTo(x, floor);
      pen.lineTo(x, y);
    }
    if (form === "area" && pixels.length) pen.lineTo(pixels[pixels.length - 1].x, floor);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Point[]} pixels
   * @param {string} colour
   * @param {number} alpha
   * @returns {void}
   */
  #drawPeaks(pen, pixels, colour, alpha) {
    pen.fillStyle = colour;
    pen.globalAlpha = alpha;
    for (const { x, y } of peaksOf(pixels)) pen.fillRect(x - 1.25, y - 1.25, 2.5, 2.5);
    pen.globalAlpha = 1;
  }
}
