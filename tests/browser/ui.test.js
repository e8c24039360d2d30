import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './support/game.js';

/** @typedef {Awaited<ReturnType<typeof open>>} Game */

/**
 * Opens the probe, and clicks its first field.
 * @param {import('node:test').TestContext} t
 * @param {import('./support/game.js').Setup} [setup]
 */
async function openField(t, setup) {
  const game = await open(t, 'probe?fields', setup);
  await game.page.mouse.click(300, 35);
  await game.expect('focus name');
  await game.page.waitForSelector('textarea:focus');
  return game;
}

/** @type {(game: Game, keys: string, ...lines: string[]) => Promise<void>} */
async function press(game, keys, ...lines) {
  await game.page.keyboard.press(keys);
  await game.expect(...lines);
}

/** Presses a key of another layout. @type {(game: Game, code: string, key: string, more?: object) => Promise<void>} */
async function pressAt(game, code, key, more) {
  await game.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code, key, ...more });
  await game.send('Input.dispatchKeyEvent', { type: 'keyUp', code, key, ...more });
}

test('a field takes the keys, Tab moves on, and Escape gives them back to the game', async t => {
  const game = await openField(t);
  await game.page.keyboard.type('wow Wax');
  await press(game, 'Backspace', 'name [wow Wa]');
  await press(game, 'Enter', 'submitted wow Wa');
  await press(game, 'Tab', 'focus notes');
  await game.page.keyboard.type('w \nx');
  await game.expect('notes [w |x]');
  await press(game, 'Shift+Tab', 'focus name');
  assert.equal(game.printed.includes('jump'), false);

  await press(game, 'Escape', 'focus none');
  await press(game, 'Space', 'jump');
  await game.page.waitForSelector('canvas:focus');
});

test('keys and the mouse select', async t => {
  const game = await openField(t);
  await game.page.keyboard.type('alpha beta');
  await press(game, 'Shift+ArrowLeft', 'selected [a]');
  await press(game, 'Control+Shift+ArrowLeft', 'selected [beta]');
  await press(game, 'Shift+Home', 'selected [alpha beta]');
  await game.page.mouse.dblclick(45, 35);
  await game.expect('selected [alpha]');

  await game.page.mouse.move(300, 35);
  await game.page.mouse.down();
  await game.page.mouse.move(5, 35, { steps: 4 });
  await game.page.mouse.up();
  await game.expect('selected [alpha beta]');
  await press(game, 'z', 'name [z]');
});

test('cut, copy, paste and undo use the real clipboard, and a paste needs no permission', async t => {
  const game = await openField(t);
  await game.page.keyboard.type('one');
  await press(game, 'Control+a', 'selected [one]');
  await press(game, 'Control+x', 'name []');
  await game.frames(3);
  await press(game, 'Control+v', 'name [one]');
  await press(game, 'Shift+Insert', 'name [oneone]');
  await press(game, 'Control+z', 'name [one]');
  await press(game, 'Control+y', 'name [oneone]');
  await press(game, '!', 'name [oneone!]');

  await press(game, 'Control+a', 'selected [oneone!]');
  await game.page.keyboard.press('Control+c');
  await game.frames(3);
  await game.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  assert.equal(await game.page.evaluate(() => navigator.clipboard.readText()), 'oneone!');

  await game.page.evaluate(() => navigator.clipboard.writeText('é\r\nми'));
  await press(game, 'Control+v', 'name [é ми]');
  await press(game, 'Tab', 'focus notes');
  await press(game, 'Control+v', 'notes [é|ми]');
  await press(game, '!', 'notes [é|ми!]');
});

test('shortcuts work on a layout with no Latin letters', async t => {
  const game = await openField(t);
  await game.page.keyboard.type('old');
  await game.page.keyboard.down('Control');
  await pressAt(game, 'KeyA', 'ф', { modifiers: 2, windowsVirtualKeyCode: 65 });
  await game.page.keyboard.up('Control');
  await game.expect('selected [old]');
  await game.page.keyboard.type('new');
  await game.expect('name [new]');
});

test('an input method composes in place, and only what it commits is kept', async t => {
  const game = await openField(t);
  await press(game, 'a', 'name [a]');
  const lit = async () => {
    const seen = await game.picture();
    return Array.from({ length: 20 * 20 }, (_, index) => seen.at(55 + index % 20, 28 + Math.floor(index / 20))).join();
  };
  const before = await lit();
  await game.send('Input.imeSetComposition', { text: 'privet!', selectionStart: 7, selectionEnd: 7 });
  assert.notEqual(await lit(), before);

  await game.send('Input.insertText', { text: 'мир' });
  await game.expect('name [aмир]');
  await game.send('Input.imeSetComposition', { text: 'ka', selectionStart: 2, selectionEnd: 2 });
  await game.send('Input.imeSetComposition', { text: '', selectionStart: 0, selectionEnd: 0 });
  await press(game, 'Backspace', 'name [aми]');
  assert.deepEqual(game.printed.filter(line => line.startsWith('name')), ['name []', 'name [a]', 'name [aмир]', 'name [aми]']);
});

test('a click on another field leaves an unfinished word in the first, and only there', async t => {
  const game = await openField(t);
  await game.send('Input.imeSetComposition', { text: 'word', selectionStart: 4, selectionEnd: 4 });
  await game.page.mouse.click(300, 135);
  await game.expect('focus notes');
  assert.equal(await game.page.inputValue('textarea'), ' ');
  await press(game, '!', 'notes [!]');
  assert.deepEqual(game.printed.filter(line => line.startsWith('name')), ['name []', 'name [word]']);
});

test("a tap on a phone focuses the hidden field, which the phone's keyboard edits", async t => {
  const device = { viewport: { width: 400, height: 800 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true };
  const game = await open(t, 'probe?fields', { device });
  await game.page.touchscreen.tap(100, 285);
  await game.expect('focus name');
  await game.page.waitForSelector('textarea:focus');
  await game.send('Input.insertText', { text: 'hie\u0301' });
  await game.expect('name [hie\u0301]');
  await game.page.evaluate(() => document.execCommand('delete'));
  await game.expect('name [hi]');

  await game.page.touchscreen.tap(360, 530);
  await game.expect('focus none');
  await game.page.waitForSelector('textarea', { state: 'detached' });
});

test("keys are labelled by the player's layout, and gamepads by their maker", async t => {
  const prepare = () => {
    Object.defineProperty(navigator, 'keyboard', { value: { getLayoutMap: async () => new Map([['KeyQ', 'a']]) } });
  };
  const game = await open(t, 'probe?fields', { prepare });
  await game.expect('labels A ;');
  await pressAt(game, 'Semicolon', 'm');
  await game.expect('labels A M');

  const kinds = { 'Controller (Vendor: 054c Product: 09cc)': 'PlayStation', '057e-2009-Pro Controller': 'Nintendo', 'Pad': 'Xbox' };
  for (const [id, kind] of Object.entries(kinds)) {
    await game.page.evaluate(`navigator.getGamepads = () => [{ id: '${id}', connected: true, axes: [], buttons: [] }]; 0`);
    await game.expect(`gamepad ${kind}`);
  }
});

test("the safe area leaves out a phone's notch", async t => {
  const game = await open(t, 'probe?fields');
  await game.expect('safe 0 0 400 300');
  await game.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 40, top: 0, right: 10, bottom: 20 } });
  await game.expect('safe 40 0 350 280');
  await game.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 10, top: 0, right: 40, bottom: 20 } });
  await game.expect('safe 10 0 350 280');
});
