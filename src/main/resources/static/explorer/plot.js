// Keeps the plot fitted to its panel, and reads out the prime under the pointer or the arrow keys.

import { byId, svg } from "./dom.js";
import { counted, grouped } from "./format.js";
import { draw } from "./plot-drawing.js";

/** @import { Plot, Scales } from "./plot-drawing.js" */

const view = byId("plot");
const reading = byId("plot-reading");
const cursor = svg("circle", { class: "cursor", r: 7 });

/** @type {{ plot: Plot, scales: Scales } | undefined} */
let shown;
let selected = -1;

new ResizeObserver(() => {
  if (shown && view.clientWidth > 0) {
    showPlot(shown.plot);
  }
}).observe(view);

view.addEventListener("pointermove", selectNearest);
view.addEventListener("pointerdown", selectNearest);
view.addEventListener("keydown", (event) => {
  /** @type {Record<string, number | undefined>} */
  const targets = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: Infinity };
  const target = targets[event.key];
  // Alt and an arrow is Back or Forward.
  if (target !== undefined && !event.altKey) {
    event.preventDefault();
    select(target);
  }
});

/** @param {Plot} plot */
export function showPlot(plot) {
  const { picture, scales } = draw(plot, view.clientWidth);
  const isRedrawn = shown?.plot === plot;
  shown = { plot, scales };
  view.replaceChildren(picture);
  if (isRedrawn && selected >= 0) {
    select(selected);
  } else {
    selected = -1;
    const count = plot.points.filter(({ exponent }) => exponent > 0).length;
    const all = counted(plot.points.length, "prime");
    reading.textContent = count < plot.points.length ? `${grouped(count)} of ${all}` : all;
  }
}

/** @param {PointerEvent} event */
function selectNearest(event) {
  if (!shown) {
    return;
  }
  const { plot, scales } = shown;
  const pointer = event.clientX - view.getBoundingClientRect().left;
  const distances = plot.points.map(({ prime }) => Math.abs(scales.x(prime) - pointer));
  select(distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance))));
}

/** @param {number} index */
function select(index) {
  if (!shown) {
    return;
  }
  selected = Math.min(Math.max(index, 0), shown.plot.points.length - 1);
  const { prime, exponent } = shown.plot.points[selected];
  cursor.setAttribute("cx", String(shown.scales.x(prime)));
  cursor.setAttribute("cy", String(shown.scales.y(exponent)));
  view.firstElementChild?.append(cursor);
  reading.textContent = `${grouped(prime)} ${exponent === 0 ? "is absent" : `has exponent ${grouped(exponent)}`}`;
}
