// The probe's fonts are the built-in Roboto, cut down with: fonttools subset --text='Wofé 2' --name-IDs='*' --flavor=woff2 (or woff)
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { open, Sites } from './support/game.js';

test('WOFF and WOFF2 assets draw as the font that they were made from', async t => {
  const game = await open(t, 'probe?webfonts');
  await game.expect(/^refused /);
  const seen = await game.picture();
  const band = 4 * seen.width * 100;
  const [original, woff, woff2] = [0, 1, 2].map(row => seen.data.subarray(row * band, (row + 1) * band));
  assert.ok(original.includes(Buffer.from('ffffffff', 'hex')), 'No text was drawn.');
  assert.ok(woff.equals(original), 'The WOFF font looks different.');
  assert.ok(woff2.equals(original), 'The WOFF2 font looks different.');
  assert.equal(game.server.requests.filter(name => /roboto-subset.*\.woff2$/.test(name)).length, 1);
});

test('WOFF2 bytes that the build has not seen are refused, with the way out', async t => {
  const game = await open(t, 'probe?webfonts');
  await game.expect(/^refused It is a WOFF2 font.*no Brotli in a browser.*assets/);
});

test('a WOFF2 font is published once, in the site', () => {
  const files = readdirSync(path.join(Sites, 'probe'), { recursive: true, encoding: 'utf8' }).filter(name => name.endsWith('.woff2'));
  assert.match(files.join(), /^wwwroot.assets.roboto-subset\.[0-9a-f]{12}\.woff2$/);
});
