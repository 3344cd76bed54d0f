// A multinomial may have 1,000 parts, which can be too long for a formula. The function's own route then answers.

import { counted } from "./format.js";

const LONGEST_FORMULA = 2000;

/**
 * @param {string} q
 * @returns {{ route: string, reading: import("./api.js").Reading } | undefined} none for any other q
 */
export function longListIn(q) {
  const [, list, modulus] = /^multinomial\(([\de^+, -]+)\)(?: mod ([\de^+-]+))?$/i.exec(q) ?? [];
  if (list === undefined || q.length <= LONGEST_FORMULA) {
    return undefined;
  }
  const parts = list.replaceAll(" ", "").split(",");
  const mod = modulus ? ` mod ${modulus}` : "";
  return {
    route: `multinomial/${parts.map(encodeURIComponent)}${modulus ? `/mod/${encodeURIComponent(modulus)}` : ""}`,
    reading: {
      formula: `Multinomial(${parts.join(", ")})${mod}`,
      mathml: `<math><mtext>Multinomial(${counted(parts.length, "part")})${mod}</mtext></math>`,
      alternatives: [],
    },
  };
}
