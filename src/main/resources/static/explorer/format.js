// Numbers as people read them.

const THREE_FIGURES = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const METRES_PER_DIGIT = 0.0025;
const METRES_PER_LIGHT_YEAR = 9.4607e15;
const METRES_ACROSS_UNIVERSE = 8.8e26;

/** @param {bigint | number} whole */
export function grouped(whole) {
  return whole.toLocaleString("en-US").replace("-", "−");
}

/**
 * @param {bigint | number} count
 * @param {string} noun in the singular
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  return milliseconds < 1000
    ? `${THREE_FIGURES.format(milliseconds)} ms`
    : `${THREE_FIGURES.format(milliseconds / 1000)} s`;
}

/** @param {number} bytes */
export function fileSize(bytes) {
  if (bytes < 1000) {
    return `${bytes} bytes`;
  }
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/**
 * How far these digits would stretch in ordinary print.
 *
 * @param {bigint} digitCount
 */
export function writtenLength(digitCount) {
  const metres = Number(digitCount) * METRES_PER_DIGIT;
  if (metres > METRES_ACROSS_UNIVERSE) {
    return "In print, wider than the observable universe";
  }
  const [unit, size] =
    metres < 1
      ? ["cm", 0.01]
      : metres < 1000
        ? ["m", 1]
        : metres < METRES_PER_LIGHT_YEAR
          ? ["km", 1000]
          : ["light years", METRES_PER_LIGHT_YEAR];
  return `In print, a line of ${THREE_FIGURES.format(metres / size)} ${unit}`;
}
