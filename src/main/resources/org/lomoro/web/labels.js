// Places names on the map, most important first, and leaves out those that would overlap.

import { colours, font } from "./palette.js";
import { clipped } from "./words.js";

/** @typedef {{x: number, y: number, text: string, colour: string, rank: number, key: string}} Label */

const LABEL_HEIGHT = 14;
const CELL_PX = 7;

export class Labeller {
  /**
   * The side that each label had last, which it keeps while it can so that it does not flicker.
   * @type {Map<string, number>}
   */
  #sides = new Map();

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {{width: number, height: number}} screen
   * @param {Label[]} labels those of a lower rank are placed first
   * @param {Point[]} symbols pixels to keep clear
   * @returns {void}
   */
  draw(pen, screen, labels, symbols) {
    const columns = Math.ceil(screen.width / CELL_PX) + 1;
    const taken = new Uint8Array(columns * (Math.ceil(screen.height / CELL_PX) + 1));
    const cells = (
      /** @type {number} */ left,
      /** @type {number} */ top,
      /** @type {number} */ wide,
      /** @type {number} */ high,
    ) => {
      const found = [];
      for (let row = Math.round(top / CELL_PX); row < Math.round((top + high) / CELL_PX); row++) {
        for (
          let column = Math.round(left / CELL_PX);
          column < Math.round((left + wide) / CELL_PX);
          column++
        )
          found.push(row * columns + column);
      }
      return found;
    };
    for (const { x, y } of symbols) for (const cell of cells(x - 7, y - 7, 14, 14)) taken[cell] = 1;
    pen.font = font(11.5, 600);
    pen.textAlign = "left";
    pen.lineWidth = 3.5;
    pen.strokeStyle = colours.ground;
    /** @type {Map<string, number>} */
    const sides = new Map();
    for (const label of labels.sort((a, b) => a.rank - b.rank)) {
      const text = clipped(label.text, 44);
      const wide = pen.measureText(text).width + 4;
      const spots = [
        [15, -7],
        [-13 - wide, -7],
        [-wide / 2, 15],
        [-wide / 2, -28],
      ].map(([right, down]) => [label.x + right, label.y + down]);
      const fits = (/** @type {number} */ side) => {
        const [left, top] = spots[side];
        const onScreen =
          left >= 0 && top >= 0 && left + wide < screen.width && top + LABEL_HEIGHT < screen.height;
        return onScreen && cells(left, top, wide, LABEL_HEIGHT).every((cell) => !taken[cell]);
      };
      const side =
        [this.#sides.get(label.key) ?? 0, 0, 1, 2, 3].find(fits) ?? (label.rank < 0 ? 0 : -1);
      if (side < 0) continue;
      const [left, top] = spots[side];
      for (const cell of cells(left, top, wide, LABEL_HEIGHT)) taken[cell] = 1;
      sides.set(label.key, side);
      pen.fillStyle = label.colour;
      pen.strokeText(text, left, top + LABEL_HEIGHT / 2);
      pen.fillText(text, left, top + LABEL_HEIGHT / 2);
    }
    this.#sides = sides;
  }
}
