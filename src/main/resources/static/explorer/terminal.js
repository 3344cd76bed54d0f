// The curl commands that fetch what is on show.

import { byteOf } from "./api.js";
import { copy } from "./clipboard.js";
import { pageAround } from "./digit-page.js";
import { byId, html } from "./dom.js";
import { longListIn } from "./long-list.js";

/** @typedef {[title: string, command: string]} Command */

const copied = byId("copied");

/** @param {Command[]} commands */
export function showCommands(commands) {
  copied.textContent = "";
  byId("commands").replaceChildren(...commands.map(([title, command]) => row(title, command)));
}

/**
 * @param {import("./api.js").Summary} value
 * @param {import("./api.js").Written | undefined} written
 * @param {number | undefined} position
 */
export function commandsForWhole({ q, whole }, written, position) {
  /** @type {Command[]} */
  const commands = [];
  if (written) {
    const { first, last, count } = pageAround(written, position);
    const base = written.base === 10 ? [] : ["-d", `base=${written.base}`];
    if (first === 1 && last === count) {
      commands.push(["The value", curl(q, "", ...base)]);
    } else {
      commands.push(
        ["These digits", curl(q, "", ...base, "-r", `${byteOf(written, first)}-${byteOf(written, last)}`)],
        ["All digits, as a file", curl(q, "", ...base, "-d", "download", "-OJ")],
      );
    }
    if (written.base !== 10 && written.zeros > 0) {
      commands.push([`The trailing zeros in base ${written.base}`, curl(q, `/exponent/${written.base}`)]);
    }
  }
  commands.push(["The summary", curl(q, "/summary")]);
  if (written && whole !== 0n) {
    commands.push(["The first factors", `${curl(q, "/factors", "-s")} | head`]);
  }
  return commands;
}

/**
 * Each word that a shell could take for more than text is quoted.
 *
 * @param {string} q
 * @param {string} ending such as /summary, or none
 * @param {...string} options
 */
export function curl(q, ending, ...options) {
  const route = longListIn(q)?.route;
  const url = new URL((route ?? "formula") + ending, location.href).href;
  return ["curl", "-G", url, ...(route ? [] : ["--data-urlencode", `q=${q}`]), ...options]
    .map((word) => (/^[\w:/.,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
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
