// The clipboard. A page may read it without asking the player only in a paste event, so the text of a paste key is kept for the game.
import { EventKind } from './events.js';

/** For how many milliseconds after a paste key its text answers the game. */
const PasteLife = 1000;

export class ClipboardAccess {
  #events;

  /** @type {{ text: string, time: number } | undefined} */
  #pasted;

  /**
   * @param {import('./keyboard.js').Keyboard} keyboard
   * @param {import('./events.js').EventQueue} events
   * @param {AbortSignal} signal
   */
  constructor(keyboard, events, signal) {
    this.#events = events;
    document.addEventListener('paste', event => {
      // A phone's keyboard pastes with no key, and that arrives as typed text.
      if (keyboard.isFocused && keyboard.isAnyKeyHeld) {
        event.preventDefault();
        this.#pasted = { text: event.clipboardData?.getData('text/plain') ?? '', time: performance.now() };
      }
    }, { signal });
  }

  /** @param {string} text */
  async write(text) {
    this.#pasted = undefined;
    try {
      await navigator.clipboard.writeText(text);
    } catch (error) {
      warn('write', error);
    }
  }

  async read() {
    const pasted = this.#pasted;
    let text = '';
    try {
      text = pasted && performance.now() - pasted.time < PasteLife ? pasted.text : await navigator.clipboard.readText();
    } catch (error) {
      warn('read', error);
    }
    this.#events.addWithText(EventKind.Clipboard, text);
  }
}

/** @type {(verb: string, error: unknown) => void} */
function warn(verb, error) {
  console.warn(`The browser refused to ${verb} the clipboard, which needs HTTPS, and in an iframe allow="clipboard-${verb}". ${error}`);
}
