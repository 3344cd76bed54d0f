import assert from "node:assert/strict";
import test from "node:test";
import { load } from "./explorer.js";

const { chanceOf, mayBeWhole, withoutPadding } = await load("decimal.js");

test("a chance is a percentage and odds, at any size", () => {
  for (const [text, percent, oneIn, isRounded] of [
    ["0.039929818081078585280", "3.993", "25.04", true],
    ["0.50000000000000000000", "50", "2", false],
    ["0.99999912345000000000", "99.99991235", "1.000000877", true],
    ["0.0000015390771693292702", "0.0001539", "649,740", true],
    ["7.1511238420185162619e-8", "7.151e-6", "13,983,816", true],
    ["2.5000000000000000000e-123456789012345678901", "2.5e-123456789012345678899", "4e123456789012345678900", false],
  ]) {
    assert.deepEqual(chanceOf(text), { percent, oneIn, isRounded }, text);
  }
  for (const text of ["0", "-0.50000", "1.0000", "2.5000e30"]) {
    assert.equal(chanceOf(text), undefined, text);
  }
});

test("only digits that show a fractional part rule out a whole number", () => {
  assert.deepEqual(["0", "9900.000", "12345", "4.0239e2567"].filter(mayBeWhole).length, 4);
  assert.deepEqual(["0.50000", "9900.010", "-2.3333", "1.0000e-10"].filter(mayBeWhole), []);
});

test("padding is only the zeros after the point", () => {
  assert.deepEqual(["100", "100.00", "0.1050", "1.000e100", "1.20…e30"].map(withoutPadding), [
    "100",
    "100",
    "0.105",
    "1e100",
    "1.20…e30",
  ]);
});
