// Says what has become of each command. An outcome is unknown until the server has given it.

import { el, part } from "./dom.js";

/** @import { Link } from "./link.js" */

const DONE_MS = 5000;
const NOT_DONE_MS = 15_000;

/** The operator may have looked away while an outcome was unknown. */
const SETTLED_LATE_MS = 60_000;
const UNKNOWN_AFTER_MS = 1500;
const UNSETTLED_KEY = "unsettled";

/**
 * @param {Order} order
 * @returns {boolean} whether the coordinator carries it out however late it comes
 */
function grounds({ command, in_service: inService }) {
  return command.startsWith("recall") || (command === "vehicle_service" && !inService);
}

export class Outcomes {
  #host = part("toast");
  /** @type {Map<HTMLElement, string>} */
  #unsettled = new Map();
  #link;

  /** @param {Link} link */
  constructor(link) {
    this.#link = link;
    // The page reloads when its server restarts, and the new one knows nothing of these.
    for (const name of JSON.parse(sessionStorage.getItem(UNSETTLED_KEY) ?? "[]"))
      this.#say(
        this.#newLine(),
        `? Unknown: ${name}. It had no answer when the page reloaded. Check the fleet.`,
        "due",
      );
    this.#keep();
  }

  /**
   * Sends a command, and follows it to its outcome.
   * @param {string} name the command in the operator's words
   * @param {Order} order
   * @returns {Promise<void>}
   */
  async follow(name, order) {
    for (const old of this.#host.querySelectorAll("p")) {
      if (!this.#unsettled.has(old)) old.remove();
      else old.hidden ||= this.#unsettled.get(old) === name;
    }
    const line = this.#newLine();
    this.#unsettled.set(line, name);
    this.#keep();
    this.#say(line, `… Sending: ${name}`, "");
    let late = false;
    const doubt = setTimeout(() => {
      late = true;
      const fate = grounds(order)
        ? "If not, it will be when it gets through."
        : "If not, it expires 5 s after you gave it.";
      this.#say(line, `? Unknown: ${name}. No answer yet: it may have been done. ${fate}`, "due");
    }, UNKNOWN_AFTER_MS);
    const { outcome, message } = await this.#link.send(order);
    clearTimeout(doubt);
    this.#unsettled.delete(line);
    line.hidden = false;
    if (outcome === "unknown") {
      // It stays in the tab's storage, since the reload for a restarted server may follow.
      this.#say(line, `? Unknown: ${name}. ${message}`, "due");
      return;
    }
    this.#keep();
    const done = outcome === "done";
    this.#say(
      line,
      done ? `✓ ${message}` : `× Not done: ${name}. ${message}`,
      done ? "good" : "bad",
    );
    setTimeout(() => line.remove(), late ? SETTLED_LATE_MS : done ? DONE_MS : NOT_DONE_MS);
  }

  /** @returns {HTMLElement} */
  #newLine() {
    return this.#host.appendChild(el("p", ""));
  }

  /**
   * @param {HTMLElement} line
   * @param {string} text
   * @param {string} tone
   * @returns {void}
   */
  #say(line, text, tone) {
    Object.assign(line, { textContent: text, className: `toast ${tone}` });
  }

  /** @returns {void} */
  #keep() {
    sessionStorage.setItem(UNSETTLED_KEY, JSON.stringify([...this.#unsettled.values()]));
  }
}
