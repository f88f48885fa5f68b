// The style sheet's colours and type, for drawing on canvases.

const COLOUR_NAMES = [
  "ink",
  "muted",
  "line",
  "panel",
  "ground",
  "road",
  "road-edge",
  "relief",
  "building",
  "unseen",
  "vehicle",
  "target",
  "good",
  "bad",
  "charge",
  "wait",
];

/** @returns {Palette} */
function readPalette() {
  const style = getComputedStyle(document.documentElement);
  return /** @type {Palette} */ (
    Object.fromEntries(
      COLOUR_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
    )
  );
}

export const colours = readPalette();

/**
 * @param {number} size
 * @param {number} [weight]
 * @returns {string}
 */
export function font(size, weight = 400) {
  return `${weight} ${size}px system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif`;
}

/**
 * Calls back when the system switches between light and dark.
 * @param {() => void} redraw
 * @returns {void}
 */
export function onThemeChange(redraw) {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    Object.assign(colours, readPalette());
    redraw();
  });
}

/**
 * Strokes the pen's path.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number} width
 * @param {{dash?: number[], alpha?: number}} [style]
 * @returns {void}
 */
export function stroke(pen, colour, width, { dash = [], alpha = 1 } = {}) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.globalAlpha = alpha;
  if (dash.length) pen.setLineDash(dash);
  pen.stroke();
  if (dash.length) pen.setLineDash([]);
  pen.globalAlpha = 1;
}

/**
 * Fills the pen's path.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number} [alpha]
 * @returns {void}
 */
export function fill(pen, colour, alpha = 1) {
  pen.fillStyle = colour;
  pen.globalAlpha = alpha;
  pen.fill();
  pen.globalAlpha = 1;
}

/**
 * Marks the inside of the pen's path as forbidden: tinted, edged and striped. Rings may be holes.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {{width: number, height: number}} screen
 * @returns {void}
 */
export function hatch(pen, colour, { width, height }) {
  stroke(pen, colour, 1.2, { alpha: 0.7 });
  pen.save();
  pen.clip("evenodd");
  pen.beginPath();
  pen.rect(0, 0, width, height);
  fill(pen, colour, 0.06);
  pen.beginPath();
  for (let x = -height; x < width; x += 7) {
    pen.moveTo(x, height);
    pen.lineTo(x + height, 0);
  }
  stroke(pen, colour, 1, { alpha: 0.3 });
  pen.restore();
}
