// What stands still on the map: the land, fences, roads, pads and the scale.

import { drawGround, drawLimits, shadeOutside } from "./land.js";
import { colours, fill, font, hatch, stroke } from "./palette.js";
import { circle } from "./symbols.js";
import { roundStep } from "./words.js";

/** @import { Viewport } from "./viewport.js" */

export const ROUTE_DASH = [2, 4];

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Scene} scene
 * @returns {void}
 */
export function drawBasemap(pen, view, scene) {
  const widthPx = Math.min(9, Math.max(1.5, 6 * view.scale));
  if (scene.land) drawGround(pen, view, scene.land);
  pen.beginPath();
  for (const road of scene.roads) view.trace(pen, road.line);
  stroke(pen, colours["road-edge"], widthPx + 2);
  stroke(pen, colours.road, widthPx);
  drawOneWayArrows(pen, view, scene);
  if (scene.land) drawLimits(pen, view, scene.land, widthPx);
  drawFences(pen, view, scene);
  for (const site of scene.sites) {
    if (site.route) drawRoute(pen, view, site.route);
    else drawPads(pen, view, site);
  }
  drawScale(pen, view);
}

/**
 * A moving station's round, with a ring at each stop.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {number[]} stops
 * @returns {void}
 */
function drawRoute(pen, view, stops) {
  pen.beginPath();
  view.trace(pen, stops);
  // There and back would fill in the dashes.
  if (stops.length > 4) pen.closePath();
  stroke(pen, colours.charge, 1.5, { dash: ROUTE_DASH });
  for (let i = 0; i < stops.length; i += 2) {
    circle(pen, view.x(stops[i]), view.y(stops[i + 1]), 4.5);
    fill(pen, colours.panel);
    stroke(pen, colours.charge, 1.5);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Scene} scene
 * @returns {void}
 */
function drawOneWayArrows(pen, view, scene) {
  pen.beginPath();
  for (const { line } of scene.roads.filter((road) => road.one_way)) {
    const i = 2 * Math.floor((line.length / 2 - 1) / 2);
    if (
      i + 3 >= line.length ||
      Math.hypot(line[0] - line[line.length - 2], line[1] - line[line.length - 1]) * view.scale < 50
    )
      continue;
    const [x, y] = [view.x((line[i] + line[i + 2]) / 2), view.y((line[i + 1] + line[i + 3]) / 2)];
    const heading = Math.atan2(line[i + 1] - line[i + 3], line[i + 2] - line[i]);
    pen.moveTo(x - 4 * Math.cos(heading - 0.6), y - 4 * Math.sin(heading - 0.6));
    pen.lineTo(x, y);
    pen.lineTo(x - 4 * Math.cos(heading + 0.6), y - 4 * Math.sin(heading + 0.6));
  }
  stroke(pen, colours.muted, 1, { alpha: 0.7 });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Scene} scene
 * @returns {void}
 */
function drawFences(pen, view, scene) {
  if (scene.keep_in.length) {
    shadeOutside(pen, view, [scene.keep_in]);
    stroke(pen, colours.muted, 1.5, { dash: [10, 5, 2, 5] });
  }
  for (const zone of scene.no_fly) {
    view.outline(pen, [zone]);
    hatch(pen, colours.bad, view);
  }
}

/**
 * @param {Viewport} view
 * @param {Site} site
 * @returns {boolean} whether the site is large enough on screen for its pads to be told apart
 */
export function showsPads(view, site) {
  return (
    site.pads.some((pad) => pad.x !== site.x || pad.y !== site.y) &&
    (site.radius_m * view.scale) / Math.sqrt(site.pads.length) > 10
  );
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Site} site
 * @returns {void}
 */
export function drawPads(pen, view, site) {
  if (!showsPads(view, site)) return;
  const colour = site.charges ? colours.charge : colours.muted;
  pen.beginPath();
  pen.arc(view.x(site.x), view.y(site.y), site.radius_m * view.scale, 0, 2 * Math.PI);
  fill(pen, colour, 0.08);
  const half = Math.max(4, 0.9 * view.scale);
  pen.beginPath();
  for (const pad of site.pads)
    pen.roundRect(view.x(pad.x) - half, view.y(pad.y) - half, 2 * half, 2 * half, 2);
  fill(pen, colours.panel);
  stroke(pen, colour, 1.2);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @returns {void}
 */
function drawScale(pen, view) {
  const metres = roundStep(50 / view.scale);
  const [right, y] = [view.width - 14, view.height - 12];
  const left = right - metres * view.scale;
  pen.beginPath();
  pen.moveTo(left, y - 4);
  pen.lineTo(left, y);
  pen.lineTo(right, y);
  pen.lineTo(right, y - 4);
  stroke(pen, colours.muted, 1.2);
  pen.font = font(11);
  pen.fillStyle = colours.muted;
  pen.textAlign = "center";
  pen.fillText(
    metres >= 1000 ? `${metres / 1000} km` : `${Number(metres.toPrecision(1))} m`,
    (left + right) / 2,
    y - 10,
  );
}
