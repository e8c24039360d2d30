import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, runOnDesktop, until } from './support/game.js';

test('the title, the icon and a cursor reach the page', async t => {
  const game = await open(t, 'probe?window');
  await game.page.keyboard.press('t');

  await until(async () => await game.page.title() === '<i>Level 2</i>');
  assert.equal(await game.page.title(), '<i>Level 2</i>');
  assert.match(await game.page.locator('link[rel=icon]').getAttribute('href') ?? '', /^data:image\/png/);
  assert.match(await game.page.locator('canvas').evaluate(canvas => canvas.style.cursor), /^url\("data:image\/png.*\) 2 4, default$/);
});

test('what has no meaning on a page says so', async t => {
  const game = await open(t, 'probe?window');
  await game.page.keyboard.press('s');

  await game.expect(...['SetSize', 'SetPosition', 'MoveToDisplay', 'VSync'].map(name => `Window.${name} does nothing in a browser.`));
});

test('a message box shows its text as text, and is answered or closed', async t => {
  const game = await open(t, 'probe?window');
  await game.page.keyboard.press('m');
  assert.equal(await game.page.getByRole('dialog').textContent(), '<b>Quit?</b>Your <u>game</u> is saved.QuitStay');
  await game.page.getByRole('button', { name: 'Stay' }).click();
  await game.expect('answer True Stay');

  await game.page.keyboard.press('m');
  await game.page.getByRole('dialog').waitFor();
  await game.page.keyboard.press('Escape');
  await game.expect('answer False');
});

test('dropped files arrive in order, and one past the limit is not read', async t => {
  const game = await open(t, 'probe?window');
  await game.page.locator('canvas').evaluate(canvas => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['hello'], 'a.txt'));
    dataTransfer.items.add(new File(['far too long'], 'b.txt'));
    canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, clientX: 30, clientY: 40, cancelable: true }));
  });

  await game.expect('dropped a.txt at 30 40: hello', /^dropped b.txt at 30 40: It is larger than 8 bytes/);
});

test('a link opens in a new tab, a cap leaves frames out, and exclusive full screen is borderless', async t => {
  const game = await open(t, 'probe?window', {
    prepare: () => {
      window.open = (...args) => (console.log(`open ${args.join(' ')}`), null);
    },
  });
  await game.page.keyboard.press('u');
  await game.expect('open https://example.com/a%20b _blank noopener');
  await game.page.keyboard.press('f');
  await game.expect('mode Borderless');
  await game.page.keyboard.press('c');
  assert.ok(Number((await game.expect(/^delta/)).split(' ')[1]) > 50);
});

test('an error names the line, and its recording replays to it on the desktop', async t => {
  const game = await open(t, 'probe?window');
  await game.page.keyboard.press('x');
  await game.expectFailure(/No texture "dto"/);
  assert.match(await game.page.locator('details pre').textContent() ?? '', /Probe\.Windows\.Do/);

  const downloading = game.page.waitForEvent('download');
  await game.page.getByRole('button', { name: 'Download crash.rec' }).click();
  const recording = await (await downloading).path();
  assert.throws(() => runOnDesktop('tests/browser/Probe', '--headless', '--renderer', 'none', '--replay', recording), /No texture "dto"/);
});
