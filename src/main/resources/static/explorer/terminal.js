// The curl commands that fetch what is on show.

import { valuePath } from "./api.js";
import { pageAround } from "./digit-page.js";
import { byId, html } from "./dom.js";

const copied = byId("copied");

/**
 * The commands hold n as the service read it, never as typed, so a shell finds nothing in them to expand.
 *
 * @param {import("./api.js").Summary} value
 * @param {boolean} isComputable
 * @param {number | undefined} position
 */
export function showCommands(value, isComputable, position) {
  const url = location.origin + valuePath(value);
  const summary = row("The summary", `curl ${url}/summary`);
  copied.textContent = "";
  if (!isComputable) {
    byId("commands").replaceChildren(summary);
    return;
  }
  const { first, last, count } = pageAround(value, position);
  const range = first === 1 && last === count ? "" : `-r ${first - 1}-${last - 1} `;
  byId("commands").replaceChildren(
    row("These digits", `curl ${range}${url}`),
    summary,
    row("The factors", `curl ${url}/factors`),
  );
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
    copied.textContent = (await copy(code)) ? "Copied" : "Selected: copy it with the keyboard";
  });
  return html("li", {}, html("span", { class: "note" }, title), code, button);
}

/** @param {HTMLElement} code */
async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.innerText);
    return true;
  } catch {
    // Over plain HTTP, only localhost is given the clipboard API.
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}
