// The map's symbols, in pixels. Each differs from the others in shape as well as in colour.

import { colours, fill, font, stroke } from "./palette.js";
import { isAirborne, needsAttention } from "./words.js";

/** By then a walker is far from its tag's fix. */
const FIX_FADES_S = 60;

/**
 * Begins a path with a circle.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 * @returns {void}
 */
export function circle(pen, x, y, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/**
 * Adds a diagonal cross to the path.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} arm
 * @returns {void}
 */
export function cross(pen, x, y, arm) {
  pen.moveTo(x - arm, y - arm);
  pen.lineTo(x + arm, y + arm);
  pen.moveTo(x - arm, y + arm);
  pen.lineTo(x + arm, y - arm);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {string} letter
 * @param {string} colour
 * @param {number} size
 * @returns {void}
 */
function drawLetter(pen, x, y, letter, colour, size) {
  pen.font = font(size, 700);
  pen.textAlign = "center";
  pen.fillStyle = colour;
  pen.fillText(letter, x, y + 0.5);
}

/**
 * A quadrotor in the air, a dot on the ground, and a cross once it has failed.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {Pick<VehicleMark, "state" | "warning">} vehicle
 * @param {number} size 1 for full size
 * @returns {void}
 */
export function drawVehicle(pen, x, y, vehicle, size) {
  if (vehicle.state === "failed") {
    pen.beginPath();
    cross(pen, x, y, 5.5);
    stroke(pen, colours.panel, 6);
    stroke(pen, colours.bad, 3);
  } else if (isAirborne(vehicle.state)) {
    const [arm, rotor] = [5 * size, 3.3 * size];
    const colour = vehicle.warning ? colours.bad : colours.vehicle;
    pen.beginPath();
    cross(pen, x, y, arm);
    stroke(pen, colour, 2.2 * size);
    pen.beginPath();
    for (const [right, down] of [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ]) {
      pen.moveTo(x + right * arm + rotor, y + down * arm);
      pen.arc(x + right * arm, y + down * arm, rotor, 0, 2 * Math.PI);
    }
    fill(pen, vehicle.state === "monitor" ? colour : colours.panel);
    stroke(pen, colour, 1.5 * size);
    if (vehicle.warning) drawLetter(pen, x, y - 15 * size, "!", colours.bad, 13);
  } else {
    circle(pen, x, y, 3);
    fill(pen, vehicle.state === "idle" ? colours.muted : colours.vehicle);
  }
}

/**
 * A diamond in a ring that empties as its revisit comes due; a triangle once that is overdue.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {Pick<TargetMark, "leftS" | "revisitS" | "watched" | "lost">} target
 * @param {number} size 1 for full size
 * @returns {void}
 */
export function drawTarget(pen, x, y, target, size) {
  const radius = 10 * size;
  if (target.lost) {
    circle(pen, x, y, 9);
    fill(pen, colours.panel);
    stroke(pen, colours.bad, 2, { dash: [3, 4] });
    drawLetter(pen, x, y, "?", colours.bad, 12);
    return;
  }
  if (needsAttention(target)) {
    pen.beginPath();
    pen.moveTo(x, y - 11);
    pen.lineTo(x + 10, y + 7);
    pen.lineTo(x - 10, y + 7);
    pen.closePath();
    stroke(pen, colours.panel, 3);
    fill(pen, colours.bad);
    drawLetter(pen, x, y + 1, "!", colours.panel, 11);
    return;
  }
  const share =
    target.watched || !Number.isFinite(target.leftS)
      ? 1
      : Math.min(1, Math.max(0, target.leftS / target.revisitS));
  const colour = target.watched ? colours.good : colours.target;
  circle(pen, x, y, radius);
  fill(pen, colours.panel, 0.85);
  stroke(pen, colour, 1, { alpha: 0.4 });
  pen.beginPath();
  pen.arc(x, y, radius, -Math.PI / 2, (2 * share - 0.5) * Math.PI);
  stroke(pen, colour, 2.6 * size);
  const half = 5.2 * size;
  pen.beginPath();
  pen.moveTo(x, y - half);
  pen.lineTo(x + half, y);
  pen.lineTo(x, y + half);
  pen.lineTo(x - half, y);
  fill(pen, colour);
}

/**
 * A square with a bolt for a station, or an H for the depot; struck through while it is closed.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {boolean} charges
 * @param {boolean} closed
 * @returns {void}
 */
export function drawSite(pen, x, y, charges, closed) {
  pen.beginPath();
  pen.roundRect(x - 9, y - 9, 18, 18, 4);
  stroke(pen, colours.panel, 3);
  fill(pen, charges && !closed ? colours.charge : colours.muted);
  if (charges) {
    pen.beginPath();
    for (const [right, down] of [
      [1.5, -6.5],
      [-4, 1],
      [-0.5, 1],
      [-1.5, 6.5],
      [4, -1],
      [0.5, -1],
    ])
      pen.lineTo(x + right, y + down);
    fill(pen, colours.panel);
  } else {
    drawLetter(pen, x, y, "H", colours.panel, 12);
  }
  if (closed) {
    pen.beginPath();
    cross(pen, x, y, 10);
    stroke(pen, colours.bad, 2.5);
  }
}

/**
 * A dashed square, which goes round a target that is off the road.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @returns {void}
 */
export function drawOffRoad(pen, x, y) {
  pen.beginPath();
  pen.rect(x - 14, y - 14, 28, 28);
  stroke(pen, colours.target, 1.5, { dash: [4, 3] });
}

/**
 * An upright cross for a tag's fix, which fades as the fix ages.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} x
 * @param {number} y
 * @param {number} ageS
 * @returns {void}
 */
export function drawFix(pen, x, y, ageS) {
  pen.beginPath();
  pen.moveTo(x - 5, y);
  pen.lineTo(x + 5, y);
  pen.moveTo(x, y - 5);
  pen.lineTo(x, y + 5);
  stroke(pen, colours.ink, 1.8, { alpha: Math.max(0, 1 - ageS / FIX_FADES_S) });
}
