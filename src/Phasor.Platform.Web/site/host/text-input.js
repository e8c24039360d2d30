// Typed text. Only a real text field brings up an input method or a phone's keyboard, so there is one that cannot be seen.
import { EventKind } from './events.js';
import { keyCodeOf } from './key-codes.js';

// A phone's keyboard reports no Backspace in an empty field.
const Filler = ' ';

/** What such a keyboard does to the field, and the key that the game is told of. */
const EditKeys = new Map([['deleteContentBackward', 'Backspace'], ['insertLineBreak', 'Enter']]);

export class TextInput {
  field = document.createElement('textarea');
  #canvas;
  #events;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import('./events.js').EventQueue} events
   * @param {AbortSignal} signal
   */
  constructor(canvas, events, signal) {
    const { field } = this;
    this.#canvas = canvas;
    this.#events = events;

    // With a smaller font, iOS zooms the page.
    field.style.cssText = `position: fixed; opacity: 0; pointer-events: none; resize: none; margin: 0; padding: 0; border: 0;
      font-size: 16px; overflow: hidden; white-space: pre;`;
    field.ariaLabel = 'Text for the game';
    field.spellcheck = false;
    for (const help of ['autocapitalize', 'autocomplete', 'autocorrect']) {
      field.setAttribute(help, 'off');
    }

    field.addEventListener('input', event => this.#edit(/** @type {InputEvent} */ (event)), { signal });
    field.addEventListener('compositionend', event => this.#commit(event.data), { signal });
    signal.addEventListener('abort', () => field.remove());
  }

  get isOn() {
    return this.field.isConnected;
  }

  /**
   * Turns it on, or moves it. An input method puts its list of choices beside the field.
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   */
  start(x, y, width, height) {
    const { left, top } = this.#canvas.getBoundingClientRect();
    Object.assign(this.field.style, {
      left: `${left + x}px`,
      top: `${top + y}px`,
      width: `${Math.max(width, 1)}px`,
      height: `${Math.max(height, 1)}px`,
    });
    if (this.isOn) {
      return;
    }

    this.#canvas.after(this.field);
    this.#reset();
    if (document.activeElement === this.#canvas) {
      this.field.focus({ preventScroll: true });
    }
  }

  /** Has an input method commit what it holds, which it would otherwise carry over to the game's next field. */
  finishComposing() {
    if (document.activeElement === this.field && this.field.value !== Filler) {
      this.#canvas.focus({ preventScroll: true });
      this.field.focus({ preventScroll: true });
    }
  }

  stop() {
    if (document.activeElement === this.field) {
      this.#canvas.focus({ preventScroll: true });
    }
    this.field.remove();
  }

  /** @param {InputEvent} event */
  #edit(event) {
    const text = this.field.value.slice(Filler.length);
    if (event.isComposing) {
      this.#events.addWithText(EventKind.Composition, text, this.field.selectionEnd - Filler.length);
      return;
    }

    const key = EditKeys.get(event.inputType);
    if (key) {
      this.#events.add(EventKind.KeyDown, keyCodeOf(key));
      this.#events.add(EventKind.KeyUp, keyCodeOf(key));
    } else if (event.inputType.startsWith('insert') && text) {
      // As on the desktop, typed text is one line.
      this.#events.addWithText(EventKind.Text, text.replace(/\p{Cc}+/gu, ' '));
    }
    this.#reset();
  }

  /** @param {string} text */
  #commit(text) {
    this.#events.addWithText(EventKind.Composition, '');
    if (text) {
      this.#events.addWithText(EventKind.Text, text);
    }
    this.#reset();
  }

  #reset() {
    this.field.value = Filler;
    this.field.setSelectionRange(Filler.length, Filler.length);
  }
}
