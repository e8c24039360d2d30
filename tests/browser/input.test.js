import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, until } from './support/game.js';

const LongPage = `<!DOCTYPE html><link rel="icon" href="data:,"><body style="margin: 0; height: 3000px">
  <canvas id="game" style="display: block; width: 400px; height: 300px"></canvas><input id="other">
  <script type="module">import { start } from './phasor.js'; start({ canvas: document.getElementById('game') });</script>`;

test('keys come by their position, whatever they type', async t => {
  const game = await open(t, 'probe?input');
  const keys = {
    KeyA: 'A', KeyZ: 'Z', Digit1: 'One', Digit0: 'Zero', Enter: 'Enter', Backslash: 'Backslash', Semicolon: 'Semicolon', F2: 'F2',
    Backquote: 'Backtick', PrintScreen: 'PrintScreen', ArrowUp: 'Up', NumLock: 'NumLock', NumpadEnter: 'NumpadEnter',
    Numpad1: 'NumpadOne', Numpad0: 'NumpadZero', IntlBackslash: 'NonUsBackslash', ContextMenu: 'Menu', NumpadEqual: 'NumpadEqual',
    F24: 'F24', IntlRo: 'Ro', NonConvert: 'NonConvert', ControlLeft: 'LeftControl', MetaRight: 'RightMeta',
  };
  for (const [code, name] of Object.entries(keys)) {
    await game.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', code, key: 'ф' });
    await game.send('Input.dispatchKeyEvent', { type: 'keyUp', code, key: 'ф' });
    await game.expect(`down ${name}`, `up ${name}`);
  }

  await game.page.keyboard.down('Space');
  await game.page.keyboard.down('Space');
  await game.expect('down Space', 'repeat Space');
});

test("game keys and the wheel do not scroll the page, and the browser's shortcuts are left to it", async t => {
  const game = await open(t, 'probe?input', { html: LongPage });
  await game.page.evaluate(() => addEventListener('keydown', event => console.log(`${event.key} ${event.defaultPrevented}`)));
  const isKept = { 'Space': true, 'ArrowDown': true, 'PageDown': true, 'Tab': true, 'F5': false, 'F12': false, 'Control+l': false };
  for (const [keys, kept] of Object.entries(isKept)) {
    await game.page.keyboard.press(keys);
    await game.expect(`${keys.replace('Space', ' ').replace('Control+', '')} ${kept}`);
  }
  await game.page.mouse.move(100, 100);
  await game.page.mouse.wheel(0, 200);
  await game.expect('wheel 0,2');
  assert.equal(await game.page.evaluate('scrollY'), 0);

  await game.page.keyboard.press('Escape');
  await game.page.keyboard.press('Tab');
  assert.equal(await game.page.evaluate('document.activeElement.id'), 'other');
});

test('nothing sticks when the focus goes, and keys for the page are not taken', async t => {
  const game = await open(t, 'probe?input', { html: LongPage });
  await game.page.mouse.move(50, 50);
  await game.page.mouse.down();
  await game.page.keyboard.down('KeyD');
  await game.expect('down D');
  await game.page.focus('#other');
  await game.expect('focus lost', 'up D', /^cancel Mouse/);

  await game.page.mouse.up();
  await game.page.keyboard.type('a b');
  assert.equal(await game.page.inputValue('#other'), 'a b');
  await game.page.mouse.click(50, 50);
  await game.frames(2);
  assert.deepEqual(game.lines.filter(line => /^(down|focus)/.test(line)), ['focus gained']);
});

test('the mouse has all its buttons, a cursor, and a drag that leaves the canvas', async t => {
  const game = await open(t, 'probe?input', { html: LongPage, device: { viewport: { width: 600, height: 400 } } });
  await game.page.mouse.move(100, 120);
  await game.page.mouse.down();
  await game.page.mouse.down({ button: 'right' });
  await game.page.mouse.up({ button: 'right' });
  await game.page.mouse.click(100, 120, { button: 'middle' });
  await game.page.mouse.up();
  await game.page.mouse.down();
  await game.page.mouse.move(500, 120);
  await game.page.mouse.up();
  await game.expect(
    'press Mouse 0 Left 100,120 1.0', /^press Mouse 0 Right/, /^release Mouse 0 Right/, /^press Mouse 0 Middle/, 'move 500',
    'release Mouse 0 Left 500,120 0.0');

  await game.page.mouse.move(350, 250);
  await game.frames(3);
  assert.equal(await game.page.evaluate('getComputedStyle(game).cursor'), 'pointer');
});

test('fingers and a pen are pointers of their own', async t => {
  const game = await open(t, 'probe?input', { device: { hasTouch: true } });
  const first = { id: 1, x: 40, y: 50, force: 0.5 };
  const second = { id: 2, x: 300, y: 60, force: 1 };
  await game.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [first] });
  await game.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [first, second] });
  await game.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ ...first, x: 140 }, second] });
  await game.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [second] });
  await game.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  await game.expect('press Touch 1 Left 40,50 0.5', 'press Touch 2 Left 300,60 1.0', 'move 140', /^release Touch 2/, /^cancel Touch 1/);

  const pen = { pointerType: 'pen', x: 70, y: 80, button: 'left', clickCount: 1 };
  await game.send('Input.dispatchMouseEvent', { ...pen, type: 'mousePressed', buttons: 1, force: 0.25 });
  await game.send('Input.dispatchMouseEvent', { ...pen, type: 'mouseReleased' });
  await game.expect('press Pen 1 Left 70,80 0.25', /^release Pen/);
});

test("text comes from keys, an input method and a phone's keyboard", async t => {
  const game = await open(t, 'probe?input&does=type');
  await game.frames(2);
  const field = await game.page.evaluate(() => [document.activeElement?.tagName, document.activeElement?.getBoundingClientRect().top]);
  assert.deepEqual(field, ['TEXTAREA', 200]);

  await game.page.keyboard.type('a B');
  await game.page.keyboard.press('Backspace');
  await game.expect('down A', 'typed a', 'typed  ', 'typed B', 'down Backspace', 'up Backspace');

  await game.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 1, selectionEnd: 1 });
  await game.send('Input.insertText', { text: '日本' });
  await game.expect('composing にほ 1', 'composing  0', 'typed 日本');

  // A phone's keyboard sends no keys. It edits the field.
  await game.send('Input.insertText', { text: '🙂' });
  await game.page.evaluate(() => document.execCommand('delete'));
  await game.expect('typed 🙂', 'down Backspace', 'up Backspace');
  assert.deepEqual(game.lines.filter(line => line.startsWith('typed') || line.startsWith('focus')), []);
});

test('a gamepad connects, plays, rumbles and goes', async t => {
  const game = await open(t, 'probe?input');
  await game.page.evaluate(`
    window.pad = {
      id: 'Pad', connected: true, axes: [1, 0, 0, -1], buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
      vibrationActuator: { playEffect: async (_, e) => console.log(['rumble', e.duration, e.strongMagnitude, e.weakMagnitude].join(' ')) },
    };
    pad.buttons[7].value = 1;
    navigator.getGamepads = () => [null, pad];
    0`);
  await game.expect('connected Pad', 'sticks 1.0 -1.0 1.0');
  const buttons = { 0: 'South', 3: 'North', 4: 'LeftShoulder', 8: 'Back', 9: 'Start', 11: 'RightStickPress', 14: 'DpadLeft', 16: 'Guide' };
  for (const [index, name] of Object.entries(buttons)) {
    await game.page.evaluate(`pad.buttons[${index}].pressed = true`);
    await game.expect(`button ${name}`, ...name === 'Start' ? ['rumble 200 0.25 0.5'] : []);
  }
  await game.page.evaluate('pad = null');
  await game.expect('disconnected');
});

test('a click can lock the pointer, and another takes it again', async t => {
  const game = await open(t, 'probe?input&does=lock');
  await game.page.mouse.click(100, 100);
  await game.page.waitForFunction('document.pointerLockElement');
  await game.page.evaluate(() => {
    document.pointerLockElement?.dispatchEvent(new PointerEvent('pointermove', { movementX: 30, button: -1, pointerType: 'mouse' }));
  });
  await game.expect('moved by 30');

  await game.page.evaluate(() => document.exitPointerLock());
  await game.expect('focus lost', 'focus gained');
  await game.page.mouse.click(100, 100);
  await until(() => game.page.evaluate('document.pointerLockElement !== null'));
  assert.equal(await game.page.evaluate('document.pointerLockElement?.tagName'), 'CANVAS');
});

test('a game on a page of its own goes to full screen and back', async t => {
  const game = await open(t, 'probe?input&does=fullscreen', { html: LongPage, device: { viewport: { width: 800, height: 600 } } });
  await game.page.mouse.click(100, 100);
  await game.expect('full screen');
  assert.deepEqual(await game.page.locator('canvas').boundingBox(), { x: 0, y: 0, width: 800, height: 600 });
  await game.page.mouse.click(100, 100);
  await game.expect('windowed');
  assert.deepEqual(await game.page.locator('canvas').boundingBox(), { x: 0, y: 0, width: 400, height: 300 });
});
