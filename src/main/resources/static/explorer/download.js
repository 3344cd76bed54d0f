// Links to files. A browser does not tell a page that a download failed, so each link asks the service first.

import { html } from "./dom.js";
import { ranged, send } from "./http.js";

/**
 * @param {HTMLAnchorElement} link
 * @param {import("./task.js").Task} task shows the wait for the file, or why there is none
 */
export function watchDownload(link, task) {
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const { href, download } = link;
    task.run("Preparing the file", async (signal) => {
      await send(href, ranged("0-0", signal));
      html("a", { href, download }).click();
    });
  });
}
