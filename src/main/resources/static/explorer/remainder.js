// The value modulo m, under the headline.

import { fetchRemainder } from "./api.js";
import { Complaint } from "./complaint.js";
import { byId, html } from "./dom.js";
import { breakable, notationOf } from "./notation.js";
import { Task } from "./task.js";

const view = byId("remainder");
const complaint = new Complaint(byId("remainder-problem"), () => view.replaceChildren());
const task = new Task(byId("remainder-task"), (problem) => complaint.make(problem?.message ?? "Cancelled."));

/** @type {{ typed: string, modulus: bigint } | undefined} */
let found;

export function clearRemainder() {
  task.abandon();
  complaint.withdraw();
  view.replaceChildren();
  found = undefined;
}

/**
 * @param {import("./api.js").Summary} value
 * @param {string} typed the modulus, or nothing
 * @param {(modulus: bigint | undefined) => void} onModulus told now, and again once the service has read a new one
 */
export function showRemainder(value, typed, onModulus) {
  if (typed.trim() === "") {
    clearRemainder();
  } else if (typed !== found?.typed || complaint.isMade()) {
    complaint.withdraw();
    found = undefined;
    task.run("Finding the remainder", async (signal) => {
      const { modulus, remainder } = await fetchRemainder(value, typed, signal);
      found = { typed, modulus };
      view.replaceChildren(
        ...notationOf(value),
        " mod ",
        ...breakable(modulus),
        " = ",
        html("b", {}, ...breakable(remainder)),
      );
      onModulus(modulus);
    });
  }
  onModulus(found?.modulus);
}
