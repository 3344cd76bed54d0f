import { html } from "./dom.js";
import { Problem } from "./http.js";

const TICK_MILLIS = 100;

/** A panel's one piece of running work, shown with a clock and a Cancel button. Starting another abandons it. */
export class Task {
  #label = html("span", { role: "status" });
  #clock = html("span", { class: "clock", "aria-hidden": "true" });
  #progress = html("progress", { "aria-label": "Progress" });
  #cancel = html("button", { type: "button" }, "Cancel");
  #view;
  /** @type {AbortController | undefined} */
  #running;

  /**
   * @param {HTMLElement} view
   * @param {(problem?: Problem) => void} onFailure called with the problem, or with none after Cancel
   */
  constructor(view, onFailure) {
    this.#view = view;
    this.onFailure = onFailure;
    view.classList.add("task");
    view.hidden = true;
    view.append(html("span", { class: "spinner" }), this.#label, this.#progress, this.#clock, this.#cancel);
    this.#cancel.addEventListener("click", () => {
      this.abandon();
      onFailure();
    });
  }

  /**
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async run(label, work) {
    this.abandon();
    const controller = new AbortController();
    this.#running = controller;
    this.#label.textContent = label;
    this.#clock.textContent = "";
    this.#progress.hidden = true;
    this.#view.hidden = false;
    const start = performance.now();
    const ticker = setInterval(() => {
      this.#clock.textContent = `${((performance.now() - start) / 1000).toFixed(1)} s`;
    }, TICK_MILLIS);
    try {
      await work(controller.signal);
    } catch (failure) {
      if (failure instanceof Problem) {
        this.onFailure(failure);
      } else if (!controller.signal.aborted) {
        throw failure;
      }
    } finally {
      clearInterval(ticker);
      if (this.#running === controller) {
        this.abandon();
      }
    }
  }

  /** Closes the request, which makes the service stop computing for it. */
  abandon() {
    this.#running?.abort();
    this.#running = undefined;
    this.#view.hidden = true;
  }

  /** @param {number} fraction */
  showProgress(fraction) {
    this.#progress.hidden = false;
    this.#progress.value = fraction;
  }

  focusCancel() {
    this.#cancel.focus();
  }
}
