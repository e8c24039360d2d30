// The games that .ci/packaged/web has built from the packages, as a user would.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { open, Sites, until } from './support/game.js';

const Screen = { viewport: { width: 400, height: 225 }, hasTouch: true };

for (const [site, megabytes] of Object.entries({ hello: 3, template: 5, racer: 7 })) {
  test(`${site} is at most ${megabytes} MB with gzip`, t => {
    const files = readdirSync(path.join(Sites, site, 'wwwroot'), { recursive: true, withFileTypes: true }).filter(entry => entry.isFile());
    const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(file.parentPath, file.name))).length, 0);
    t.diagnostic(`${site}: ${bytes} bytes`);
    assert.ok(bytes <= megabytes * 1e6, `It has ${bytes} bytes.`);
  });
}

test('Hello shows its sprite, and serves its own page and only its assets', async t => {
  const game = await open(t, 'hello');
  assert.equal(await game.page.title(), 'My own page');
  const listed = readFileSync(path.join(Sites, 'hello', 'wwwroot', 'phasor-files.txt'), 'utf8').trim().split('\n').slice(1);
  assert.deepEqual(listed.map(line => line.split('|')[2]), ['jet.png']);
  const seen = await game.picture();
  assert.ok(Array.from({ length: 100 }, (_, row) => seen.at(200, 80 + row)).some(color => color !== seen.at(200, 290)));
});

/**
 * How many pixels of the template's robot, or of its jet, are in the top of the screen.
 * @param {Awaited<ReturnType<typeof open>>} game
 * @param {{ at: (x: number, y: number) => string }} empty That part of the screen without it.
 */
async function robotAtTop(game, empty) {
  const seen = await game.picture();
  let count = 0;
  for (let y = 0; y < 40; y++) {
    for (let x = 60; x < 120; x++) {
      count += Number(isDark(seen.at(x, y)) !== isDark(empty.at(x, y)));
    }
  }
  return count;
}

/** @param {string} color */
function isDark(color) {
  return parseInt(color.slice(4), 16) < 110;
}

test("the template's game is played with keys, the mouse and a finger", async t => {
  /** @type {Record<string, (game: Awaited<ReturnType<typeof open>>) => Promise<unknown>>} */
  const holds = {
    key: game => game.page.keyboard.down('Space'),
    mouse: game => game.page.mouse.move(300, 150).then(() => game.page.mouse.down()),
    finger: game => game.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 300, y: 150 }] }),
  };
  for (const [name, hold] of Object.entries(holds)) {
    const game = await open(t, 'template?seed=1', { device: Screen });
    const empty = await game.picture();
    await game.frames(20);
    assert.ok(await robotAtTop(game, empty) < 20, 'The robot flies by itself.');

    await hold(game);
    let count = 0;
    await until(async () => (count = await robotAtTop(game, empty)) > 60);
    assert.ok(count > 60, `A ${name} did not make the robot fly.`);
    await game.page.close();
  }
});

test("the template's best score survives a reload", async t => {
  const game = await open(t, 'template?seed=1', { device: Screen });

  /** @param {{ at: (x: number, y: number) => string }} seen */
  const bestOf = seen =>
    Array.from({ length: 50 * 14 }, (_, i) => Number(seen.at(345 + i % 50, 11 + Math.floor(i / 50)) === 'ffffff')).join('');
  const none = bestOf(await game.picture());

  // Flying up and down, it catches a coin and then meets a comet.
  await until(async () => {
    await game.page.keyboard.press('Space', { delay: 500 });
    await game.page.waitForTimeout(400);
    return game.page.evaluate(() => Object.keys(localStorage).some(key => /^phasor:my-game-\w{32}:\/best.save$/.test(key)));
  });
  await game.page.reload();
  await game.reach('running');
  assert.notEqual(bestOf(await game.picture()), none);
});
