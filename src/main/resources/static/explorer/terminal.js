// The curl commands that fetch what is on show.

import { byteOf, digitsPath, hasFactors, pathOf } from "./api.js";
import { copy } from "./clipboard.js";
import { pageAround } from "./digit-page.js";
import { byId, html } from "./dom.js";
import { reachOf } from "./factors.js";

/** Up to here there are at most a few screens of factors. */
const FEW_FACTORS_N = 1000n;

const copied = byId("copied");

/**
 * The commands hold numbers as the service read them, never as typed, so a shell finds nothing in them to expand.
 *
 * @param {import("./api.js").Summary} value
 * @param {import("./api.js").Written | undefined} written
 * @param {number | undefined} position
 * @param {bigint | undefined} modulus
 */
export function showCommands(value, written, position, modulus) {
  const rows = [];
  if (modulus !== undefined) {
    rows.push(row("The remainder", `curl ${url(`${pathOf(value)}/mod/${modulus}`)}`));
  }
  if (written) {
    const { first, last, count } = pageAround(written, position);
    const isWhole = first === 1 && last === count;
    const range = isWhole ? "" : `-r ${byteOf(value, first)}-${byteOf(value, last)} `;
    rows.push(row(isWhole ? "The value" : "These digits", `curl ${range}${url(digitsPath(written))}`));
    if (!isWhole) {
      rows.push(row("All digits, as a file", `curl -OJ ${url(digitsPath(written, "download"))}`));
    }
  }
  rows.push(row("The summary", `curl ${url(`${pathOf(value)}/summary`)}`));
  if (written && written.base !== 10 && hasFactors(value)) {
    rows.push(
      row(`The trailing zeros in base ${written.base}`, `curl ${url(`${pathOf(value)}/exponent/${written.base}`)}`),
    );
  }
  if (reachOf(value) <= value.fn.maxN && hasFactors(value)) {
    const factors = url(`${pathOf(value)}/factors`);
    rows.push(
      reachOf(value) <= FEW_FACTORS_N
        ? row("The factors", `curl ${factors}`)
        : row("The first factors", `curl -s ${factors} | head`),
    );
  }
  copied.textContent = "";
  byId("commands").replaceChildren(...rows);
}

/** @param {string} path */
function url(path) {
  const { href } = new URL(path, location.href);
  return /^[\w:/.,-]+$/.test(href) ? href : `'${href.replaceAll("'", "%27")}'`;
}

/**
 * @param {string} title
 * @param {string} command
 */
function row(title, command) {
  const code = html("code", {}, command);
  const button = html(
    "button",
    { type: "button", "aria-label": `Copy the command for ${title.toLowerCase()}` },
    "Copy",
  );
  button.addEventListener("click", async () => {
    const worked = await copy(command);
    copied.textContent = worked ? "Copied" : "Selected: copy it with the keyboard";
    if (!worked) {
      getSelection()?.selectAllChildren(code);
    }
  });
  return html("li", {}, html("span", { class: "note" }, title), code, button);
}
