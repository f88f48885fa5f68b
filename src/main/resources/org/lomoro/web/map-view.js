// The map that the report and the live page share.

import { drawBasemap } from "./basemap.js";
import { button, el, freshContext } from "./dom.js";
import { mapKey } from "./map-key.js";
import { chosenMark, isChosen, Overlay } from "./overlay.js";
import { onThemeChange } from "./palette.js";
import { Shading } from "./shading.js";
import { attachGestures, Viewport } from "./viewport.js";

const PICK_PX = 22;

export class MapView {
  /**
   * While it is set, a tap gives it a place instead of choosing a vehicle or target.
   * @type {((place: Point) => void) | null}
   */
  onPlace = null;
  #base = el("canvas", "");
  #top = el("canvas", "surface");
  #baseIsStale = true;
  #pending = false;
  /** @type {Picture | null} */
  #picture = null;
  /** @type {Choice} */
  #choice = null;
  #scene;
  #view;
  #overlay;
  #shading;

  /**
   * @param {HTMLElement} host
   * @param {Scene} scene
   * @param {{choose: (choice: Choice) => void, ownsWheel: boolean, hasPatrol: boolean, tools?: Node[]}} options
   */
  constructor(host, scene, { choose, ownsWheel, hasPatrol, tools = [] }) {
    this.#scene = scene;
    this.#view = new Viewport(scene);
    this.#overlay = new Overlay(this.#view, scene);
    this.#top.tabIndex = 0;
    this.#top.setAttribute("role", "img");
    this.#top.setAttribute(
      "aria-label",
      "Map. Arrow keys pan, plus and minus zoom. The lists beside it hold the same facts.",
    );
    host.prepend(this.#base, this.#top, this.#zoomTools());
    this.#shading = hasPatrol ? new Shading(this.#view, scene) : null;
    if (this.#shading) this.#base.after(this.#shading.canvas);
    const allTools = el("div", "tools", this.#layerTools(hasPatrol), ...tools);
    host.after(el("footer", "", allTools, mapKey(scene, hasPatrol)));
    const moved = () => this.#redraw(true);
    attachGestures(this.#top, this.#view, {
      moved,
      ownsWheel,
      tapped: (pixel) =>
        this.onPlace ? this.onPlace(this.#view.toMap(pixel)) : choose(this.#pick(pixel)),
    });
    new ResizeObserver(() => {
      this.#view.resize(host.clientWidth, host.clientHeight);
      moved();
    }).observe(host);
    this.#view.resize(host.clientWidth, host.clientHeight);
    onThemeChange(moved);
  }

  /**
   * Draws a moment. A new choice that is off screen is brought into view.
   * @param {Picture} picture
   * @param {Choice} choice
   * @returns {void}
   */
  show(picture, choice) {
    const mark = choice === this.#choice ? undefined : chosenMark(picture, choice);
    if (mark && !this.#view.shows(mark, 0)) {
      this.#view.centreOn(mark);
      this.#baseIsStale = true;
    }
    this.#picture = picture;
    this.#choice = choice;
    this.#draw();
  }

  /**
   * @param {boolean} withBase
   * @returns {void}
   */
  #redraw(withBase) {
    this.#baseIsStale ||= withBase;
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => this.#pending && this.#draw());
  }

  /** @returns {void} */
  #draw() {
    const { width, height } = this.#view;
    if (this.#baseIsStale)
      drawBasemap(freshContext(this.#base, width, height), this.#view, this.#scene);
    const shaded = (this.#overlay.layers.shading && this.#picture?.targets) || [];
    this.#shading?.draw(
      shaded,
      shaded.find((target) => isChosen(this.#choice, "target", target.id)),
      this.#baseIsStale,
    );
    this.#baseIsStale = this.#pending = false;
    if (this.#picture)
      this.#overlay.draw(freshContext(this.#top, width, height), this.#picture, this.#choice);
  }

  /**
   * The nearest mark. Where several lie together, each tap takes the next.
   * @param {Point} pixel
   * @returns {Choice}
   */
  #pick(pixel) {
    const away = (/** @type {Point} */ mark) =>
      Math.hypot(this.#view.x(mark.x) - pixel.x, this.#view.y(mark.y) - pixel.y);
    const near = [
      ...(this.#picture?.vehicles ?? []).map((mark) => ({
        kind: /** @type {const} */ ("vehicle"),
        id: mark.id,
        px: away(mark),
      })),
      ...(this.#picture?.targets ?? []).map((mark) => ({
        kind: /** @type {const} */ ("target"),
        id: mark.id,
        px: away(mark),
      })),
    ]
      .filter((mark) => mark.px < PICK_PX)
      .sort((a, b) => a.px - b.px);
    const next =
      near[
        (near.findIndex((mark) => mark.kind === this.#choice?.kind && mark.id === this.#choice.id) +
          1) %
          near.length
      ];
    return next ? { kind: next.kind, id: next.id } : null;
  }

  /** @returns {HTMLElement} */
  #zoomTools() {
    const steer = (
      /** @type {string} */ label,
      /** @type {string} */ name,
      /** @type {() => void} */ change,
    ) => {
      const tool = button(label, () => {
        change();
        this.#redraw(true);
      });
      tool.title = tool.ariaLabel = name;
      return tool;
    };
    return el(
      "div",
      "map-tools",
      steer("+", "Zoom in", () => this.#view.zoom(1.6)),
      steer("−", "Zoom out", () => this.#view.zoom(1 / 1.6)),
      steer("Fit", "Fit the whole map", () => this.#view.fit()),
    );
  }

  /**
   * @param {boolean} hasPatrol
   * @returns {HTMLElement}
   */
  #layerTools(hasPatrol) {
    const layers = this.#overlay.layers;
    const toggle = (/** @type {string} */ label, /** @type {keyof typeof layers} */ layer) => {
      const tool = button(
        label,
        () => {
          layers[layer] = !layers[layer];
          tool.setAttribute("aria-pressed", String(layers[layer]));
          this.#redraw(false);
        },
        "small",
      );
      tool.setAttribute("aria-pressed", "true");
      return tool;
    };
    return el(
      "div",
      "group",
      toggle("Plans", "plans"),
      toggle("Sensors", "sensors"),
      toggle("Names", "names"),
      ...(hasPatrol ? [toggle("Shading", "shading")] : []),
    );
  }
}
