// Starts a Phasor game on a page. A browser may keep this file and the page in its cache, so all else is found through the list of files.

/**
 * @typedef {object} StartOptions
 * @property {HTMLCanvasElement} [canvas] Where to draw. CSS gives it its size. By default a new one fills the page.
 * @property {string[]} [args] A command line for the game, such as `['--seed=7']`. It comes before the query string's flags.
 * @property {boolean} [query] Whether the query string gives flags. Defaults to true.
 * @property {boolean} [downloads] Whether files that the game writes are offered to the player. Defaults to true.
 */

/**
 * Loads the game and runs it. Errors are shown on the page and in the console.
 * @param {StartOptions} [options]
 * @returns {Promise<number>} The exit code, once the game has ended. It is 1 after an error.
 */
export async function start(options = {}) {
  const site = new URL('.', import.meta.url);
  try {
    const [header, ...files] = (await fetchList(site)).trim().split(/\r?\n/);
    const scripts = /^phasor-site (?<folder>[\w-]+)$/.exec(header)?.groups?.folder;
    if (!scripts) {
      throw new Error('The server answered with something other than phasor-files.txt, such as a page of its own.');
    }

    /** @type {typeof import('./host/main.js')} */
    const host = await import(new URL(`${scripts}/main.js`, site).href);
    return await host.run(site, files, options);
  } catch (error) {
    showFailure(`The game could not be loaded. ${error instanceof Error ? error.message : error}`, options.canvas);
    return 1;
  }
}

/** @param {URL} site */
async function fetchList(site) {
  const request = () => fetch(new URL('phasor-files.txt', site), { cache: 'no-cache' });
  const response = await request().catch(request);
  if (!response.ok) {
    throw new Error(`The server answered ${response.status} for phasor-files.txt.`);
  }
  return response.text();
}

/**
 * @param {string} text
 * @param {HTMLElement | undefined} canvas
 */
function showFailure(text, canvas) {
  const message = document.createElement('p');
  message.setAttribute('role', 'alert');
  message.textContent = text;
  console.error(text);
  document.getElementById('phasor-loading')?.remove();
  if (canvas instanceof HTMLElement) {
    canvas.after(message);
  } else {
    document.body.append(message);
  }
}
