// Keeps a tap from pressing a command that has only just appeared under the finger.

/** Two taps this close in time and place are one gesture. */
const DOUBLE_TAP_MS = 600;
const DOUBLE_TAP_PX = 24;

/**
 * @param {Event} event
 * @returns {Element | null}
 */
function commandAt({ target }) {
  return target instanceof Element ? target.closest("button.command, dialog button") : null;
}

/**
 * A command is pressed only by a gesture that began on it.
 * @returns {void}
 */
export function guardTaps() {
  /** @type {PointerEvent | null} */
  let last = null;
  /** @type {Element | null} */
  let begunOn = null;
  window.addEventListener(
    "pointerdown",
    (event) => {
      const continues =
        last &&
        event.timeStamp - last.timeStamp < DOUBLE_TAP_MS &&
        Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < DOUBLE_TAP_PX;
      if (!continues) begunOn = commandAt(event);
      last = event;
    },
    true,
  );
  window.addEventListener(
    "click",
    (event) => {
      const pressed = commandAt(event);
      const byPointer = event.isTrusted && event.detail > 0;
      if (byPointer && pressed && pressed !== begunOn) {
        event.preventDefault();
        event.stopPropagation();
      }
    },
    true,
  );
}
