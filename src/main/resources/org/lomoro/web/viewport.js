// Which part of the map is on screen, and the gestures that change it.

const FIT_MARGIN_PX = 44;
const TAP_PX = 6;

export class Viewport {
  width = 1;
  height = 1;
  /** Pixels for each metre. */
  scale = 1;
  /** Whether it shows the whole map, and should go on doing so when it is resized. */
  fitted = true;
  #centre = { x: 0, y: 0 };
  #fitScale = 1;
  #bounds = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };

  /** @param {Scene} scene */
  constructor(scene) {
    const bounds = this.#bounds;
    for (const line of [
      ...scene.roads.map((road) => road.line),
      ...scene.sites.map((site) => site.route ?? [site.x, site.y]),
    ]) {
      for (let i = 0; i < line.length; i += 2) {
        bounds.west = Math.min(bounds.west, line[i]);
        bounds.east = Math.max(bounds.east, line[i]);
        bounds.south = Math.min(bounds.south, line[i + 1]);
        bounds.north = Math.max(bounds.north, line[i + 1]);
      }
    }
  }

  /**
   * @param {number} width
   * @param {number} height
   * @returns {void}
   */
  resize(width, height) {
    [this.width, this.height] = [width, height];
    const { west, east, south, north } = this.#bounds;
    const room = (/** @type {number} */ pixels) => Math.max(1, pixels - 2 * FIT_MARGIN_PX);
    this.#fitScale = Math.min(
      room(width) / Math.max(1, east - west),
      room(height) / Math.max(1, north - south),
    );
    if (this.fitted) this.fit();
  }

  /** @returns {void} */
  fit() {
    const { west, east, south, north } = this.#bounds;
    this.#centre = { x: (west + east) / 2, y: (south + north) / 2 };
    this.scale = this.#fitScale;
    this.fitted = true;
  }

  /**
   * @param {number} eastM
   * @returns {number}
   */
  x(eastM) {
    return this.width / 2 + (eastM - this.#centre.x) * this.scale;
  }

  /**
   * @param {number} northM
   * @returns {number}
   */
  y(northM) {
    return this.height / 2 - (northM - this.#centre.y) * this.scale;
  }

  /**
   * @param {Point} place
   * @param {number} [marginPx] how far off screen still counts
   * @returns {boolean}
   */
  shows(place, marginPx = 20) {
    const [x, y] = [this.x(place.x), this.y(place.y)];
    return (
      x > -marginPx && x < this.width + marginPx && y > -marginPx && y < this.height + marginPx
    );
  }

  /**
   * @param {Point} pixel
   * @returns {Point}
   */
  toMap(pixel) {
    return {
      x: this.#centre.x + (pixel.x - this.width / 2) / this.scale,
      y: this.#centre.y - (pixel.y - this.height / 2) / this.scale,
    };
  }

  /**
   * @param {number} rightPx
   * @param {number} downPx
   * @returns {void}
   */
  pan(rightPx, downPx) {
    this.centreOn({
      x: this.#centre.x - rightPx / this.scale,
      y: this.#centre.y + downPx / this.scale,
    });
  }

  /**
   * @param {Point} place
   * @returns {void}
   */
  centreOn(place) {
    this.#centre = { x: place.x, y: place.y };
    this.fitted = false;
  }

  /**
   * @param {number} factor
   * @param {Point} [pixel] the pixel that stays put
   * @returns {void}
   */
  zoom(factor, pixel = { x: this.width / 2, y: this.height / 2 }) {
    const place = this.toMap(pixel);
    this.scale = Math.min(
      Math.max(this.scale * factor, this.#fitScale / 4),
      Math.max(60, 8 * this.#fitScale),
    );
    this.pan(pixel.x - this.x(place.x), pixel.y - this.y(place.y));
  }

  /**
   * Adds a line on the map to the pen's path.
   * @param {CanvasRenderingContext2D} pen
   * @param {number[]} line
   * @returns {void}
   */
  trace(pen, line) {
    pen.moveTo(this.x(line[0]), this.y(line[1]));
    for (let i = 2; i < line.length; i += 2) pen.lineTo(this.x(line[i]), this.y(line[i + 1]));
  }

  /**
   * Makes the pen's path of these rings on the map.
   * @param {CanvasRenderingContext2D} pen
   * @param {number[][]} rings
   * @returns {void}
   */
  outline(pen, rings) {
    pen.beginPath();
    for (const ring of rings) {
      this.trace(pen, ring);
      pen.closePath();
    }
  }
}

/**
 * Dragging, pinching, the wheel and the keys.
 * @param {HTMLElement} surface
 * @param {Viewport} view
 * @param {{moved: () => void, tapped: (pixel: Point) => void, ownsWheel: boolean}} handlers
 *     unless it owns the wheel, the page scrolls until the map is clicked
 * @returns {void}
 */
export function attachGestures(surface, view, { moved, tapped, ownsWheel }) {
  /** @type {Map<number, Point>} */
  const fingers = new Map();
  let draggedPx = 0;
  const pixelOf = (/** @type {MouseEvent} */ event) => ({ x: event.offsetX, y: event.offsetY });
  const apart = (/** @type {Point} */ a, /** @type {Point} */ b) =>
    Math.hypot(a.x - b.x, a.y - b.y);

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, pixelOf(event));
    draggedPx = fingers.size > 1 ? Infinity : 0;
  });
  surface.addEventListener("pointermove", (event) => {
    const [before, now] = [fingers.get(event.pointerId), pixelOf(event)];
    if (!before) return;
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    fingers.set(event.pointerId, now);
    draggedPx += apart(before, now);
    if (draggedPx < TAP_PX) return;
    view.pan((now.x - before.x) / fingers.size, (now.y - before.y) / fingers.size);
    if (other)
      view.zoom(apart(now, other) / Math.max(1, apart(before, other)), {
        x: (now.x + other.x) / 2,
        y: (now.y + other.y) / 2,
      });
    moved();
  });
  surface.addEventListener("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && draggedPx < TAP_PX) tapped(pixelOf(event));
  });
  surface.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  surface.addEventListener(
    "wheel",
    (event) => {
      if (!ownsWheel && !event.ctrlKey && document.activeElement !== surface) return;
      event.preventDefault();
      view.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), pixelOf(event));
      moved();
    },
    { passive: false },
  );
  surface.addEventListener("keydown", (event) => {
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = {
      ArrowLeft: () => view.pan(60, 0),
      ArrowRight: () => view.pan(-60, 0),
      ArrowUp: () => view.pan(0, 60),
      ArrowDown: () => view.pan(0, -60),
      "+": () => view.zoom(1.5),
      "=": () => view.zoom(1.5),
      "-": () => view.zoom(1 / 1.5),
      0: () => view.fit(),
    };
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
    moved();
  });
}
