import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { open, runOnDesktop, until } from './support/game.js';

/** @type {(game: { server: { requests: string[] } }, pattern: RegExp) => number} */
const countRequests = (game, pattern) => game.server.requests.filter(name => pattern.test(name)).length;

test('assets are fetched when they are asked for, several at once, and arrive in order', async t => {
  /** @type {string[]} */
  const held = [];
  const game = await open(t, 'probe?assets', {
    // None of the first four is answered until all have been asked for.
    intercept: async name => name.startsWith('assets/') && held.push(name) && until(() => held.length >= 4),
  });
  await game.expect('loaded robot 0.25', 'loaded odd 0.50', 'loaded coin 0.75', 'loaded music 1.00', 'text Grüße Grüße');
  assert.deepEqual(held.slice(0, 4).map(name => name.replace(/\.[0-9a-f]{12}\./, '.HASH.')).sort(),
    ['assets/coin.HASH.wav', 'assets/meadow.HASH.ogg', 'assets/odd-name-s-1-50-.HASH.txt', 'assets/robot.HASH.json']);
  assert.deepEqual([countRequests(game, /robot.*png/), countRequests(game, /meadow/), countRequests(game, /jet/)], [1, 1, 0]);

  await game.page.keyboard.press('Space');
  await game.expect(/^jet \d+/);
  assert.equal(countRequests(game, /jet/), 1);
});

/**
 * Opens a game whose server sends some files slowly, and returns what the loading bar shows until the game runs.
 * @param {import('node:test').TestContext} t
 * @param {string} site
 * @param {RegExp} slowFiles
 */
async function watchBar(t, site, slowFiles) {
  /** @type {number[]} */
  const shown = [];
  /** What it showed while the slow files were coming. @type {Set<number>} */
  const meanwhile = new Set();
  let mayAnswer = false;
  const game = await open(t, site, {
    until: null,
    async intercept(name, response, read) {
      await until(() => name === 'index.html' || mayAnswer);
      if (!slowFiles.test(name)) {
        return false;
      }

      const file = await read();
      for (let part = 0; part < 10; part++) {
        // On a busy machine, the page would otherwise get all the parts between two looks at it.
        const looks = shown.length;
        await sleep(100);
        await until(() => shown.length >= looks + 2);
        meanwhile.add(shown[shown.length - 1]);
        response.write(file.subarray(Math.floor(file.length * part / 10), Math.floor(file.length * (part + 1) / 10)));
      }
      return Boolean(response.end());
    },
  });
  const bar = game.page.getByRole('progressbar');
  await bar.waitFor();
  mayAnswer = true;

  await until(async () => {
    shown.push(...await bar.evaluateAll(bars => bars.map(each => Number(each.ariaValueNow))));
    return await game.page.locator('canvas[data-phasor=running]').count() > 0;
  });
  assert.deepEqual(shown, shown.toSorted((a, b) => a - b));
  assert.equal(await bar.count(), 0);
  return [...meanwhile];
}

test('a bar shows before any script has come, and follows the bytes from a slow server', async t => {
  const shown = await watchBar(t, 'probe?assets', /native.*wasm|meadow/);
  assert.ok(shown.filter(value => value < 70).length >= 2 && shown.filter(value => value > 70).length >= 2, `${shown}`);
});

test('the bar goes on moving for an image that is only known of once a map and its tileset have come', async t => {
  const shown = await watchBar(t, 'mapviewer', /terrain.*png/);
  assert.ok(shown.length >= 3 && shown.every(value => value > 70 && value < 100), `${shown}`);
});

test('a dropped connection and a busy server are tried again', async t => {
  const tried = new Set();
  const game = await open(t, 'probe?assets', {
    async intercept(name, response, read) {
      if (!/meadow|coin|CoreLib/.test(name) || tried.has(name)) {
        return false;
      }

      tried.add(name);
      if (name.includes('coin')) {
        return Boolean(response.writeHead(503).end());
      }
      const file = await read();
      response.writeHead(200, { 'Content-Length': file.length }).write(file.subarray(0, 1000), () => response.destroy());
      return true;
    },
  });
  await game.expect('text Grüße Grüße');
  assert.equal(tried.size, 3);
  assert.deepEqual(game.takeErrors().filter(error => !error.startsWith('Failed to load resource')), []);
});

/**
 * Puts some code at the start of one of Phasor's scripts.
 * @param {string} script
 * @param {string} code
 * @returns {import('./support/server.js').Interceptor}
 */
const prepend = (script, code) =>
  async (name, response, read) => name.endsWith(script) && Boolean(response.end(`${code}\n${await read()}`));

const imagesOnDesktop = () => runOnDesktop('tests/browser/Probe', 'images', '--headless', '--renderer', 'none', '--frames', '0');

test("every kind of image has the desktop's pixels, and none is decoded on the page's thread", async t => {
  const game = await open(t, 'probe?images', {
    intercept: prepend('/image-worker.js', `
      const { createImageBitmap: decode, postMessage: post } = globalThis;
      globalThis.createImageBitmap = (...args) => (console.log('by the browser'), decode(...args));
      globalThis.postMessage = (...args) => (console.log(args[0].pixels ? 'in the worker' : 'refused'), post(...args));`),
  });

  // The browser's first is the check of its decoder. A PNG of 16 bits and a JPEG are left to .NET.
  const count = (/** @type {string} */ line) => game.lines.filter(printed => printed === line).length;
  assert.deepEqual([imagesOnDesktop().length, count('by the browser'), count('in the worker')], [9, 8, 9]);
  await game.expect(...imagesOnDesktop());
});

test('a browser that changes pixels against fingerprinting is not used for decoding', async t => {
  const game = await open(t, 'probe?images', {
    intercept: prepend('/png.js', `
      const { readPixels } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.readPixels = function (...args) { readPixels.apply(this, args); args[6][0] ^= 1; };`),
  });
  await game.expect(...imagesOnDesktop());
});

test('a damaged PNG is refused as on the desktop', async t => {
  const game = await open(t, 'probe?assets', {
    until: 'failed',
    intercept: async (name, response, read) => /robot.*png/.test(name) && Boolean(response.end((await read()).fill(7, 900, 910))),
  });
  await game.expectFailure(/The PNG file is damaged: the checksum of its IDAT chunk/);
});

test('every format gives what it gives on the desktop', async t => {
  const desktop = runOnDesktop('tests/browser/Probe', 'formats', '--headless', '--renderer', 'none', '--frames', '0');
  const game = await open(t, 'probe?formats');

  assert.equal(desktop.length, 14);
  await game.expect(...desktop);
});

test("a server of another origin is asked again after an error, and what it lacks comes from the game's own files", async t => {
  let asked = 0;
  const server = createServer((request, response) => {
    const status = request.url === '/daily/news.txt' ? (asked++ === 0 ? 503 : 200) : 404;
    response.writeHead(status, { 'Access-Control-Allow-Origin': '*' }).end('Today');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());

  const game = await open(t, `probe?downloads&does=${encodeURIComponent(`http://127.0.0.1:${port}/daily`)}`);
  await game.expect('failed none', 'downloaded Today True');
  assert.equal(asked, 2);
  assert.deepEqual(game.takeErrors().map(error => /status of (\d+)/.exec(error)?.[1]).sort(), ['404', '404', '503']);
});
