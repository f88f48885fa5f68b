// Saves a figure from the report. The files are those that `lomoro figures` writes.

import { button, el } from "./dom.js";

/** The browser has begun to read a file long before this. */
const KEEP_FILE_MS = 60_000;

/**
 * As CsvText.java has it: quoted as in RFC 4180, and never a formula to a spreadsheet.
 * @param {string | number} value
 * @returns {string}
 */
function csvCell(value) {
  if (typeof value === "number") return String(value);
  const text = /^[=+\-@'\t\r\n]/.test(value) ? `'${value}` : value;
  return /[,"\r\n;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 * @returns {void}
 */
function saveFile(name, type, text) {
  const link = el("a", "");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_FILE_MS);
}

/**
 * @param {string} name of the files
 * @param {string} title what the figure is, for those who cannot see where the buttons stand
 * @param {string} svg
 * @param {() => (string | number)[][]} table the headings, and then the rows
 * @returns {HTMLElement}
 */
export function saveButtons(name, title, svg, table) {
  const csv = () =>
    table()
      .map((row) => `${row.map(csvCell).join(",")}\n`)
      .join("");
  const buttons = [
    button("SVG", () => saveFile(`${name}.svg`, "image/svg+xml", svg), "small"),
    button("CSV", () => saveFile(`${name}.csv`, "text/csv", csv()), "small"),
  ];
  for (const one of buttons) one.title = one.ariaLabel = `Save as ${one.textContent}: ${title}`;
  return el("div", "group", ...buttons);
}
