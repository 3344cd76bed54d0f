import { html } from "./dom.js";
import { Problem } from "./http.js";

const TICK_MILLIS = 100;

/**
 * A panel's one piece of running work, shown with a clock and a button that cancels it. If it is cancelled or fails,
 * the same button tries it again, so the keyboard keeps its place. Starting other work abandons it.
 */
export class Task {
  #label = html("span", { role: "status" });
  #clock = html("span", { class: "clock", "aria-hidden": "true" });
  #progress = html("progress", { "aria-label": "Progress" });
  #button = html("button", { type: "button" });
  #view;
  #home;
  #onStop;
  /** @type {AbortController | undefined} */
  #running;
  #again = () => {};

  /**
   * @param {HTMLElement} view
   * @param {HTMLElement} home takes the keyboard's focus when the button vanishes
   * @param {() => void} onStop called when the work is cancelled or fails
   */
  constructor(view, home, onStop = () => {}) {
    this.#view = view;
    this.#home = home;
    this.#onStop = onStop;
    view.classList.add("task");
    view.hidden = true;
    view.append(html("span", { class: "spinner" }), this.#label, this.#progress, this.#clock, this.#button);
    this.#button.addEventListener("click", () => (this.#running ? this.#stop() : this.#again()));
  }

  /**
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async run(label, work) {
    this.#running?.abort();
    const controller = new AbortController();
    this.#running = controller;
    this.#again = () => this.run(label, work);
    this.#show("running", label, "Cancel");
    const start = performance.now();
    const ticker = setInterval(() => {
      this.#clock.textContent = `${((performance.now() - start) / 1000).toFixed(1)} s`;
    }, TICK_MILLIS);
    try {
      await work(controller.signal);
    } catch (failure) {
      if (failure instanceof Problem) {
        this.#stop(failure);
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
    this.#releaseFocus();
    this.#view.hidden = true;
  }

  /** @param {number} fraction */
  showProgress(fraction) {
    this.#progress.hidden = false;
    this.#progress.value = fraction;
  }

  focus() {
    this.#button.focus();
  }

  /** @param {Problem} [problem] none after Cancel */
  #stop(problem) {
    this.#running?.abort();
    this.#running = undefined;
    this.#show(problem ? "failed" : "cancelled", problem?.message ?? "Cancelled.", "Try again");
    if (problem?.isRefusal) {
      this.#releaseFocus();
      this.#button.hidden = true;
    }
    this.#onStop();
  }

  /**
   * @param {"running" | "cancelled" | "failed"} state
   * @param {string} label
   * @param {string} action
   */
  #show(state, label, action) {
    this.#view.dataset.state = state;
    this.#view.hidden = this.#button.hidden = false;
    this.#progress.hidden = true;
    this.#label.textContent = label;
    this.#clock.textContent = "";
    this.#button.textContent = action;
  }

  #releaseFocus() {
    if (document.activeElement === this.#button) {
      this.#home.focus({ preventScroll: true });
    }
  }
}
