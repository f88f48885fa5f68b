// The report's clock: play, speed and the time slider.

import { el, find, part, setText } from "./dom.js";
import { clock } from "./words.js";

const PLAYER_SPEEDS = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];

export class Player {
  playing = false;
  #slider = find("time", HTMLInputElement);
  #speed = find("speed", HTMLSelectElement);
  #frame = 0;
  #range;
  #changed;

  /**
   * @param {{startS: number, endS: number}} range
   * @param {number} speed the speed to offer first, roughly
   * @param {() => void} changed
   */
  constructor(range, speed, changed) {
    this.#range = range;
    this.#changed = changed;
    this.t = range.startS;
    Object.assign(this.#slider, { min: range.startS, max: range.endS, step: 0.1 });
    this.#speed.append(...PLAYER_SPEEDS.map((factor) => new Option(`${factor}×`, String(factor))));
    this.#speed.value = String(PLAYER_SPEEDS.find((factor) => factor >= speed) ?? 1);
    this.#slider.addEventListener("input", () => this.seek(this.#slider.valueAsNumber));
    part("play").addEventListener("click", () => this.setPlaying(!this.playing));
    window.addEventListener("keydown", (event) => this.#onKey(event));
    setText(part("length"), `/ ${clock(range.endS)}`);
  }

  /**
   * Marks these times on the slider.
   * @param {number[]} times
   * @param {string} tone
   * @returns {void}
   */
  mark(times, tone) {
    const { startS, endS } = this.#range;
    for (const place of new Set(
      times.map((t) => Math.round((400 * (t - startS)) / (endS - startS)) / 4),
    )) {
      const mark = el("i", tone);
      mark.style.left = `${Math.min(100, place)}%`;
      part("marks").append(mark);
    }
  }

  /**
   * @param {number} t
   * @returns {void}
   */
  seek(t) {
    this.t = Math.min(this.#range.endS, Math.max(this.#range.startS, t));
    this.#slider.valueAsNumber = this.t;
    this.#slider.setAttribute("aria-valuetext", clock(this.t));
    setText(part("clock"), clock(this.t, 1));
    this.#changed();
  }

  /**
   * @param {boolean} playing
   * @returns {void}
   */
  setPlaying(playing) {
    this.playing = playing;
    setText(part("play"), playing ? "Pause" : "Play");
    cancelAnimationFrame(this.#frame);
    this.seek(playing && this.t >= this.#range.endS ? this.#range.startS : this.t);
    let lastMs = performance.now();
    const tick = (/** @type {number} */ nowMs) => {
      // A hidden tab gets no frames, and must not leap ahead when it is shown again.
      this.seek(
        this.t + (Math.min(250, Math.max(0, nowMs - lastMs)) / 1000) * Number(this.#speed.value),
      );
      lastMs = nowMs;
      if (this.t >= this.#range.endS) this.setPlaying(false);
      else this.#frame = requestAnimationFrame(tick);
    };
    if (playing) this.#frame = requestAnimationFrame(tick);
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {void}
   */
  #onKey(event) {
    const focus = event.target instanceof Element ? event.target : document.body;
    if (
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      focus.matches("select, [type=search]")
    )
      return;
    const stepS =
      (event.shiftKey ? 10 : 1) * Number(this.#speed.value) * (event.key === "ArrowLeft" ? -1 : 1);
    if (event.key === " " && !focus.matches("button")) this.setPlaying(!this.playing);
    else if (event.key === "ArrowLeft" || event.key === "ArrowRight") this.seek(this.t + stepS);
    else return;
    event.preventDefault();
  }
}
