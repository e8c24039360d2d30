import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { open, runOnDesktop } from './support/game.js';
import { Repository } from './support/publish.js';

const device = { viewport: { width: 800, height: 600 } };

/**
 * What the probe prints and draws on the desktop, where other tests hold it against hb-shape and hb-view.
 * @param {import('node:test').TestContext} t
 * @param {string[]} args
 */
function onDesktop(t, ...args) {
  const folder = mkdtempSync(path.join(tmpdir(), 'phasor-text-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'text.png');
  const lines = runOnDesktop('tests/browser/Probe', 'text', ...args, '--headless', '--frames', '1', '--screenshot', file);
  return { lines, pixels: PNG.sync.read(readFileSync(file)).data };
}

/** @type {(a: Uint8Array, b: Uint8Array) => number} */
const largestGap = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

test('the HarfBuzz that is shipped is that of npm', () => {
  const shipped = readFileSync(path.join(Repository, 'src/Phasor.Platform.Web/site/host/harfbuzz.wasm'));
  assert.ok(shipped.equals(readFileSync(path.join(Repository, 'node_modules/harfbuzzjs/dist/harfbuzz.wasm'))));
});

test("every script has the desktop's glyphs, places and pixels", async t => {
  const desktop = onDesktop(t);
  const game = await open(t, 'probe?text', { device });

  assert.equal(desktop.lines.length, 14);
  await game.expect(...desktop.lines);
  const gap = largestGap((await game.picture()).data, desktop.pixels);
  assert.ok(gap <= 2, `A channel differs by ${gap}.`);
});

test("colour glyphs look as on the desktop, and as Chromium's own do", async t => {
  const game = await open(t, 'probe?text&does=paints', { device });
  const ours = (await game.picture()).data;
  assert.ok(largestGap(ours, onDesktop(t, '--does', 'paints').pixels) <= 2);

  const file = [...readFileSync(path.join(Repository, 'tests/fonts/paints.ttf'))];
  const dataUrl = await game.page.evaluate(async bytes => {
    document.fonts.add(await new FontFace('Paints', new Uint8Array(bytes)).load());
    const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 320 });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    context.fillRect(0, 0, 800, 320);
    context.font = '80px Paints';
    context.fillStyle = '#ff00ff';
    for (let glyph = 0; glyph < 40; glyph++) {
      context.fillText(String.fromCharCode(65 + glyph), 80 * (glyph % 10), 80 * Math.floor(glyph / 10) + 80);
    }
    return canvas.toDataURL();
  }, file);
  const theirs = PNG.sync.read(Buffer.from(dataUrl.split(',')[1], 'base64')).data;

  // Edges are smoothed in another way, so a few pixels of each glyph may differ.
  const differing = new Array(40).fill(0);
  for (let pixel = 0; pixel < 800 * 320; pixel++) {
    const glyph = Math.floor(pixel % 800 / 80) + 10 * Math.floor(pixel / 800 / 80);
    differing[glyph] += Number([0, 1, 2].some(channel => Math.abs(ours[4 * pixel + channel] - theirs[4 * pixel + channel]) > 12));
  }
  assert.ok(differing.every(count => count < 0.02 * 80 * 80), `Pixels that differ in each glyph: ${differing.join(' ')}`);
});
