// A chart over mission time. A click seeks, a drag zooms, and pointing reads values off it.

import { el, freshContext, setText } from "./dom.js";
import { colours, font, onThemeChange, stroke } from "./palette.js";
import { clock, roundStep } from "./words.js";

/**
 * The area inside a chart's axes.
 * @typedef {{left: number, right: number, top: number, bottom: number, fromS: number, toS: number, x: (t: number) => number}} Plot
 */

/**
 * @typedef {object} Drawing
 * @property {number} height in pixels
 * @property {number} gutter the room for labels on the left
 * @property {() => import("./map-key.js").KeyEntry[]} key
 * @property {() => (string | number)[][]} table its data, under a row of headings
 * @property {(pen: CanvasRenderingContext2D, plot: Plot, choice: Choice) => void} draw
 * @property {(t: number, y: number, plot: Plot) => {words: string, choice?: Choice}} read
 */

/** @typedef {{seek: (t: number) => void, zoom: (fromS: number, toS: number) => void, choose: (choice: Choice) => void}} ChartEvents */

const TIME_STEPS_S = [
  0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400,
];
const DRAG_PX = 8;

export class Chart {
  #canvas = el("canvas", "");
  #cursor = el("div", "cursor");
  #brush = el("div", "brush");
  #tip = el("div", "tip");
  #range = { fromS: 0, toS: 1 };
  /** @type {Choice} */
  #choice = null;
  #nowS = 0;
  #width = 1;
  #drawing;

  /**
   * @param {HTMLElement} host
   * @param {Drawing} drawing
   * @param {ChartEvents} events
   */
  constructor(host, drawing, events) {
    this.#drawing = drawing;
    this.#brush.hidden = this.#tip.hidden = true;
    host.style.height = `${drawing.height}px`;
    host.append(this.#canvas, this.#cursor, this.#brush, this.#tip);
    this.#listen(events);
    new ResizeObserver(() => {
      this.#width = host.clientWidth;
      this.#draw();
    }).observe(host);
    onThemeChange(() => this.#draw());
  }

  /**
   * @param {{fromS: number, toS: number}} range
   * @param {Choice} choice
   * @returns {void}
   */
  show(range, choice) {
    this.#range = range;
    this.#choice = choice;
    this.#draw();
  }

  /**
   * @param {number} t
   * @returns {void}
   */
  moveCursor(t) {
    this.#nowS = t;
    this.#cursor.hidden = t < this.#range.fromS || t > this.#range.toS;
    this.#cursor.style.transform = `translateX(${this.#plot().x(t)}px)`;
  }

  /** @returns {Plot} */
  #plot() {
    const { fromS, toS } = this.#range;
    const [left, right] = [this.#drawing.gutter, this.#width - 10];
    return {
      left,
      right,
      top: 8,
      bottom: this.#drawing.height - 22,
      fromS,
      toS,
      x: (t) => left + ((t - fromS) / (toS - fromS)) * (right - left),
    };
  }

  /** @returns {void} */
  #draw() {
    const plot = this.#plot();
    if (plot.right <= plot.left) return;
    const pen = freshContext(this.#canvas, this.#width, this.#drawing.height);
    const roughS = ((plot.toS - plot.fromS) * 70) / (plot.right - plot.left);
    const stepS = TIME_STEPS_S.find((step) => step >= roughS) ?? 86400 * roundStep(roughS / 86400);
    pen.font = font(11);
    pen.fillStyle = colours.muted;
    pen.beginPath();
    for (let t = Math.ceil(plot.fromS / stepS) * stepS; t <= plot.toS; t += stepS) {
      pen.moveTo(plot.x(t), plot.bottom);
      pen.lineTo(plot.x(t), plot.bottom + 4);
      pen.textAlign = plot.x(t) > plot.right - 16 ? "right" : "center";
      pen.fillText(clock(t, stepS < 1 ? 1 : 0), plot.x(t), plot.bottom + 14);
    }
    stroke(pen, colours.muted, 1, { alpha: 0.6 });
    pen.save();
    this.#drawing.draw(pen, plot, this.#choice);
    pen.restore();
    this.moveCursor(this.#nowS);
  }

  /**
   * @param {ChartEvents} events
   * @returns {void}
   */
  #listen(events) {
    let downX = NaN;
    const timeAt = (/** @type {number} */ x) => {
      const { left, right, fromS, toS } = this.#plot();
      return fromS + Math.min(1, Math.max(0, (x - left) / (right - left))) * (toS - fromS);
    };
    const release = () => {
      downX = NaN;
      this.#brush.hidden = this.#tip.hidden = true;
    };
    this.#canvas.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      downX = event.offsetX;
      this.#canvas.setPointerCapture(event.pointerId);
    });
    this.#canvas.addEventListener("pointermove", ({ offsetX: x, offsetY: y }) => {
      this.#brush.hidden = !(Math.abs(x - downX) > DRAG_PX);
      Object.assign(this.#brush.style, {
        left: `${Math.min(x, downX)}px`,
        width: `${Math.abs(x - downX)}px`,
      });
      this.#tip.hidden = false;
      setText(
        this.#tip,
        `${clock(timeAt(x))}  ${this.#drawing.read(timeAt(x), y, this.#plot()).words}`,
      );
      const left = Math.max(0, Math.min(x + 12, this.#width - this.#tip.offsetWidth));
      Object.assign(this.#tip.style, { left: `${left}px`, top: `${y - 34}px` });
    });
    this.#canvas.addEventListener("pointerup", ({ offsetX: x, offsetY: y }) => {
      if (Math.abs(x - downX) > DRAG_PX) {
        events.zoom(timeAt(Math.min(x, downX)), timeAt(Math.max(x, downX)));
      } else if (!Number.isNaN(downX)) {
        const { choice } = this.#drawing.read(timeAt(x), y, this.#plot());
        if (choice) events.choose(choice);
        if (x >= this.#plot().left) events.seek(timeAt(x));
      }
      release();
    });
    this.#canvas.addEventListener("pointerleave", release);
    this.#canvas.addEventListener("pointercancel", release);
  }
}

/**
 * Draws grid lines and their labels from 0 up, and then confines the pen to the plot.
 * @param {CanvasRenderingContext2D} pen
 * @param {Plot} plot
 * @param {{most: number, step: number, unit: string}} axis
 * @returns {(value: number) => number} the height of a value, in pixels
 */
export function valueAxis(pen, plot, { most, step, unit }) {
  const y = (/** @type {number} */ value) =>
    plot.bottom - (value / most) * (plot.bottom - plot.top);
  pen.textAlign = "right";
  pen.beginPath();
  for (let value = 0; value <= most; value += step) {
    pen.moveTo(plot.left, Math.round(y(value)) + 0.5);
    pen.lineTo(plot.right, Math.round(y(value)) + 0.5);
    pen.fillText(`${Number(value.toPrecision(6))}${unit}`, plot.left - 6, y(value));
  }
  stroke(pen, colours.line, 1);
  confine(pen, plot);
  return y;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Plot} plot
 * @returns {void}
 */
export function confine(pen, plot) {
  pen.beginPath();
  pen.rect(plot.left, 0, plot.right - plot.left, plot.bottom + 1);
  pen.clip();
}

/**
 * Draws a dashed level across the plot.
 * @param {CanvasRenderingContext2D} pen
 * @param {Plot} plot
 * @param {number} y
 * @param {string} colour
 * @returns {void}
 */
export function drawLevel(pen, plot, y, colour) {
  pen.beginPath();
  pen.moveTo(plot.left, y);
  pen.lineTo(plot.right, y);
  stroke(pen, colour, 1.3, { dash: [6, 5] });
}
