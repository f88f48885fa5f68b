// Draws the report's chart of what each vehicle did when. Its bars come from RunCharts.java.

import { confine } from "./chart.js";
import { isChosen } from "./overlay.js";
import { colours, font } from "./palette.js";
import { Series } from "./series.js";
import { clipped } from "./words.js";

/** @import { Drawing, Plot } from "./chart.js" */
/** @import { KeyEntry } from "./map-key.js" */

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {BarKind} kind
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 * @returns {void}
 */
function drawBar(pen, kind, left, top, width, height) {
  pen.fillStyle = colours[kind.colour];
  pen.fillRect(left, top + kind.from * height, width, Math.max(1, (kind.to - kind.from) * height));
}

/** @implements {Drawing} */
export class BarDrawing {
  gutter = 78;
  #chart;
  #rows;
  #rowPx;

  /** @param {BarChartData} chart */
  constructor(chart) {
    this.#chart = chart;
    this.#rows = chart.rows.map(({ name, bars }) => ({ name, bars: new Series(bars, 4) }));
    const count = Math.max(1, chart.rows.length);
    this.#rowPx = Math.max(2, Math.min(24, Math.floor(560 / count)));
    this.height = count * this.#rowPx + 32;
  }

  /** @returns {KeyEntry[]} */
  key() {
    return this.#chart.kinds.map((kind) => [kind.name, (pen) => drawBar(pen, kind, 2, 5, 20, 14)]);
  }

  /** @returns {(string | number)[][]} */
  table() {
    const { columns, kinds, notes } = this.#chart;
    const rows = this.#rows.flatMap(({ name, bars }) =>
      bars
        .toRows()
        .map(([start, end, kind, note]) => [name, start, end, kinds[kind].name, notes[note]]),
    );
    return [columns, ...rows];
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Plot} plot
   * @param {Choice} choice
   * @returns {void}
   */
  draw(pen, plot, choice) {
    const rowPx = this.#rowPx;
    pen.textAlign = "right";
    this.#rows.forEach(({ name }, index) => {
      const top = plot.top + index * rowPx;
      const chosen = isChosen(choice, "vehicle", name);
      pen.fillStyle = chosen ? colours.vehicle : colours.muted;
      pen.globalAlpha = chosen ? 0.22 : 0.06 * ((index + 1) % 2);
      pen.fillRect(0, top, plot.right, rowPx);
      pen.globalAlpha = 1;
      pen.font = font(11, chosen ? 700 : 400);
      if (index % Math.ceil(12 / rowPx) === 0)
        pen.fillText(clipped(name, 11), plot.left - 6, top + rowPx / 2);
    });
    confine(pen, plot);
    pen.font = font(10, 600);
    pen.textAlign = "left";
    this.#rows.forEach(({ bars }, index) =>
      this.#drawRow(pen, plot, bars, plot.top + (index + 0.5) * rowPx, choice),
    );
  }

  /**
   * @param {number} t
   * @param {number} y
   * @param {Plot} plot
   * @returns {{words: string, choice?: Choice}}
   */
  read(t, y, plot) {
    const row = this.#rows[Math.floor((y - plot.top) / this.#rowPx)];
    if (!row) return { words: "" };
    const bar = row.bars.rowAt(t);
    const { kind, note } = this.#about(row.bars, bar);
    return {
      words: `${row.name}: ${t <= row.bars.get(bar, 1) ? `${kind.name} ${note}` : "idle"}`,
      choice: { kind: "vehicle", id: row.name },
    };
  }

  /**
   * @param {Series} bars
   * @param {number} bar
   * @returns {{kind: BarKind, note: string}}
   */
  #about(bars, bar) {
    return { kind: this.#chart.kinds[bars.get(bar, 2)], note: this.#chart.notes[bars.get(bar, 3)] };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Plot} plot
   * @param {Series} bars
   * @param {number} middle
   * @param {Choice} choice
   * @returns {void}
   */
  #drawRow(pen, plot, bars, middle, choice) {
    const barPx = Math.max(1.5, this.#rowPx * 0.72);
    for (let bar = Math.max(0, bars.rowAt(plot.fromS)); bars.get(bar) <= plot.toS; bar++) {
      const { kind, note } = this.#about(bars, bar);
      const left = Math.max(plot.left, plot.x(bars.get(bar)));
      const width = Math.min(plot.right, plot.x(bars.get(bar, 1))) - left;
      if (width <= 0) continue;
      pen.globalAlpha = choice?.kind === "target" && note !== choice.id ? 0.25 : 1;
      drawBar(pen, kind, left, middle - barPx / 2, width > 6 && note ? width - 0.5 : width, barPx);
      if (note && barPx >= 11 && width > 30 && pen.measureText(note).width < width - 6) {
        pen.fillStyle = colours.panel;
        pen.fillText(note, left + 3, middle + 0.5);
      }
    }
    pen.globalAlpha = 1;
  }
}
