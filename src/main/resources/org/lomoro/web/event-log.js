// The report's list of misses and events. A row leads to its moment on the map.

import { button, el, find, part } from "./dom.js";
import { clock, counted } from "./words.js";

const PAGE_ROWS = 100;

/**
 * @param {LoggedEvent} event
 * @param {string} tone
 * @param {() => void} action
 * @returns {HTMLElement}
 */
export function eventRow(event, tone, action) {
  const row = button("", action, `event ${tone}`);
  const kind = `${{ bad: "× ", due: "! " }[tone] ?? ""}${event.kind.replaceAll("_", " ")}`;
  row.append(
    el("time", "", clock(event.t, 1)),
    el("span", "kind", kind),
    el("span", "name", event.subject),
    el("span", "message", event.message),
  );
  return row;
}

/**
 * @param {ReportData} data
 * @returns {LoggedEvent[]} the audit's misses in the report's span of time
 */
export function missesOf(data) {
  return (data.summary?.misses ?? [])
    .filter((miss) => miss.time_s >= data.start_s && (data.whole || miss.time_s <= data.end_s))
    .map((miss) => ({
      t: miss.time_s,
      kind: `${miss.rule} rule`,
      subject: miss.subject,
      message: miss.cause,
      figures: {},
    }));
}

/**
 * @param {ReportData} data
 * @param {(event: LoggedEvent) => void} visit
 * @returns {void}
 */
export function showEventLog(data, visit) {
  const misses = new Set(missesOf(data));
  const all = [
    ...misses,
    ...data.events.filter((event) => event.kind !== "violation" || !data.summary),
  ].sort((a, b) => a.t - b.t);
  const toneOf = (/** @type {LoggedEvent} */ event) =>
    misses.has(event) ? "bad" : data.alert_kinds.includes(event.kind) ? "due" : "";
  /** @type {Record<string, LoggedEvent[]>} */
  const lists = { Misses: [...misses], Alerts: all.filter(toneOf), Everything: all };
  const search = find("event-search", HTMLInputElement);
  let name = Object.keys(lists).find((key) => lists[key].length) ?? "Misses";

  const show = (/** @type {number} */ most) => {
    const words = search.value.toLowerCase();
    const found = lists[name].filter((event) =>
      `${event.kind.replaceAll("_", " ")} ${event.subject} ${event.message}`
        .toLowerCase()
        .includes(words),
    );
    const rows = found
      .slice(0, most)
      .map((event) => eventRow(event, toneOf(event), () => visit(event)));
    if (found.length > most)
      rows.push(
        button(
          `Show more (${(found.length - most).toLocaleString("en")} left)`,
          () => show(most + 4 * PAGE_ROWS),
          "more",
        ),
      );
    if (!found.length) rows.push(el("p", "empty", "None."));
    if (data.events_left_out && name !== "Misses")
      rows.push(
        el("p", "empty", `events.jsonl has ${counted(data.events_left_out, "more event")}.`),
      );
    part("events").replaceChildren(...rows);
    tabs.forEach((tab) => tab.setAttribute("aria-pressed", String(tab.name === name)));
  };
  const tabs = Object.entries(lists).map(([key, list]) =>
    Object.assign(
      button(`${key} (${list.length.toLocaleString("en")})`, () => {
        name = key;
        show(PAGE_ROWS);
      }),
      { name: key },
    ),
  );
  part("event-tabs").append(...tabs);
  search.addEventListener("input", () => show(PAGE_ROWS));
  show(PAGE_ROWS);
}
