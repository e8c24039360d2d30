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
 * Where a part of the screen is nearly white, as the template's robot and its letters are and its sky is not.
 * @param {Awaited<ReturnType<typeof open>>} game
 * @param {[number, number, number, number]} area
 */
async function brightPixels(game, [left, top, width, height]) {
  const seen = await game.picture();
  return Array.from({ length: width * height }, (_, index) => index)
    .filter(index => /^([c-f].){3}$/.test(seen.at(left + index % width, top + Math.floor(index / width))));
}

/** @param {Awaited<ReturnType<typeof open>>} game */
const isRobotAtTop = async game => (await brightPixels(game, [60, 0, 40, 30])).length > 40;

/** @param {Awaited<ReturnType<typeof open>>} game */
const bestScoreOf = game => brightPixels(game, [345, 10, 50, 16]);

test("the template's game is played with keys, the mouse and a finger", async t => {
  /** @type {Record<string, (game: Awaited<ReturnType<typeof open>>) => Promise<unknown>>} */
  const holds = {
    key: game => game.page.keyboard.down('Space'),
    mouse: game => game.page.mouse.move(300, 150).then(() => game.page.mouse.down()),
    finger: game => game.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 300, y: 150 }] }),
  };
  for (const [name, hold] of Object.entries(holds)) {
    const game = await open(t, 'template?seed=1', { device: Screen });
    await game.frames(20);
    assert.equal(await isRobotAtTop(game), false);

    await hold(game);
    let hasFlown = false;
    await until(async () => hasFlown = await isRobotAtTop(game));
    assert.ok(hasFlown, `A ${name} did not make the robot fly.`);
    await game.page.close();
  }
});

test("the template's best score survives a reload", async t => {
  const game = await open(t, 'template?seed=1', { device: Screen });
  const none = await bestScoreOf(game);

  // Flying up and down, it catches a coin and then meets a comet.
  await until(async () => {
    await game.page.keyboard.press('Space', { delay: 500 });
    await game.page.waitForTimeout(400);
    return game.page.evaluate(() => Object.keys(localStorage).some(key => /^phasor:my-game-\w{32}:\/best.save$/.test(key)));
  });
  await game.page.reload();
  await game.reach('running');
  assert.notDeepEqual(await bestScoreOf(game), none);
});
