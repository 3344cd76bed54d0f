import { isBeingTyped } from "./state.js";

/** What is wrong with a field. It is kept back while the field is being typed in, and asked for again afterwards. */
export class Complaint {
  #view;
  #onShown;
  #isMade = false;

  /**
   * @param {HTMLElement} view
   * @param {() => void} onShown removes the last good result
   */
  constructor(view, onShown) {
    this.#view = view;
    this.#onShown = onShown;
  }

  /** @param {string} message */
  make(message) {
    this.#isMade = true;
    if (!isBeingTyped()) {
      this.#view.textContent = message;
      this.#onShown();
    }
  }

  withdraw() {
    this.#isMade = false;
    this.#view.textContent = "";
  }

  isMade() {
    return this.#isMade;
  }
}
