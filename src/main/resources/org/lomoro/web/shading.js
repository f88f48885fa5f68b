// Shades the roads where patrolled targets may be.

import { el, freshContext } from "./dom.js";
import { colours, stroke } from "./palette.js";

/** @import { Viewport } from "./viewport.js" */

/** Each shade begins at a chance of finding the target within one sensor's width. */
const SHADES = [
  { least: 0, alpha: 0.2 },
  { least: 0.1, alpha: 0.35 },
  { least: 0.25, alpha: 0.55 },
  { least: 0.6, alpha: 0.8 },
];

/** While one target is chosen, the others' shading fades to this share. */
const UNCHOSEN_SHADE = 0.3;

/**
 * @param {number[]} line a flat list of x and y
 * @param {number} fromM
 * @param {number} toM
 * @returns {number[]} the part between those distances along it
 */
function partOfLine(line, fromM, toM) {
  const piece = [];
  for (let i = 2, alongM = 0; i < line.length && alongM < toM; i += 2) {
    const [x, y] = [line[i - 2], line[i - 1]];
    const [eastM, northM] = [line[i] - x, line[i + 1] - y];
    const lengthM = Math.hypot(eastM, northM);
    if (lengthM > 0 && alongM + lengthM > fromM) {
      for (const atM of piece.length ? [toM] : [fromM, toM]) {
        const share = Math.min(1, Math.max(0, (atM - alongM) / lengthM));
        piece.push(x + share * eastM, y + share * northM);
      }
    }
    alongM += lengthM;
  }
  return piece;
}

/** A layer of its own, since beliefs change far less often than the map is drawn. */
export class Shading {
  canvas = el("canvas", "shading");
  /** @type {unknown[]} */
  #drawn = [];
  /**
   * A belief lasts for many frames, so its lines are found once.
   * @type {WeakMap<number[], number[][][]>}
   */
  #found = new WeakMap();
  #view;
  #scene;
  #widthM;

  /**
   * @param {Viewport} view
   * @param {Scene} scene
   */
  constructor(view, scene) {
    this.#view = view;
    this.#scene = scene;
    this.#widthM = 2 * Math.min(...scene.vehicles.map((craft) => craft.sensor_range_m));
  }

  /**
   * @param {TargetMark[]} targets
   * @param {TargetMark | undefined} chosen
   * @param {boolean} moved whether the view or the theme has changed
   * @returns {void}
   */
  draw(targets, chosen, moved) {
    const wanted = [chosen?.id, ...targets.map((target) => target.patrol?.stretches)];
    const same =
      wanted.length === this.#drawn.length && wanted.every((each, i) => each === this.#drawn[i]);
    if (same && !moved) return;
    this.#drawn = wanted;
    const pen = freshContext(this.canvas, this.#view.width, this.#view.height);
    const others = targets.filter((target) => target !== chosen);
    this.#drawTogether(pen, others, chosen?.patrol ? UNCHOSEN_SHADE : 1);
    if (chosen) this.#drawTogether(pen, [chosen], 1);
  }

  /**
   * One path for each shade, so that a crowd costs four strokes and does not paint the map solid.
   * @param {CanvasRenderingContext2D} pen
   * @param {TargetMark[]} targets
   * @param {number} strength
   * @returns {void}
   */
  #drawTogether(pen, targets, strength) {
    const beliefs = targets.flatMap(({ patrol }) =>
      patrol ? [this.#lines(patrol.stretches)] : [],
    );
    if (!beliefs.length) return;
    const widthPx = Math.min(14, Math.max(5, 12 * this.#view.scale));
    SHADES.forEach(({ alpha }, level) => {
      pen.beginPath();
      for (const belief of beliefs) for (const line of belief[level]) this.#view.trace(pen, line);
      stroke(pen, colours.target, widthPx, { alpha: alpha * strength });
    });
  }

  /**
   * @param {number[]} stretches
   * @returns {number[][][]} the lines of each shade
   */
  #lines(stretches) {
    let lines = this.#found.get(stretches);
    if (lines) return lines;
    lines = SHADES.map(() => /** @type {number[][]} */ ([]));
    for (let i = 0; i + 3 < stretches.length; i += 4) {
      const [road, fromM, toM, chance] = stretches.slice(i, i + 4);
      const inView = (chance * this.#widthM) / (toM - fromM);
      const level = SHADES.filter(({ least }) => least > 0 && inView >= least).length;
      lines[level].push(partOfLine(this.#scene.roads[road]?.line ?? [], fromM, toM));
    }
    this.#found.set(stretches, lines);
    return lines;
  }
}
