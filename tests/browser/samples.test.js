import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, test } from 'node:test';
import { open, runOnDesktop, Sites } from './support/game.js';

describe('every Gallery example runs with no error, and draws', { concurrency: 2 }, () => {
  for (const example of runOnDesktop('samples/Gallery', '--list')) {
    test(example, async t => {
      const game = await open(t, `gallery?${example}&frames=8`, { until: 'ended', device: { viewport: { width: 320, height: 180 } } });
      const seen = await game.picture();

      // The right has the button to play again.
      const colors = new Set(Array.from({ length: 160 * 180 }, (_, index) => seen.at(index % 160, Math.floor(index / 160))));
      assert.ok(colors.size > 8);
    });
  }
});

for (const sample of ['platformer', 'quest', 'trackbuilder', 'mapviewer']) {
  test(`${sample} runs`, t => open(t, `${sample}?frames=10`, { until: 'ended' }).then(() => undefined));
}

test("a race that the desktop recorded plays in the page, and the page's own plays on the desktop", async t => {
  const recorded = path.join(Sites, 'racer', 'desktop.rec');
  runOnDesktop('samples/Racer', '--headless', '--renderer', 'none', '--autopilot', '--seed', '7', '--frames', '600', '--record', recorded);
  const game = await open(t, 'racer?replay&renderer=none', { until: null });
  const choosing = game.page.waitForEvent('filechooser');
  await game.page.getByRole('button', { name: 'Choose a recording' }).click();
  await (await choosing).setFiles(recorded);
  await game.reach('ended');
  assert.equal(await game.page.getByRole('alert').count(), 0, 'It has diverged.');

  await game.page.goto(`${game.server.urlOf('racer')}?autopilot&record&frames=120`);
  await game.reach('ended');
  const downloading = game.page.waitForEvent('download');
  await game.page.getByRole('button', { name: 'Download game.rec' }).click();
  const downloaded = path.join(Sites, 'racer', 'page.rec');
  await (await downloading).saveAs(downloaded);

  // A replay that diverges exits with 1.
  runOnDesktop('samples/Racer', '--headless', '--renderer', 'none', '--replay', downloaded);
});

test('a steady frame makes no garbage, with sound and a moving mouse', async t => {
  const game = await open(t, 'probe?garbage');
  await game.page.mouse.click(200, 100);

  // The interpreter boxes some values until it has optimised a method, which it does after a thousand calls.
  let printed = '';
  for (let round = 0; round < 150 && printed !== 'garbage 0'; round++) {
    await game.page.mouse.move(100 + 200 * (round % 2), 100, { steps: 20 });
    printed = await game.expect(/^garbage/);
  }
  assert.equal(printed, 'garbage 0');
});
