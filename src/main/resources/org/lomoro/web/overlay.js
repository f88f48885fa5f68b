// What moves on the map: plans, sensors, targets, vehicles and their names.

import { drawPads, showsPads } from "./basemap.js";
import { Labeller } from "./labels.js";
import { restOf } from "./lines.js";
import { colours, fill, stroke } from "./palette.js";
import { sightM, siteIn } from "./places.js";
import { circle, drawFix, drawOffRoad, drawSite, drawTarget, drawVehicle } from "./symbols.js";
import { countdown, isAirborne, isCruising, isFull, needsAttention, percent } from "./words.js";

/** @import { Viewport } from "./viewport.js" */
/** @import { Label } from "./labels.js" */

/** With more symbols than this on screen, they shrink and only the urgent ones are named. */
const CROWD = 70;

/** With more patrolled targets than this on screen, they shrink and leave their shading in view. */
const PATROL_CROWD = 12;

/** A moving station and a vehicle that rides on it do not report at the same moment. */
const RIDER_SLACK_PX = 12;

/**
 * @param {VehicleMark[]} here the vehicles that stand on a site
 * @returns {string}
 */
function siteNote(here) {
  for (const [state, words] of [
    ["held", "to release"],
    ["swap", "being swapped"],
    ["charge", "charging"],
  ]) {
    const count = here.filter((vehicle) => vehicle.state === state).length;
    if (count) return `${count} ${words}`;
  }
  return here.length ? `${here.length} parked` : "";
}

/**
 * @param {Choice} choice
 * @param {"vehicle" | "target"} kind
 * @param {string} id
 * @returns {boolean}
 */
export function isChosen(choice, kind, id) {
  return choice?.kind === kind && choice.id === id;
}

/**
 * @param {Picture} picture
 * @param {Choice} choice
 * @returns {VehicleMark | TargetMark | undefined}
 */
export function chosenMark(picture, choice) {
  return choice
    ? (choice.kind === "vehicle" ? picture.vehicles : picture.targets).find(
        (mark) => mark.id === choice.id,
      )
    : undefined;
}

export class Overlay {
  layers = { plans: true, sensors: true, names: true, shading: true };
  #labeller = new Labeller();
  #view;
  #scene;

  /**
   * @param {Viewport} view
   * @param {Scene} scene
   */
  constructor(view, scene) {
    this.#view = view;
    this.#scene = scene;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Picture} picture
   * @param {Choice} choice
   * @returns {void}
   */
  draw(pen, picture, choice) {
    const view = this.#view;
    const targets = picture.targets
      .filter((target) => view.shows(target))
      .sort((a, b) => Number(needsAttention(a)) - Number(needsAttention(b)));
    const aloft = picture.vehicles.filter(
      (vehicle) => (isAirborne(vehicle.state) || vehicle.state === "failed") && view.shows(vehicle),
    );
    const crowded = targets.length + aloft.length > CROWD;
    const size = crowded ? 0.62 : 1;
    const patrolled = targets.filter((target) => target.patrol);
    const quiet = new Set(
      patrolled.length > PATROL_CROWD
        ? patrolled.filter(
            (target) =>
              !target.watcher && !needsAttention(target) && !isChosen(choice, "target", target.id),
          )
        : [],
    );
    this.#drawSensors(pen, picture, choice, crowded);
    this.#drawPlans(pen, picture, choice, crowded);
    this.#drawChoice(pen, picture, choice);
    const sites = this.#scene.sites.map((site) => siteIn(site, picture));
    const labels = this.#drawSites(pen, sites, picture);
    for (const vehicle of aloft)
      drawVehicle(pen, view.x(vehicle.x), view.y(vehicle.y), vehicle, size);
    for (const target of targets) {
      // A vehicle right over its target stays visible through it.
      const covered =
        !needsAttention(target) &&
        aloft.some(
          (vehicle) =>
            Math.hypot(vehicle.x - target.x, vehicle.y - target.y) * view.scale < 14 * size,
        );
      const own = quiet.has(target) ? 0.62 : size;
      drawTarget(pen, view.x(target.x), view.y(target.y), target, covered ? 0.45 * size : own);
      const { offRoad, fix } = target;
      if (offRoad) drawOffRoad(pen, view.x(target.x), view.y(target.y));
      if (fix) drawFix(pen, view.x(fix.x), view.y(fix.y), fix.ageS);
    }
    labels.push(
      ...this.#names(
        targets.filter((target) => !quiet.has(target)),
        aloft,
        choice,
        crowded,
      ),
    );
    const symbols = [...targets, ...aloft, ...sites]
      .filter((mark) => view.shows(mark, 0))
      .map((mark) => this.#pixel(mark));
    this.#labeller.draw(
      pen,
      view,
      labels.filter((label) => this.layers.names || label.rank < 0),
      symbols,
    );
  }

  /**
   * @param {Point} place
   * @returns {Point}
   */
  #pixel(place) {
    return { x: this.#view.x(place.x), y: this.#view.y(place.y) };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Picture} picture
   * @param {Choice} choice
   * @param {boolean} crowded
   * @returns {void}
   */
  #drawSensors(pen, picture, choice, crowded) {
    const view = this.#view;
    const patrols = picture.targets.some((target) => target.patrol);
    const watchers = new Set(picture.targets.map((target) => target.watcher));
    for (const vehicle of picture.vehicles) {
      const watching = vehicle.state === "monitor" || watchers.has(vehicle.id);
      const looks = !isFull(vehicle) && (vehicle.target || (patrols && isCruising(vehicle.state)));
      if (
        !(looks && this.layers.sensors) &&
        !(isChosen(choice, "vehicle", vehicle.id) && isAirborne(vehicle.state))
      )
        continue;
      circle(pen, view.x(vehicle.x), view.y(vehicle.y), sightM(vehicle) * view.scale);
      if (watching) fill(pen, colours.good, crowded ? 0.07 : 0.12);
      stroke(pen, watching ? colours.good : colours.muted, 1, { alpha: crowded ? 0.25 : 0.5 });
    }
    for (const target of picture.targets) {
      if (
        target.errorM * view.scale > 12 &&
        (target.lost || target.offRoad || isChosen(choice, "target", target.id))
      ) {
        circle(pen, view.x(target.x), view.y(target.y), Math.min(5000, target.errorM * view.scale));
        stroke(pen, target.lost ? colours.bad : colours.target, 1, {
          dash: [2, 4],
          alpha: crowded ? 0.35 : 0.8,
        });
      }
    }
  }

  /**
   * Travel is dashed, and looks are solid. In a crowd, only the way to the next look is drawn.
   * @param {CanvasRenderingContext2D} pen
   * @param {Picture} picture
   * @param {Choice} choice
   * @param {boolean} crowded
   * @returns {void}
   */
  #drawPlans(pen, picture, choice, crowded) {
    for (const vehicle of picture.vehicles) {
      if (!vehicle.legs.length) continue;
      const chosen =
        isChosen(choice, "vehicle", vehicle.id) ||
        vehicle.legs.some(
          (leg) => leg.kind === "monitor" && isChosen(choice, "target", leg.subject),
        );
      if (!chosen && (!this.layers.plans || (crowded && !isAirborne(vehicle.state)))) continue;
      const strength = chosen
        ? 1
        : (choice ? 0.3 : 0.85) * (isAirborne(vehicle.state) ? 1 : 0.5) * (crowded ? 0.7 : 1);
      vehicle.legs.slice(0, crowded && !chosen ? 1 : undefined).forEach((leg, index) => {
        if (leg.kind === "charge") return;
        const alpha = strength * (leg.kind === "land" && index > 0 && !chosen ? 0.65 : 1);
        pen.beginPath();
        this.#view.trace(pen, index === 0 ? restOf(leg.line, vehicle) : leg.line);
        if (leg.kind === "monitor") {
          stroke(
            pen,
            leg.purpose === "search" ? colours.target : colours.good,
            chosen || !crowded ? 4 : 2,
            { alpha },
          );
        } else {
          stroke(pen, colours.vehicle, chosen ? 2 : 1.3, {
            dash: leg.kind === "land" ? [1, 5] : [6, 5],
            alpha,
          });
        }
      });
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Picture} picture
   * @param {Choice} choice
   * @returns {void}
   */
  #drawChoice(pen, picture, choice) {
    const mark = chosenMark(picture, choice);
    if (!mark) return;
    const colour = choice?.kind === "vehicle" ? colours.vehicle : colours.target;
    if (picture.trail.length) {
      pen.beginPath();
      this.#view.trace(pen, picture.trail);
      stroke(pen, colour, 3, { alpha: 0.3 });
    }
    circle(pen, this.#view.x(mark.x), this.#view.y(mark.y), 16);
    fill(pen, colour, 0.15);
    stroke(pen, colours.ink, 1.5);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Site[]} sites where they are in this picture
   * @param {Picture} picture
   * @returns {Label[]}
   */
  #drawSites(pen, sites, picture) {
    const view = this.#view;
    const grounded = picture.vehicles.filter(
      (vehicle) => !isAirborne(vehicle.state) && vehicle.state !== "failed",
    );
    return sites
      .filter((site) => view.shows(site, 20 + site.radius_m * view.scale))
      .map((site) => {
        const reachM = site.radius_m + (site.route ? RIDER_SLACK_PX / view.scale : 0);
        const here = grounded.filter(
          (vehicle) =>
            Math.abs(vehicle.x - site.x) <= reachM && Math.abs(vehicle.y - site.y) <= reachM,
        );
        if (site.route) drawPads(pen, view, site);
        const at = this.#pixel(site);
        if (showsPads(view, site)) {
          for (const vehicle of here)
            drawVehicle(pen, view.x(vehicle.x), view.y(vehicle.y), vehicle, 1);
          at.y -= site.radius_m * view.scale;
        }
        const closed = picture.closedSites.has(site.id);
        drawSite(pen, at.x, at.y, site.charges, closed);
        const trouble = picture.stations.find((station) => station.id === site.id)?.trouble;
        const note = closed ? "closed" : trouble || siteNote(here);
        return {
          ...at,
          key: `site ${site.id}`,
          text: note ? `${site.id} · ${note}` : site.id,
          colour: trouble ? colours.bad : site.charges ? colours.charge : colours.muted,
          rank: 2,
        };
      });
  }

  /**
   * @param {TargetMark[]} targets
   * @param {VehicleMark[]} vehicles
   * @param {Choice} choice
   * @param {boolean} crowded
   * @returns {Label[]}
   */
  #names(targets, vehicles, choice, crowded) {
    const ofTargets = targets.map((target) => {
      const alarming = needsAttention(target);
      return {
        ...this.#pixel(target),
        key: `target ${target.id}`,
        text: target.watched
          ? target.id
          : `${target.id} · ${target.lost ? "lost" : countdown(target)}`,
        colour: alarming ? colours.bad : colours.ink,
        rank: isChosen(choice, "target", target.id) ? -1 : alarming ? 0 : 3,
      };
    });
    const ofVehicles = vehicles.map((vehicle) => ({
      ...this.#pixel(vehicle),
      key: `vehicle ${vehicle.id}`,
      text: `${vehicle.id} · ${vehicle.state === "failed" ? "failed" : vehicle.warning || vehicle.hold || percent(vehicle.charge)}`,
      colour: vehicle.warning || vehicle.state === "failed" ? colours.bad : colours.vehicle,
      rank: isChosen(choice, "vehicle", vehicle.id)
        ? -1
        : vehicle.warning || vehicle.state === "failed"
          ? 1
          : 4,
    }));
    return [...ofTargets, ...ofVehicles].filter((label) => !crowded || label.rank < 3);
  }
}
