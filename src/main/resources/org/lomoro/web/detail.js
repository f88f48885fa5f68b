// The card that says what the chosen vehicle is doing and why, or who will see the chosen target.

import { button, el, part, refill, setText } from "./dom.js";
import { chosenMark } from "./overlay.js";
import {
  clock,
  countdown,
  doing,
  legWords,
  needsAttention,
  percent,
  purposeWords,
  span,
} from "./words.js";

/** @typedef {{label: string, run: () => void, danger?: boolean, disabled?: boolean, inForce?: boolean}} CardAction */
/** @typedef {{why?: string, facts?: string[], actions?: CardAction[]}} CardExtras */

const MOST_STEPS = 6;

/**
 * @param {VehicleMark} vehicle
 * @returns {{why: string, facts: string[], steps: [number, string][]}}
 */
function aboutVehicle(vehicle) {
  const { battery, reserve } = vehicle.craft;
  const goal = vehicle.legs.find((leg) => leg.kind !== "travel");
  const now = doing(vehicle);
  const served = goal?.kind === "monitor" && goal.subject === vehicle.target;
  const why = !goal
    ? `${now}.`
    : served
      ? `${now}: ${purposeWords(goal)}.`
      : `${now}. Next: ${legWords(goal).replace(/^./, (first) => first.toLowerCase())}.`;
  return {
    why: why.replace(/^./, (first) => first.toUpperCase()),
    facts: [
      `battery ${percent(vehicle.charge)}, reserve ${percent(reserve / battery)}`,
      ...(vehicle.memory === undefined ? [] : [`memory ${percent(vehicle.memory)} full`]),
      ...(vehicle.heightM >= 0.5 ? [`${vehicle.heightM.toFixed(0)} m above the ground`] : []),
    ],
    steps: vehicle.legs
      .filter((leg) => leg.kind !== "travel")
      .map((leg) => [leg.start_s, legWords(leg)]),
  };
}

/**
 * @param {TargetMark} target
 * @returns {string[]} sentences on what is out of the ordinary for a patrol
 */
function patrolNews({ patrol }) {
  return [
    patrol?.given_up ? "The fleet is short, and has given that deadline up." : "",
    patrol?.widened ? "It was not where it could have been, so the search has widened." : "",
  ].filter(Boolean);
}

/**
 * @param {TargetMark} target
 * @returns {string[]}
 */
function patrolFacts(target) {
  if (!target.patrol) return [];
  const { priority, late_chance: chance } = target.patrol;
  const open = chance !== null && !target.watched && !needsAttention(target);
  return [
    `patrolled at priority ${priority}`,
    ...(open ? [`${chance < 0.01 ? "under 1%" : percent(chance)} chance of a late look`] : []),
  ];
}

/**
 * @param {TargetMark} target
 * @returns {string[]}
 */
function trackFacts({ offRoad, fix, doubt }) {
  return [
    offRoad ? "off the road" : "",
    fix ? `its tag reported ${span(fix.ageS)} ago` : "",
    doubt ? `${percent(doubt.chance)} chance that it was swapped with ${doubt.other}` : "",
  ].filter(Boolean);
}

/**
 * @param {TargetMark} target
 * @param {Picture} picture
 * @returns {{why: string, facts: string[], steps: [number, string][]}}
 */
function aboutTarget(target, picture) {
  /** @type {[number, string][]} */
  const steps = picture.vehicles.flatMap((vehicle) =>
    vehicle.legs
      .filter((leg) => leg.kind === "monitor" && leg.subject === target.id)
      .map(
        (leg) =>
          /** @type {[number, string]} */ ([
            leg.start_s,
            leg.purpose === "search"
              ? `${vehicle.id} searches until ${clock(leg.end_s)}`
              : `${vehicle.id} looks until ${clock(leg.end_s)} (${leg.purpose})`,
          ]),
      ),
  );
  const due = needsAttention(target)
    ? `Its revisit is ${span(-target.leftS)} overdue.`
    : `Its next look must start within ${countdown(target)}.`;
  return {
    why: target.lost
      ? "Lost: it was not where it was expected."
      : target.watcher
        ? "In view now."
        : target.watched
          ? "In range of a vehicle that cannot see it."
          : [due, ...patrolNews(target)].join(" "),
    facts: [
      `revisit every ${span(target.revisitS)}`,
      ...patrolFacts(target),
      ...trackFacts(target),
      ...(Number.isFinite(target.crossingInS)
        ? [`junction in ${span(Math.max(0, target.crossingInS))}`]
        : []),
      ...(target.errorM >= 0.5 ? [`known to ${target.errorM.toFixed(0)} m`] : []),
    ],
    steps: steps.sort((a, b) => a[0] - b[0]),
  };
}

export class DetailCard {
  #host = part("detail");
  #name = el("h3", "");
  #approach = el("p", "approach");
  #why = el("p", "why");
  #facts = el("p", "facts");
  #steps = el("ol", "steps");
  #actions = el("div", "actions");

  /** @param {(choice: Choice) => void} choose */
  constructor(choose) {
    const close = button("×", () => choose(null), "quiet");
    close.ariaLabel = "Close";
    // The buttons come before the text, whose length changes, so that they stay under the finger.
    this.#host.append(
      el("header", "", this.#name, close),
      this.#actions,
      this.#approach,
      this.#why,
      this.#facts,
      this.#steps,
    );
    window.addEventListener("keydown", (event) => event.key === "Escape" && choose(null));
  }

  /**
   * @param {Picture} picture
   * @param {Choice} choice
   * @param {CardExtras} [extras]
   * @returns {void}
   */
  show(picture, choice, { why = "", facts = [], actions = [] } = {}) {
    this.#host.hidden = !choice;
    if (!choice) return;
    const mark = chosenMark(picture, choice);
    const about = !mark
      ? { why: "Not present now.", facts: [], steps: [] }
      : "craft" in mark
        ? aboutVehicle(mark)
        : aboutTarget(mark, picture);
    const steps = about.steps
      .slice(0, MOST_STEPS)
      .map(([startS, words]) => [startS <= picture.t ? "now" : clock(startS), words]);
    const guessed = mark && "patrol" in mark && mark.patrol?.guessed;
    const place = mark
      ? [
          `${guessed ? "likeliest " : ""}at ${mark.x.toFixed(1)} m east, ${mark.y.toFixed(1)} m north`,
        ]
      : [];
    setText(this.#name, choice.id);
    const approach = mark && "craft" in mark ? mark.approach : undefined;
    setText(this.#approach, approach?.words ?? "");
    this.#approach.className = `approach ${approach?.tone ?? ""}`;
    setText(this.#why, why || about.why);
    setText(this.#facts, [...about.facts, ...facts, ...place].join(" · "));
    refill(this.#steps, steps, () =>
      steps.map(([when, words]) => el("li", "", el("time", "", when), el("span", "", words))),
    );
    refill(this.#actions, [choice, actions.map((action) => action.label)], () =>
      actions.map((action) =>
        button(action.label, action.run, action.danger ? "danger command" : "command"),
      ),
    );
    this.#actions.querySelectorAll("button").forEach((element, index) => {
      element.disabled = actions[index].disabled ?? false;
      element.classList.toggle("in-force", actions[index].inForce ?? false);
    });
  }
}
