// Looks for digits in text that arrives in pieces, and keeps none of it but the end of the last piece.

/**
 * People write a date or a telephone number with marks in it, and in the digits of their own script.
 *
 * @param {string} typed
 */
export function digitsIn(typed) {
  return typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{Pd}\p{Cf}−.,:/_'’]/gu, "")
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits together, from 0 to 9.
      const code = digit.codePointAt(0) ?? 0;
      let before = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) {
        before++;
      }
      return String(before % 10);
    });
}

/**
 * @param {AsyncIterable<string>} pieces
 * @param {string} wanted
 * @param {(searched: number) => void} onProgress
 * @returns {Promise<number | undefined>} the offset of the first match, from 0
 */
export async function firstMatch(pieces, wanted, onProgress) {
  let searched = 0;
  // A match may start in one piece and end in a later one.
  let carried = "";
  for await (const piece of pieces) {
    const text = carried + piece;
    const index = text.indexOf(wanted);
    if (index >= 0) {
      return searched - carried.length + index;
    }
    searched += piece.length;
    carried = text.slice(Math.max(0, text.length - wanted.length + 1));
    onProgress(searched);
  }
  return undefined;
}
