// Works on a rounded value as the service writes it, such as 0.25000 or 7.98e-10. Its exponent may be of any size.

/** Enough for a percentage, and for odds. */
const FEW_DIGITS = 4;

/** @param {string} text */
export function withoutPadding(text) {
  return text.replace(/(\.\d*?)0+(?=e|$)/, "$1").replace(/\.(?=e|$)/, "");
}

/**
 * False if the digits themselves show a fractional part.
 *
 * @param {string} text
 */
export function mayBeWhole(text) {
  return !/e-|\.\d*[1-9]\d*$/.test(text);
}

/**
 * The value is mantissa · 10^exponent, and the mantissa is 0 or has one digit before its point.
 *
 * @param {string} text
 */
export function partsOf(text) {
  const [digits, power = "0"] = text.split("e");
  const [whole, fraction = ""] = digits.replace("-", "").split(".");
  const zeros = Math.max(0, (whole + fraction).search(/[1-9]/));
  const mantissa = Number(`${digits.startsWith("-") ? "-" : ""}0.${(whole + fraction).slice(zeros)}e1`);
  return { mantissa, exponent: BigInt(power) + BigInt(whole.length - zeros - 1) };
}

/**
 * A value between 0 and 1 as a percentage, and its reciprocal: "1 in" so many. Any other has neither.
 *
 * @param {string} text
 * @returns {{ percent: string, oneIn: string, isRounded: boolean } | undefined} each may have an exponent
 */
export function chanceOf(text) {
  const { mantissa, exponent } = partsOf(text);
  if (mantissa <= 0 || exponent >= 0n) {
    return undefined;
  }
  // What is nearly certain must not read as 100%.
  const digits = Math.min(FEW_DIGITS + (/^0\.(9*)/.exec(text)?.[1].length ?? 0), 21);
  const isRounded = withoutPadding(text).replace(/^[0.]+|\.|e.*/g, "").length > digits;
  const percent = text.includes("e")
    ? short(mantissa, exponent + 2n, digits)
    : new Intl.NumberFormat("en-US", { style: "percent", maximumSignificantDigits: digits })
        .format(/** @type {`${number}`} */ (text))
        .slice(0, -1);
  return { percent, oneIn: short(1 / mantissa, -exponent, Math.min(digits, 15)), isRounded };
}

/**
 * Rounds factor · 10^power for the eye. Up to a trillion, no whole digit is dropped.
 *
 * @param {number} factor
 * @param {bigint} power
 * @param {number} digits
 */
export function short(factor, power, digits) {
  const [mantissa, shift] = factor.toExponential(digits - 1).split("e");
  const exponent = power + BigInt(shift);
  if (factor !== 0 && (exponent < -4n || exponent >= 12n)) {
    return `${withoutPadding(mantissa)}e${exponent}`;
  }
  const maximumSignificantDigits = factor === 0 ? 1 : Math.max(digits, Number(exponent) + 1);
  return (factor && factor * 10 ** Number(power)).toLocaleString("en-US", { maximumSignificantDigits });
}
