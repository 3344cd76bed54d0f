// Copying, also where a page is not given the clipboard API: over plain HTTP, that is anywhere but localhost.

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether it worked
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    /** @param {ClipboardEvent} event */
    const supply = (event) => {
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
    };
    document.addEventListener("copy", supply);
    const worked = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return worked;
  }
}
