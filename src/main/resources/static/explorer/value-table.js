// The panel for a formula with a free letter: it asks for the letter's range, and shows a table and a plot.

import { fetchRows, pathOf } from "./api.js";
import { withoutPadding } from "./decimal.js";
import { byId, html, onSubmit, typedById } from "./dom.js";
import { watchDownload } from "./download.js";
import { counted, grouped } from "./format.js";
import { orRefusal, Problem } from "./http.js";
import { typeset } from "./mathml.js";
import { scientific } from "./notation.js";
import { Plot } from "./plot.js";
import { currentState, navigate, PRECISIONS } from "./state.js";
import { Task } from "./task.js";
import { curl, showCommands } from "./terminal.js";
import { isSteep, valueChart } from "./value-chart.js";

/** More rows would make the page slow. The plot and the files have the rest. */
const LISTED_ROWS = 1000;

/** A longer exact value is shown rounded. */
const EXACT_CHARACTERS = 60;

const [DIGITS] = PRECISIONS;

const from = typedById("from", HTMLInputElement);
const to = typedById("to", HTMLInputElement);
const logarithmic = typedById("logarithmic", HTMLInputElement);
const exactFile = typedById("download-csv", HTMLAnchorElement);
const roundedFile = typedById("download-rounded-csv", HTMLAnchorElement);
const reading = byId("table-reading");
const plot = new Plot(byId("table-plot"), reading);
const task = new Task(byId("table-task"), from);
const saving = new Task(byId("csv-task"), exactFile);

let letter = "";

/** @type {string[][]} the rounded values on show */
let plotted = [];

watchDownload(exactFile, saving);
watchDownload(roundedFile, saving);
logarithmic.addEventListener("change", drawPlot);
onSubmit("range", () => {
  const [first, last] = [from, to].map((field) => field.value.trim() || field.placeholder);
  navigate({ ...currentState(), range: `${letter}=${first}..${last}` });
});

export function clearTable() {
  task.abandon();
  saving.abandon();
}

/**
 * @param {string} q
 * @param {import("./api.js").Reading} formula
 * @param {string} variable its free letter
 * @param {string | undefined} range such as k=0..50
 */
export function showTable(q, formula, variable, range = "") {
  const [, named, first = "", last = ""] = /^(.)=(.*?)\.\.(.*)$/u.exec(range) ?? [];
  const hasRange = named === variable;
  letter = variable;
  [from.value, to.value] = [first, last];
  byId("table-formula").replaceChildren(typeset(formula));
  byId("letter").textContent = byId("letter-title").textContent = letter;
  byId("table-note").textContent = hasRange ? "" : `${letter} has no value. Give its range, for a table and a plot.`;
  byId("table-results").hidden = true;
  byId("terminal").hidden = !hasRange;
  if (!hasRange) {
    return;
  }
  exactFile.href = pathOf(q, "", { for: range, format: "csv" });
  roundedFile.href = pathOf(q, "", { for: range, format: "csv", digits: DIGITS });
  showCommands([["The table", curl(q, "", "--data-urlencode", `for=${range}`, "-d", "format=csv")]]);
  task.run("Computing the table", async (signal) => {
    const { rows, isAll } = await fetchRows(q, { for: range, digits: DIGITS }, signal);
    const listed = rows.slice(0, LISTED_ROWS);
    byId("table-note").textContent = noteOn(rows.length, isAll);
    if (rows.length === 0) {
      return;
    }
    plotted = rows;
    logarithmic.disabled = rows.some(([, value]) => value === "0" || value.startsWith("-"));
    logarithmic.checked = !logarithmic.disabled && isSteep(rows);
    byId("table-results").hidden = false;
    drawPlot();
    list(listed, []);
    const exact = await orRefusal(fetchRows(q, { for: `${letter}=${listed[0][0]}..${listed.at(-1)?.[0]}` }, signal));
    list(listed, exact instanceof Problem ? [] : exact.rows);
  });
}

/**
 * @param {number} count
 * @param {boolean} isAll
 */
function noteOn(count, isAll) {
  if (count <= LISTED_ROWS) {
    return count === 0 ? "This range is empty." : "";
  }
  const drawn = isAll ? `all ${grouped(count)}` : `the first ${grouped(count)}`;
  return `The table lists the first ${counted(LISTED_ROWS, "row")}, and the plot shows ${drawn}. The files have them all.`;
}

function drawPlot() {
  reading.textContent = counted(plotted.length, "value");
  plot.show(valueChart(letter, plotted, logarithmic.checked));
}

/**
 * @param {string[][]} rounded
 * @param {string[][]} exact the first of the same rows
 */
function list(rounded, exact) {
  byId("rows").replaceChildren(
    ...rounded.map(([k, decimal], index) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, grouped(BigInt(k))),
        html("td", {}, ...cell(decimal, exact[index]?.[1])),
      ),
    ),
  );
}

/**
 * @param {string} decimal
 * @param {string} [exact]
 */
function cell(decimal, exact = "") {
  const [, numerator, denominator] = (exact.length <= EXACT_CHARACTERS && /^(-?\d+)(?:\/(\d+))?$/.exec(exact)) || [];
  if (numerator === undefined) {
    return ["≈\u00a0", ...scientific(decimal)];
  }
  if (denominator === undefined) {
    return [grouped(BigInt(numerator))];
  }
  return [
    "≈\u00a0",
    ...scientific(withoutPadding(decimal)),
    html("div", { class: "note" }, `= ${exact.replace("-", "−")}`),
  ];
}
