// The live page's talk with its server.

const POLL_GAP_MS = 200;
const POLL_TIMEOUT_MS = 4000;
const COMMAND_TIMEOUT_MS = 8000;
const RETRY_GAP_MS = 500;
const STALE_S = 3;

/**
 * Moves a token from the address, where onlookers and bookmarks would get it, to this tab's storage.
 * @returns {string}
 */
function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("token", given.replace(/[^\w.~-]/g, ""));
    history.replaceState(null, "", location.pathname);
  }
  return sessionStorage.getItem("token") ?? "";
}

export class Link {
  /** Why the last request failed; empty if it did not. */
  trouble = "";
  /** When the newest data was true. The steady clock may stand still while a tablet sleeps. */
  #fresh = { steadyMs: performance.now(), calendarMs: Date.now() };
  /** The server's clock as last read, and when by ours. The two need not agree. */
  #clock = { serverS: 0, ownMs: 0 };

  /** @returns {number} the age of the newest data, counting the server's own delay */
  get ageS() {
    const { steadyMs, calendarMs } = this.#fresh;
    return Math.max(performance.now() - steadyMs, Date.now() - calendarMs) / 1000;
  }

  /** @returns {boolean} whether the newest data is too old to act on */
  get stale() {
    return this.ageS > STALE_S;
  }

  /**
   * Asks until it is answered.
   * @returns {Promise<Setup>}
   */
  async setup() {
    for (;;) {
      const setup = await this.#get("setup");
      if (setup) return /** @type {Setup} */ (setup);
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }

  /**
   * Asks for the state again and again, one request at a time, so that a slow page only sees fewer.
   * @param {(state: LiveState) => void} receive
   * @returns {Promise<void>}
   */
  async follow(receive) {
    for (;;) {
      const [askedMs, askedCalendarMs] = [performance.now(), Date.now()];
      const state = /** @type {LiveState | null} */ (await this.#get("state"));
      if (state) {
        this.#clock = { serverS: state.clock_s, ownMs: performance.now() };
        const ageMs = 1000 * state.age_s;
        if (state.fleet)
          this.#fresh = { steadyMs: askedMs - ageMs, calendarMs: askedCalendarMs - ageMs };
        receive(state);
        if (state.fleet?.ended) return;
      }
      await new Promise((resolve) =>
        setTimeout(resolve, state ? Math.max(20, askedMs + POLL_GAP_MS - performance.now()) : 1000),
      );
    }
  }

  /**
   * Sends a command until the server says what became of it. Its id keeps it from running twice,
   * and its time, which errs on the early side, from running late.
   * @param {Order} order
   * @returns {Promise<Outcome>}
   */
  async send(order) {
    const body = JSON.stringify({
      ...order,
      id: crypto.getRandomValues(new Uint32Array(4)).join("-"),
      given_s: this.#clock.serverS + (performance.now() - this.#clock.ownMs) / 1000,
    });
    for (let first = true; ; first = false) {
      const answer = await this.#post(body);
      if (answer && answer.status !== 504) {
        const { status, accepted, message } = answer;
        // Any other refusal of a repeat says nothing of the first try.
        const settled =
          [200, 409, 503].includes(status) || (first && status < 500 && status !== 410);
        return { outcome: accepted ? "done" : settled ? "not_done" : "unknown", message };
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_GAP_MS));
    }
  }

  /**
   * @param {string} body
   * @returns {Promise<Reply & {status: number} | null>} null if there was no answer
   */
  async #post(body) {
    try {
      const response = await this.#request("command", COMMAND_TIMEOUT_MS, body);
      return { ...(await response.json()), status: response.status };
    } catch {
      return null;
    }
  }

  /**
   * @param {string} path
   * @returns {Promise<unknown>} null if it failed
   */
  async #get(path) {
    try {
      const response = await this.#request(path, POLL_TIMEOUT_MS);
      const body = await response.json();
      this.trouble = response.ok ? "" : body.message;
      return response.ok ? body : null;
    } catch {
      this.trouble = "The server cannot be reached.";
      return null;
    }
  }

  /**
   * @param {string} path
   * @param {number} timeoutMs
   * @param {string} [body]
   * @returns {Promise<Response>}
   */
  #request(path, timeoutMs, body) {
    return fetch(path, {
      method: body ? "POST" : "GET",
      headers: { Authorization: `Bearer ${takeToken()}`, "Content-Type": "application/json" },
      body,
      signal: AbortSignal.timeout(timeoutMs),
    });
  }
}
