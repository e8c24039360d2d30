import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './support/game.js';

const Layouts = {
  None: 'game 400x300 scale 2,2',
  Fit: 'game 400x300 scale 3,3',
  Stretch: 'game 400x300 scale 4,3',
  Envelop: 'game 400x300 scale 4,4',
  Resize: 'game 800x450 scale 2,2',
  Expand: 'game 534x300 scale 3,3',
  WholeNumber: 'game 400x300 scale 3,3',
};

for (const [mode, layout] of Object.entries(Layouts)) {
  test(`${mode} lays the game out in a dense display's own pixels`, async t => {
    const game = await open(t, `probe?screen&does=${mode}`, { device: { viewport: { width: 800, height: 450 }, deviceScaleFactor: 2 } });
    await game.expect(layout);
    assert.deepEqual(await game.page.locator('canvas').evaluate(canvas => [canvas.getAttribute('width'), canvas.getAttribute('height')]),
      ['1600', '900']);
  });
}

test('a phone is turned, and a tap still lands where it is seen', async t => {
  const phone = { viewport: { width: 200, height: 400 }, deviceScaleFactor: 3, hasTouch: true };
  const game = await open(t, 'probe?screen&does=Fit', { device: phone });
  await game.expect('game 400x300 scale 1.5,1.5');
  let seen = await game.picture();
  assert.deepEqual([seen.at(10, 374), seen.at(10, 375), seen.at(149, 375), seen.at(150, 375)], ['0000ff', 'ff0000', 'ff0000', '00ff00']);

  await game.page.setViewportSize({ width: 400, height: 200 });
  await game.expect('game 400x300 scale 2,2');
  seen = await game.picture();
  assert.deepEqual([seen.at(199, 0), seen.at(200, 0), seen.at(400, 199), seen.at(400, 200)], ['0000ff', 'ff0000', '00ff00', '204060']);
  await game.page.touchscreen.tap(200, 100);
  await game.expect('press 200,150');
});

test("a page's canvas with no size of its own gets the game's, and keeps it on a dense display", async t => {
  const html = `<!DOCTYPE html><link rel="icon" href="data:,"><title>Mine</title><body style="margin: 10px">
    <canvas style="padding: 5px"></canvas>
    <script type="module">
      import { start } from './phasor.js';
      start({ canvas: document.querySelector('canvas'), args: ['--screen', '--does=Fit'], query: false });
    </script>`;
  const game = await open(t, 'probe?frames=1', { html, device: { viewport: { width: 600, height: 400 }, deviceScaleFactor: 2 } });
  await game.frames(10);
  assert.deepEqual(await game.page.locator('canvas').boundingBox(), { x: 10, y: 10, width: 410, height: 310 });
  await game.page.mouse.click(115, 65);
  await game.expect('press 100,50');
  assert.equal(await game.page.title(), 'Mine');
});

test('a game runs in the iframe of another site, and takes keys after a click', async t => {
  const game = await open(t, 'probe', {
    until: null,
    intercept: (name, response) => name === 'host.html' && Boolean(response.end(`<!DOCTYPE html><link rel="icon" href="data:,">
      <body style="margin: 0; height: 3000px"><iframe width="400" height="250" src="${game.server.urlOf('probe')}?input&v=17"></iframe>`)),
  });
  await game.reach('running');
  await game.page.goto(`${game.server.urlOf('probe').replace('127.0.0.1', 'localhost')}host.html`);
  await game.page.frameLocator('iframe').locator('canvas[data-phasor=running]').click();
  await game.page.keyboard.press('ArrowDown');
  await game.expect(/^press Mouse/, 'down Down', 'up Down');
  assert.equal(await game.page.evaluate('scrollY'), 0);
});

test('a lost context comes back, twice', async t => {
  const game = await open(t, 'probe?screen&does=Fit');
  await game.page.evaluate('window.driver = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context"), 0');
  for (let round = 0; round < 2; round++) {
    await game.page.evaluate('driver.loseContext()');
    await game.page.getByText('The graphics were reset').waitFor();
    await game.page.evaluate('driver.restoreContext()');
    await game.expect('targets lost');
    const seen = await game.picture();
    assert.deepEqual([seen.at(50, 20), seen.at(150, 20), seen.at(350, 20)], ['ff0000', '00ff00', '204060']);
  }
});

test('a context that is lost in the middle of a frame comes back too', async t => {
  const game = await open(t, 'probe?screen&does=Fit');
  await game.page.evaluate(`{
    const gl = document.querySelector('canvas').getContext('webgl2');
    const driver = gl.getExtension('WEBGL_lose_context');
    gl.canvas.addEventListener('webglcontextlost', () => setTimeout(() => driver.restoreContext()));
    gl.bufferSubData = () => { delete gl.bufferSubData; driver.loseContext(); };
  } 0`);
  await game.expect('targets lost');
  assert.equal((await game.picture()).at(50, 20), 'ff0000');
});

test('a hidden tab releases its keys, stands still, and goes on without a jump', async t => {
  const game = await open(t, 'probe?input&does=deltas');

  /** Playwright keeps its pages visible, so the page is only told otherwise. @param {boolean} value */
  const hide = value => game.page.evaluate(hidden => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);

  await game.page.keyboard.down('KeyW');
  await game.expect('down W');
  await hide(true);
  await game.expect('focus lost', 'up W', 'delta 0');
  await game.frames(30);
  assert.deepEqual(game.lines, []);
  await hide(false);
  await game.expect('focus gained');
  assert.equal(await game.expect(/^delta/), 'delta 17');
});
