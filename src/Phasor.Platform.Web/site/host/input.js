// Puts the input devices together, with the functions that Page.cs calls on them.
import { ClipboardAccess } from './clipboard.js';
import { Drops } from './drops.js';
import { Gamepads } from './gamepads.js';
import { Gestures } from './gestures.js';
import { Keyboard } from './keyboard.js';
import { PointerLock } from './pointer-lock.js';
import { Pointers } from './pointers.js';

/**
 * @param {import('./display.js').Display} display
 * @param {import('./events.js').EventQueue} events
 * @param {AbortSignal} signal
 */
export function connectInput(display, events, signal) {
  const { canvas } = display;
  const gestures = new Gestures(signal);
  const gamepads = new Gamepads(events);
  const keyboard = new Keyboard(canvas, events, signal);
  const clipboard = new ClipboardAccess(keyboard, events, signal);
  const drops = new Drops(display, events, signal);
  new Pointers(display, events, () => keyboard.focus(), signal);

  // The browser keeps that Escape to itself. A game that pauses when it loses the focus then does the right thing.
  const pointerLock = new PointerLock(canvas, gestures, () => {
    keyboard.setFocus(false);
    keyboard.setFocus(keyboard.isFocused);
  }, signal);

  const imports = {
    setCursor: display.setCursor.bind(display),

    /** @param {number} maxBytes */
    acceptFiles(maxBytes) {
      drops.maxBytes = maxBytes;
    },

    /** @param {string} url */
    openUrl(url) {
      gestures.request('a new tab', async () => window.open(url, '_blank', 'noopener'));
    },

    /** @param {boolean} isWanted */
    setFullScreen(isWanted) {
      if (isWanted) {
        gestures.request('full screen', () => display.enterFullScreen());
      } else {
        gestures.cancel('full screen');
        display.leaveFullScreen();
      }
    },

    setPointerLock: pointerLock.set.bind(pointerLock),
    startTextInput: keyboard.text.start.bind(keyboard.text),
    stopTextInput: keyboard.text.stop.bind(keyboard.text),
    writeClipboard: clipboard.write.bind(clipboard),
    readClipboard: clipboard.read.bind(clipboard),
    rumble: gamepads.rumble.bind(gamepads),
  };

  /** Gives the player back the mouse and the screen. */
  const release = () => {
    imports.setCursor('');
    imports.setFullScreen(false);
    imports.setPointerLock(false);
  };
  return { imports, keyboard, gamepads, release };
}
