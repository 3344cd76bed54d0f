// Reads a query as people type it into an address bar, where #, + and % have meanings of their own.

/** In ?q=30# the browser takes the primorial's sign for the start of a fragment. */
const PRIMORIAL = /[?&](?:n=[^&#]*#(?:&|$)|q=[^&#]*#(?:$|[&%+ ]|mod))/;

/** In 100!%97 it is no escape. It stays one where it could be a space or a sign: %20 to %29, %40 and %60. */
const PERCENT = /(?<=[!)])%(?!2|[46]0)(?=\d+$)/;

/** The plus signs of 1E+09, 1e9+7, 10^9+7 and 10⁹+7. */
const SUM = /(?<=\de|(?:\de\+?|\^|\*\*)\d+|[⁰¹²³⁴-⁹])\+(?=\d)/i;

/** In a formula a plus sign is a plus, but for where it can only be a space: as in 52+choose+5. */
const SPACE = /\+(?=(?:mod|choose|of|from)\b)|(?<=\b(?:mod|choose|of|from)|,)\+/gi;

/**
 * @param {string} href
 * @returns {Map<string, string>} the first value of each parameter
 */
export function readQuery(href) {
  const hasSign = PRIMORIAL.test(href) || /[?&]formula=[^&]*#/.test(href);
  const address = new URL(hasSign ? href.replaceAll("#", "%23") : href);
  const parameters = new Map();
  for (const pair of address.search.slice(1).split("&").reverse()) {
    const [name, ...rest] = pair.split("=");
    if (name !== "") {
      parameters.set(name, decode(rest.join("="), name === "formula"));
    }
  }
  return parameters;
}

/** @param {Record<string, string | number | undefined>} parameters */
export function writeQuery(parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${encode(String(value))}`,
  );
  return `?${pairs.join("&")}`;
}

/** @param {string} text */
function encode(text) {
  // Half of a surrogate pair cannot be encoded.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\uFFFD")).replace(/%2C|%2F|%3D/g, decodeURIComponent);
}

/**
 * A form sends a space as a plus sign, and a person means a sum. An encoded plus sign or space shows which it is.
 *
 * @param {string} raw
 * @param {boolean} isFormula
 */
function decode(raw, isFormula) {
  const isForm = /%2B/i.test(raw);
  const escaped = raw.replace(PERCENT, "%25").replaceAll("+", isForm ? " " : "%2B");
  const text = new URLSearchParams(`value=${escaped}`).get("value") ?? "";
  if (isForm || raw.includes("%20")) {
    return text;
  }
  if (isFormula) {
    return text.replace(SPACE, " ");
  }
  return text
    .split(SUM)
    .map((part) => part.replaceAll("+", " "))
    .join("+");
}
