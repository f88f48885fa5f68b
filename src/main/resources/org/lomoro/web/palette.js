// The style sheet's colours and type, for drawing on canvases.

const COLOUR_NAMES = [
  "ink",
  "muted",
  "line",
  "panel",
  "ground",
  "road",
  "road-edge",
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
