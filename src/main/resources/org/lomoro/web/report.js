// The report: puts the map, the lists, the charts and the audit on one clock.

import { BarDrawing } from "./bar-chart.js";
import { Chart } from "./chart.js";
import { DetailCard } from "./detail.js";
import { el, part } from "./dom.js";
import { missesOf, showEventLog } from "./event-log.js";
import { LineDrawing } from "./line-chart.js";
import { keyOf } from "./map-key.js";
import { MapView } from "./map-view.js";
import { Player } from "./player.js";
import { Replay, unpack } from "./replay.js";
import { Rosters } from "./rosters.js";
import { saveButtons } from "./saving.js";
import { showVerdict } from "./verdict.js";

/** While it plays, the lists change no more often than this, so that they can be read. */
const LIST_GAP_MS = 250;

class ReportPage {
  /** @type {Choice} */
  #choice = null;
  #listedMs = -Infinity;
  #range;
  #replay;
  #map;
  #rosters;
  #card;
  #charts;
  #player;

  /** @param {ReportData} data */
  constructor(data) {
    const replay = (this.#replay = new Replay(data));
    const choose = (/** @type {Choice} */ choice) => this.#choose(choice);
    showVerdict(data);
    this.#range = { fromS: replay.startS, toS: replay.endS };
    this.#map = new MapView(part("map"), data.scene, {
      choose,
      ownsWheel: false,
      hasPatrol: data.targets.some((target) => target.patrol),
      tools: [saveButtons("map", "Map with trajectories", data.svg.map, () => replay.pathTable())],
    });
    this.#rosters = new Rosters(choose);
    this.#card = new DetailCard(choose);
    this.#player = new Player(replay, Math.min(20, (replay.endS - replay.startS) / 200), () =>
      this.#draw(),
    );
    this.#charts = this.#makeCharts();
    this.#player.mark(
      data.events
        .filter((event) => data.alert_kinds.includes(event.kind) && event.kind !== "violation")
        .map((event) => event.t),
      "due",
    );
    this.#player.mark(
      missesOf(data).map((miss) => miss.t),
      "bad",
    );
    showEventLog(data, (event) => this.#visit(event));
    part("unzoom").addEventListener("click", () => this.#zoom(replay.startS, replay.endS));
    this.#zoom(replay.startS, replay.endS);
    const asked = Number(new URLSearchParams(location.hash.slice(1)).get("t") ?? NaN);
    this.#player.seek(Number.isFinite(asked) ? asked : replay.startS);
    this.#player.setPlaying(
      !Number.isFinite(asked) && !matchMedia("(prefers-reduced-motion: reduce)").matches,
    );
  }

  /** @returns {Chart[]} */
  #makeCharts() {
    const { charts, svg } = this.#replay.data;
    /** @type {import("./chart.js").ChartEvents} */
    const events = {
      seek: (t) => this.#player.seek(t),
      zoom: (fromS, toS) => this.#zoom(fromS, toS),
      choose: (choice) => this.#choose(choice),
    };
    return charts.map((chart) => {
      const drawing = chart.form === "bars" ? new BarDrawing(chart) : new LineDrawing(chart);
      const hint =
        chart.form === "bars" ? "Click a chart to go there. Drag across it to zoom." : "";
      const host = el("div", "chart");
      host.id = chart.name;
      const heading = el(
        "header",
        "",
        el("h2", "", chart.title, el("span", "", hint)),
        saveButtons(chart.name, chart.title, svg[chart.name], () => drawing.table()),
      );
      part("charts").append(
        el("section", `card ${chart.form}`, heading, keyOf(drawing.key()), host),
      );
      return new Chart(host, drawing, events);
    });
  }

  /**
   * @param {number} fromS
   * @param {number} toS
   * @returns {void}
   */
  #zoom(fromS, toS) {
    this.#range = { fromS, toS: Math.max(toS, fromS + 1) };
    part("unzoom").hidden = fromS <= this.#replay.startS && toS >= this.#replay.endS;
    for (const chart of this.#charts) chart.show(this.#range, this.#choice);
  }

  /**
   * @param {Choice} choice
   * @returns {void}
   */
  #choose(choice) {
    this.#choice = choice;
    this.#listedMs = -Infinity;
    for (const chart of this.#charts) chart.show(this.#range, choice);
    this.#draw();
  }

  /**
   * @param {LoggedEvent} event
   * @returns {void}
   */
  #visit({ t, subject: id }) {
    this.#player.setPlaying(false);
    this.#player.seek(t);
    const isVehicle = this.#replay.vehicles.some((vehicle) => vehicle.craft.id === id);
    const isTarget = this.#replay.targets.some((target) => target.id === id);
    this.#choose(isVehicle || isTarget ? { kind: isVehicle ? "vehicle" : "target", id } : null);
    part("map").scrollIntoView({ block: "center" });
  }

  /** @returns {void} */
  #draw() {
    const picture = this.#replay.pictureAt(this.#player.t, this.#choice);
    this.#map.show(picture, this.#choice);
    for (const chart of this.#charts) chart.moveCursor(picture.t);
    if (!this.#player.playing || performance.now() - this.#listedMs > LIST_GAP_MS) {
      this.#listedMs = performance.now();
      this.#rosters.show(picture, this.#choice);
      this.#card.show(picture, this.#choice);
    }
  }
}

try {
  new ReportPage(await unpack(part("data").textContent ?? ""));
} catch (error) {
  part("notes").append(
    el(
      "p",
      "notice",
      `This report cannot be shown (${error}). It needs a browser from 2023 or later; if the file is damaged, run: lomoro report DIR`,
    ),
  );
  throw error;
}
