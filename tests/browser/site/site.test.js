// Reads the site that .ci/check-site has built, from a subfolder.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { launchChromium } from '../support/chromium.js';
import { Repository } from '../support/publish.js';
import { serve } from '../support/server.js';
import { findBrokenLinks } from './links.js';

const Site = path.join(Repository, 'artifacts', 'site');
const Desktop = { width: 1440, height: 900 };
const Phone = { width: 390, height: 800 };

// In milliseconds. It only ends a test that would never end.
const Patience = 90_000;

const browser = await launchChromium();
const server = await serve({ phasor: Site });
after(async () => {
  await browser.close();
  server.close();
});

/**
 * Opens a page until the test ends. The test fails if it logs an error, as it does for a missing file.
 * @param {import('node:test').TestContext} t
 * @param {string} address
 */
async function open(t, address, viewport = Desktop) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(Patience);

  /** @type {string[]} */
  const errors = [];
  page.on('pageerror', error => errors.push(error.message));
  page.on('console', message => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(server.urlOf('phasor') + address);
  await page.waitForFunction('window.docfx?.ready');
  return page;
}

test('every link leads somewhere', () => assert.deepEqual(findBrokenLinks(Site), []));

test('a missing file, a missing anchor and a path from the root are broken links', t => {
  const folder = mkdtempSync(path.join(tmpdir(), 'links-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const broken = ['b.html', '#nowhere', '/a.html', '../a.html'];
  writeFileSync(path.join(folder, 'a.html'), ['a.html?x#top', ...broken].map(link => `<a id="top" href="${link}">`).join(''));

  assert.deepEqual(findBrokenLinks(folder), broken.map(link => `a.html: ${link}`));
});

test('an example plays beside its source, which shows as it was written', async t => {
  const page = await open(t, 'examples/index.html');
  await page.getByRole('link', { name: /^migrations/ }).click();
  const source = readFileSync(path.join(Repository, 'samples/Gallery/Examples/Scenes/Migrating.cs'), 'utf8');
  assert.equal(await page.locator('.source code').textContent(), source.trimEnd());

  // Its lamps stay as they are until they are clicked.
  await page.goto(`${server.urlOf('phasor')}examples/storage.html`);
  const canvas = page.frameLocator('iframe').locator('canvas[data-phasor=running]');
  await canvas.waitFor();
  const [game, code] = [await canvas.boundingBox(), await page.locator('.source').boundingBox()];
  assert.ok(game && code && game.x + game.width <= code.x);

  const lamp = { x: game.x + game.width * 39 / 800, y: game.y + game.height * 50 / 450 };
  const readLamp = async () => PNG.sync.read(await page.screenshot({ clip: { ...lamp, width: 1, height: 1 } })).data.toString('hex', 0, 3);
  const expectLamp = async (/** @type {string} */ color) => {
    let seen = await readLamp();
    for (const end = Date.now() + Patience; seen !== color && Date.now() < end;) {
      seen = await readLamp();
    }
    assert.equal(seen, color);
  };
  await expectLamp('262d52');
  await page.mouse.click(lamp.x, lamp.y);
  await expectLamp('ff6161');
});

test('the search leads to an extension property, on the page of the type that it extends', async t => {
  const page = await open(t, 'index.html');
  await page.waitForFunction('window.docfx.searchReady');
  await page.getByRole('searchbox', { name: 'Search' }).fill('Scene.Physics');
  const result = await page.locator('#search-results a').first().getAttribute('href');
  await page.goto(new URL(result ?? '', page.url()).href);

  await page.waitForURL(/\/api\/Phasor\.Scene\.html#Physics$/);
  assert.equal(await page.locator('#Physics + .signature').innerText(), 'public ArcadePhysics Physics { get; }');
});

test("no kind of page is wider than a phone's screen", async t => {
  for (const address of ['index.html', 'docs/input.html', 'api/Phasor.Scene.html', 'examples/index.html', 'games/racer.html']) {
    const page = await open(t, address, Phone);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), Phone.width, address);
    await page.close();
  }
});
