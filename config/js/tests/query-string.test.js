import assert from "node:assert/strict";
import test from "node:test";
import { load } from "./explorer.js";

const { readQuery, writeQuery } = await load("query-string.js");
const read = (query) => Object.fromEntries(readQuery(`http://localhost/${query}`));

test("a query is read as it was meant, whether typed or sent by a form", () => {
  for (const [query, q] of [
    ["1000! mod 1e9+7", "1000! mod 1e9+7"],
    ["1000!+mod+1e9+7", "1000! mod 1e9+7"],
    ["1000!+mod+1E+09+7", "1000! mod 1E+09+7"],
    ["1000!+mod+10^9+7", "1000! mod 10^9+7"],
    ["1000%21+mod+1e9%2B7", "1000! mod 1e9+7"],
    ["1000! mod 10**9 + 7", "1000! mod 10**9 + 7"],
    ["1e6+choose+2", "1e6 choose 2"],
    ["1+000+000!", "1 000 000!"],
    ["1%2B200!", "1+200!"],
    ["30#", "30#"],
    ["30# mod 7", "30# mod 7"],
    ["30#digits", "30"],
    ["100!#digits", "100!"],
    ["100! % 7", "100! % 7"],
    ["100!%97", "100!%97"],
    ["C(52,5)%1000", "C(52,5)%1000"],
    ["7!%21", "7!!"],
  ]) {
    assert.deepEqual(read(`?q=${query}`), { q }, query);
  }
  assert.deepEqual(read("?q=30#&base=16&base=2"), { q: "30#", base: "16" });
});

test("in a formula, + is a plus and # a primorial", () => {
  for (const [query, formula] of [
    ["5!+3!", "5!+3!"],
    ["52+choose+5+mod+1e9+7", "52 choose 5 mod 1e9+7"],
    ["C(52,+5)+1", "C(52, 5)+1"],
    ["5%21+3%21%2B1", "5! 3!+1"],
    ["30#/7#", "30#/7#"],
  ]) {
    assert.deepEqual(read(`?formula=${query}`), { formula }, query);
  }
});

test("what is written reads back unchanged", () => {
  const pieces = ["1e9", "7", "35", "!", ")", "+", " ", "%", "#", "&", "=", ",", "≀", "`", "@", "?", "^", "/"];
  for (const first of pieces) {
    for (const second of pieces) {
      for (const third of pieces) {
        const q = first + second + third;
        assert.deepEqual(read(writeQuery({ q, base: undefined, find: "1" })), { q, find: "1" });
        assert.deepEqual(read(writeQuery({ formula: q })), { formula: q });
      }
    }
  }
});
