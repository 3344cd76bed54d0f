import assert from "node:assert/strict";
import test from "node:test";
import { load } from "./explorer.js";

const { digitsIn, firstMatch } = await load("search.js");
const DIGITS = "1121231234123451234561234567";

async function* inPieces(text, size) {
  for (let at = 0; at < text.length; at += size) {
    yield text.slice(at, at + size);
  }
}

test("a match is found wherever the pieces are cut", async () => {
  for (let size = 1; size <= DIGITS.length; size++) {
    for (let start = 0; start < DIGITS.length; start++) {
      for (let end = start + 1; end <= DIGITS.length; end++) {
        const wanted = DIGITS.slice(start, end);
        assert.equal(await firstMatch(inPieces(DIGITS, size), wanted, () => {}), DIGITS.indexOf(wanted));
      }
    }
  }
});

test("digits may be of any script, with the marks of a date between them", () => {
  for (const typed of ["14.07.90", "１４–０７—９０", "١٤/٠٧/٩٠", "१४ ०७ ९०", "𝟙𝟜−𝟘𝟟−𝟡𝟘"]) {
    assert.equal(digitsIn(typed), "140790", typed);
  }
});

test("progress counts each digit once, and ends with the match", async () => {
  for (const [wanted, offset, progress] of [
    ["77", undefined, [10, 20, 28]],
    ["451", 13, [10]],
  ]) {
    const told = [];
    assert.equal(await firstMatch(inPieces(DIGITS, 10), wanted, (searched) => told.push(searched)), offset);
    assert.deepEqual(told, progress);
  }
});
