// The key under the map, drawn with the map's own symbols.

import { ROUTE_DASH } from "./basemap.js";
import { el, freshContext } from "./dom.js";
import { landKey } from "./land.js";
import { colours, onThemeChange, stroke } from "./palette.js";
import { drawSite, drawTarget, drawVehicle } from "./symbols.js";

/** @typedef {[label: string, draw: (pen: CanvasRenderingContext2D) => void]} KeyEntry */

/**
 * @param {KeyEntry[]} entries each draws in a square of 24 pixels
 * @returns {HTMLElement}
 */
export function keyOf(entries) {
  return el(
    "div",
    "key",
    ...entries.map(([label, draw]) => {
      const canvas = el("canvas", "");
      const paint = () => draw(freshContext(canvas, 24, 24));
      paint();
      onThemeChange(paint);
      return el("span", "", canvas, label);
    }),
  );
}

/**
 * @param {keyof Palette} colour
 * @param {number} width
 * @param {number[]} [dash]
 * @param {number} [alpha]
 * @returns {KeyEntry[1]}
 */
export function lineSample(colour, width, dash = [], alpha = 1) {
  return (pen) => {
    pen.beginPath();
    pen.moveTo(3, 12);
    pen.lineTo(21, 12);
    stroke(pen, colours[colour], width, { dash, alpha });
  };
}

/**
 * @param {Scene} scene
 * @param {boolean} hasPatrol
 * @returns {HTMLElement}
 */
export function mapKey(scene, hasPatrol) {
  const target = { leftS: 2, revisitS: 3, watched: false, lost: false };
  /** @type {KeyEntry[]} */
  const entries = [
    ["vehicle", (pen) => drawVehicle(pen, 12, 12, { state: "travel", warning: "" }, 0.9)],
    ["watching", (pen) => drawVehicle(pen, 12, 12, { state: "monitor", warning: "" }, 0.9)],
    ["target, time left", (pen) => drawTarget(pen, 12, 12, target, 0.85)],
    ["overdue", (pen) => drawTarget(pen, 12, 13, { ...target, leftS: -1 }, 0.85)],
    ["station", (pen) => drawSite(pen, 12, 12, true, false)],
    ["depot", (pen) => drawSite(pen, 12, 12, false, false)],
    ["flight", lineSample("vehicle", 1.5, [6, 5])],
    ["look", lineSample("good", 4)],
    ["search", lineSample("target", 4)],
    ["return", lineSample("vehicle", 1.5, [1, 5])],
  ];
  if (hasPatrol) entries.splice(4, 0, ["may be here", lineSample("target", 8, [], 0.4)]);
  if (scene.sites.some((site) => site.route))
    entries.push(["station's route", lineSample("charge", 1.5, ROUTE_DASH)]);
  if (scene.no_fly.length) entries.push(["no-fly", lineSample("bad", 1.2)]);
  if (scene.keep_in.length) entries.push(["keep-in", lineSample("muted", 1.5, [10, 5, 2, 5])]);
  return keyOf([...entries, ...(scene.land ? landKey(scene.land) : [])]);
}
