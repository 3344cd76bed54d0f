// Looks for digits in text that arrives in pieces, and keeps none of it but the end of the last piece.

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
