// The land under the map: relief, buildings, and what can't be seen or flown.

import { colours, font, hatch, stroke } from "./palette.js";

/** @import { KeyEntry } from "./map-key.js" */
/** @import { Viewport } from "./viewport.js" */

const TUNNEL_DASH = [1, 4];

/** The tint of the highest ground. */
const DEEPEST_TINT = 0.45;

/** The heights of contours keep at least this far apart on screen. */
const HEIGHT_GAP_PX = 60;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number} alpha
 * @returns {void}
 */
function fillRings(pen, colour, alpha) {
  pen.fillStyle = colour;
  pen.globalAlpha = alpha;
  pen.fill("evenodd");
  pen.globalAlpha = 1;
}

/**
 * Greys the screen outside some rings, and leaves them in the pen's path with the screen's edge.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {number[][]} rings
 * @returns {void}
 */
export function shadeOutside(pen, view, rings) {
  view.outline(pen, rings);
  pen.rect(-9, -9, view.width + 18, view.height + 18);
  fillRings(pen, colours.muted, 0.12);
}

/**
 * Draws what lies under the roads.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Land} land
 * @returns {void}
 */
export function drawGround(pen, view, { contours, buildings }) {
  // Each band is filled once: filling each contour over the last costs a screenful for each.
  contours.forEach(({ rings }, index) => {
    view.outline(pen, [...rings, ...(contours[index + 1]?.rings ?? [])]);
    fillRings(pen, colours.relief, (DEEPEST_TINT * (index + 1)) / Math.max(6, contours.length));
    view.outline(pen, rings);
    stroke(pen, colours.relief, 1, { alpha: 0.4 });
  });
  for (const { rings } of buildings) {
    view.outline(pen, rings);
    fillRings(pen, colours.building, 1);
  }
}

/**
 * Draws what lies over the roads.
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Land} land
 * @param {number} roadPx
 * @returns {void}
 */
export function drawLimits(pen, view, land, roadPx) {
  for (const [lines, dash] of /** @type {[number[][], number[]][]} */ ([
    [land.tunnels, TUNNEL_DASH],
    [land.hidden_roads, []],
  ])) {
    pen.beginPath();
    for (const line of lines) view.trace(pen, line);
    stroke(pen, colours.unseen, Math.min(3, roadPx + 0.5), { dash });
  }
  if (land.unflyable.length) {
    view.outline(pen, land.unflyable.flat());
    hatch(pen, colours.target, view);
  }
  if (land.cover.length) {
    shadeOutside(pen, view, land.cover);
    stroke(pen, colours.target, 1.2, { alpha: 0.7 });
  }
  drawHeights(pen, view, land.contours);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Land["contours"]} contours
 * @returns {void}
 */
function drawHeights(pen, view, contours) {
  /** @type {Point[]} */
  const taken = [];
  pen.font = font(10);
  pen.textAlign = "center";
  pen.lineWidth = 2.5;
  pen.strokeStyle = colours.ground;
  pen.fillStyle = colours.relief;
  for (const { height_m: heightM, labels } of contours) {
    for (let i = 0; i < labels.length; i += 2) {
      const [x, y] = [view.x(labels[i]), view.y(labels[i + 1])];
      if (taken.some((at) => Math.hypot(at.x - x, at.y - y) < HEIGHT_GAP_PX)) continue;
      taken.push({ x, y });
      pen.strokeText(String(heightM), x, y);
      pen.fillText(String(heightM), x, y);
    }
  }
}

/**
 * @param {Land} land
 * @returns {KeyEntry[]} for whatever it has
 */
export function landKey(land) {
  /** @type {(paint: KeyEntry[1]) => KeyEntry[1]} */
  const patch = (paint) => (pen) => {
    pen.beginPath();
    pen.rect(4, 6, 16, 12);
    paint(pen);
  };
  /** @type {(dash: number[]) => KeyEntry[1]} */
  const unseen = (dash) => (pen) => {
    pen.beginPath();
    pen.moveTo(3, 12);
    pen.lineTo(21, 12);
    stroke(pen, colours.unseen, 2.5, { dash });
  };
  /** @type {[unknown[], ...KeyEntry][]} */
  const entries = [
    [
      land.contours,
      `contours every ${land.contour_step_m} m, above sea level`,
      patch((pen) => {
        fillRings(pen, colours.relief, DEEPEST_TINT / 2);
        stroke(pen, colours.relief, 1);
      }),
    ],
    [
      land.buildings,
      land.buildings_left_out ? "the tallest buildings" : "building",
      patch((pen) => fillRings(pen, colours.building, 1)),
    ],
    [land.tunnels, "tunnel", unseen(TUNNEL_DASH)],
    [land.hidden_roads, "hidden road", unseen([])],
    [
      land.unflyable,
      "can't be flown",
      patch((pen) => hatch(pen, colours.target, { width: 24, height: 24 })),
    ],
    [
      land.cover,
      "beyond the terrain",
      patch((pen) => {
        fillRings(pen, colours.muted, 0.12);
        stroke(pen, colours.target, 1.2, { alpha: 0.7 });
      }),
    ],
  ];
  return entries.filter(([things]) => things.length).map(([, label, draw]) => [label, draw]);
}
