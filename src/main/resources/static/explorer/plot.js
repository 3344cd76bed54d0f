// Keeps a plot fitted to its panel, and reads out the point under the pointer or the arrow keys.

import { svg } from "./dom.js";
import { draw } from "./plot-drawing.js";

/** @import { Chart, Scales } from "./plot-drawing.js" */

export class Plot {
  #view;
  #reading;
  #cursor = svg("circle", { class: "cursor", r: 7 });
  /** @type {{ chart: Chart, scales: Scales } | undefined} */
  #shown;
  #selected = -1;

  /**
   * @param {HTMLElement} view
   * @param {HTMLElement} reading takes the words for the selected point
   */
  constructor(view, reading) {
    this.#view = view;
    this.#reading = reading;
    new ResizeObserver(() => this.#shown && view.clientWidth > 0 && this.#draw(this.#shown.chart)).observe(view);
    view.addEventListener("pointermove", (event) => this.#selectNearest(event));
    view.addEventListener("pointerdown", (event) => this.#selectNearest(event));
    view.addEventListener("keydown", (event) => {
      /** @type {Record<string, number | undefined>} */
      const targets = { ArrowLeft: this.#selected - 1, ArrowRight: this.#selected + 1, Home: 0, End: Infinity };
      const target = targets[event.key];
      // Alt and an arrow is Back or Forward.
      if (target !== undefined && !event.altKey) {
        event.preventDefault();
        this.select(target);
      }
    });
  }

  /** @param {Chart} chart */
  show(chart) {
    this.#selected = -1;
    this.#draw(chart);
  }

  /** @param {number} index */
  select(index) {
    if (!this.#shown) {
      return;
    }
    const { chart, scales } = this.#shown;
    this.#selected = Math.min(Math.max(index, 0), chart.points.length - 1);
    this.#cursor.setAttribute("cx", String(scales.x(chart.points[this.#selected].x)));
    this.#cursor.setAttribute("cy", String(scales.y(chart.points[this.#selected].y)));
    this.#view.firstElementChild?.append(this.#cursor);
    this.#reading.textContent = chart.describe(this.#selected);
  }

  deselect() {
    this.#selected = -1;
    this.#cursor.remove();
  }

  /** @param {Chart} chart */
  #draw(chart) {
    const { picture, scales } = draw(chart, this.#view.clientWidth);
    this.#shown = { chart, scales };
    this.#view.replaceChildren(picture);
    if (this.#selected >= 0) {
      this.select(this.#selected);
    }
  }

  /** @param {PointerEvent} event */
  #selectNearest({ clientX, clientY }) {
    if (!this.#shown) {
      return;
    }
    const { chart, scales } = this.#shown;
    const { left, top } = this.#view.getBoundingClientRect();
    // Height counts less, so that a stem also leads to its point.
    const distances = chart.points.map(
      ({ x, y }) => (left + scales.x(x) - clientX) ** 2 + ((top + scales.y(y) - clientY) / 3) ** 2,
    );
    this.select(distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance))));
  }
}
