// A line such as 10! = 3,628,800, and the button that copies its number.

import { copy } from "./clipboard.js";
import { byId, onPress } from "./dom.js";
import { typeset } from "./mathml.js";

/** A line of more characters than this is set smaller. */
const LENGTHY = 72;

class Answer {
  #line;
  #button;
  #status;
  #text = "";

  /** @param {string} id the line's; those of the button and its status follow from it */
  constructor(id) {
    this.#line = byId(id);
    this.#button = byId(`copy-${id}`);
    this.#status = byId(`${id}-copied`);
    onPress(this.#button, async () => {
      this.#status.textContent = (await copy(this.#text)) ? "Copied" : "The browser refused to copy";
    });
  }

  /**
   * @param {import("./api.js").Reading} reading
   * @param {"=" | "≈"} sign
   * @param {(Node | string)[]} value
   * @param {string} text what Copy takes. Without it there is no such button.
   */
  show(reading, sign, value, text = "") {
    this.#text = text;
    this.#button.hidden = text === "";
    this.#status.textContent = "";
    this.#line.replaceChildren(` ${sign}\u00a0`, ...value);
    this.#line.classList.toggle("lengthy", reading.formula.length + this.#line.textContent.length > LENGTHY);
    this.#line.prepend(typeset(reading));
  }
}

export const headline = new Answer("headline");
export const remainderLine = new Answer("remainder");
