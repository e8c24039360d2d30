import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { open, runOnDesktop, Sites } from './support/game.js';
import { Games } from './support/publish.js';

// One page shows them all, because starting .NET takes longer than an example does.
test('every Gallery example runs with no error, and draws', async t => {
  const game = await open(t, 'gallery?tour', { device: { viewport: { width: 320, height: 180 } } });
  let previous = Buffer.alloc(0);
  for (const example of runOnDesktop('samples/Gallery', '--list')) {
    await game.expect(example);
    const seen = await game.picture();
    const colors = new Set(Array.from({ length: 320 * 180 }, (_, index) => seen.at(index % 320, Math.floor(index / 320))));
    assert.deepEqual(game.takeErrors(), [], `${example} has logged errors.`);
    assert.ok(colors.size > 8, `${example} draws next to nothing.`);
    assert.ok(!seen.data.equals(previous), `${example} shows the picture of the example before it.`);
    previous = Buffer.from(seen.data);
    await game.page.keyboard.press('PageDown');
  }
  await game.reach('ended');
});

// The Racer has a test of its own.
for (const sample of Games.filter(name => name !== 'racer')) {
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
