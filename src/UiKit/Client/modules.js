// Imports the kit's modules. Firefox and Safari drop a page's requests as soon as a link is followed, even one that
// turns out to be a download, so a fetch that fails is tried again.

const tries = 3;

/** A page that is being left runs no more timers, so it neither asks again nor reports a failure. */
const pause = () => new Promise((done) => setTimeout(done, 250));

/**
 * Browsers tell a failed fetch from a module that throws only by their wording.
 * @param {unknown} error
 */
const isFailedFetch = (error) => /dynamically imported module|module script failed/.test(String(error));

/**
 * A browser remembers each URL that failed, a module's imports among them. So a later try takes another folder, which
 * the server treats as an old fingerprint.
 * @param {string} url a file under /_uikit/{fingerprint}/
 * @param {number} attempt
 * @returns {Promise<any>}
 */
export async function importModule(url, attempt = 1) {
  try {
    return await import(attempt === 1 ? url : url.replace("/_uikit/", `/_uikit/${attempt}-`));
  } catch (error) {
    if (!isFailedFetch(error)) throw error;
    await pause();
    if (attempt === tries) throw error;
    return importModule(url, attempt + 1);
  }
}
