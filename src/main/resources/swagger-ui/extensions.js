// SwaggerExtensions puts this file at the start of swagger-initializer.js, and its functions into the settings.
/* exported startWithFirstMediaType, warnOfLongAnswers */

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
