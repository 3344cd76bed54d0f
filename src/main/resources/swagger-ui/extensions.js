// SwaggerExtensions puts this file at the start of swagger-initializer.js, and its functions into the settings.
/* exported startWithFirstMediaType, filterBySummary, quoteEveryBody, warnOfLongAnswers */

/** A page with this many bytes in it still responds. */
const MOST_BYTES = 2_000_000;
const PREVIEW_BYTES = 1000;

const QUESTION = `This answer is longer than ${MOST_BYTES / 1e6} MB, and showing it may hang the page. Show all of it?`;
const ADVICE = `Only the first ${PREVIEW_BYTES} bytes are shown. For all of them, use the curl command above.`;

/** A plugin. Without it, the menu of media types shows JSON at first, while the request accepts anything and gets text. */
function startWithFirstMediaType() {
  return { statePlugins: { spec: { wrapSelectors: { currentProducesFor: () => () => "" } } } };
}

/**
 * The part of Immutable.js that Swagger UI's maps and lists are used by here.
 *
 * @typedef {object} Collection
 * @property {number} size
 * @property {(key: string) => Collection} get
 * @property {(path: string[]) => unknown} getIn
 * @property {(key: string, value: unknown) => Collection} set
 * @property {(change: (item: Collection, key: string) => Collection) => Collection} map
 * @property {(test: (item: Collection) => boolean) => Collection} filter
 */

/** A plugin. Without it, the filter looks only at names and paths, and finds nothing for "remainder". */
function filterBySummary() {
  /**
   * @param {Collection} groups
   * @param {string} phrase
   */
  const opsFilter = (groups, phrase) =>
    groups
      .map((group, tag) => {
        const operations = group.get("operations").filter((operation) => {
          const about = ["summary", "operationId"].map((field) => operation.getIn(["operation", field]));
          const words = [tag, operation.getIn(["path"]), ...about];
          return words.join(" ").toLowerCase().includes(phrase.trim().toLowerCase());
        });
        return group.set("operations", operations);
      })
      .filter((group) => group.get("operations").size > 0);
  return { fn: { opsFilter } };
}

/**
 * A plugin. In its curl command, Swagger UI does not quote a body that starts with /, _ or -, so a shell would run the
 * body's other lines. A space in front gets it quoted, and the service ignores that.
 *
 * @param {{ React: { createElement: (type: unknown, properties: object) => unknown } }} system
 */
function quoteEveryBody({ React }) {
  const curl = (/** @type {unknown} */ original) => (/** @type {{ request: Collection }} */ properties) => {
    const body = properties.request.getIn(["body"]);
    const isBare = typeof body === "string" && /^[/_-]/.test(body);
    const request = isBare ? properties.request.set("body", ` ${body}`) : properties.request;
    return React.createElement(original, { ...properties, request });
  };
  return { wrapComponents: { curl } };
}

/**
 * A request interceptor that asks before a very long answer is shown.
 *
 * @param {{ userFetch?: typeof fetch }} request
 */
function warnOfLongAnswers(request) {
  request.userFetch = async (url, options) => {
    const connection = new AbortController();
    const response = await fetch(url, { ...options, signal: connection.signal });
    // Swagger UI offers a download as a link, and does not show it.
    const isDownload = response.headers.get("Content-Disposition")?.startsWith("attachment");
    const start = isDownload ? undefined : await startIfLong(response.clone());
    if (start === undefined || confirm(QUESTION)) {
      return response;
    }
    connection.abort();
    return new Response(`${ADVICE}\n\n${await start.slice(0, PREVIEW_BYTES).text()}…`, response);
  };
  return request;
}

/**
 * Counts the bytes as they come, as a chunked or compressed answer does not tell its length.
 *
 * @param {Response} response
 */
async function startIfLong(response) {
  const reader = response.body?.getReader();
  const pieces = [];
  for (let length = 0; length <= MOST_BYTES;) {
    const piece = (await reader?.read())?.value;
    if (piece === undefined) {
      return undefined;
    }
    pieces.push(piece);
    length += piece.length;
  }
  return new Blob(pieces);
}
