// A line such as C(49, 6) = 13,983,816, and the button that copies its number.

import { copy } from "./clipboard.js";
import { byId, html, onPress } from "./dom.js";
import { breakable } from "./notation.js";

/** A line of more characters than this is set smaller. */
const LENGTHY = 64;

export class Answer {
  #line;
  #button;
  #status;
  #digits = "";

  /** @param {string} id the line's; those of the button and its status follow from it */
  constructor(id) {
    this.#line = byId(id);
    this.#button = byId(`copy-${id}`);
    this.#status = byId(`${id}-copied`);
    onPress(this.#button, async () => {
      this.#status.textContent = (await copy(this.#digits)) ? "Copied" : "The browser refused to copy";
    });
  }

  /**
   * @param {(Node | string)[]} question
   * @param {bigint | (Node | string)[]} value the number, or its magnitude if it is too long to show
   */
  show(question, value) {
    const isExact = typeof value === "bigint";
    this.#digits = isExact ? String(value) : "";
    this.#button.hidden = !isExact;
    this.#status.textContent = "";
    this.#line.replaceChildren(html("b", {}, ...question), " = ", ...(isExact ? breakable(value) : value));
    this.#line.classList.toggle("lengthy", this.#line.textContent.length > LENGTHY);
  }
}
