// Keys, and the focus that decides whether the game gets them.
import { EventKind } from './events.js';
import { FirstModifier, keyCodeOf } from './key-codes.js';
import { KeyLabels } from './key-labels.js';
import { TextInput } from './text-input.js';

export class Keyboard {
  text;
  #canvas;
  #events;
  #labels;
  #hasFocus = true;
  #lastKey = '';

  /** @type {Set<number>} */
  #held = new Set();

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import('./events.js').EventQueue} events
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(canvas, events, signal) {
    this.#canvas = canvas;
    this.#events = events;
    this.#labels = new KeyLabels(events);
    this.text = new TextInput(canvas, events, signal);
    for (const target of /** @type {HTMLElement[]} */ ([canvas, this.text.field])) {
      target.addEventListener('keydown', event => this.#press(event), { signal });
      target.addEventListener('keyup', event => this.#release(event), { signal });
      target.addEventListener('focus', () => this.setFocus(true), { signal });
      target.addEventListener('blur', event => this.setFocus(this.#isOurs(event.relatedTarget)), { signal });
    }

    // A field of the page's own keeps the focus until the game is clicked.
    if (document.activeElement === document.body) {
      this.focus();
    }
  }

  /** Whether the browser is sending keys to the game. */
  get isFocused() {
    return document.hasFocus() && this.#isOurs(document.activeElement);
  }

  get isAnyKeyHeld() {
    return this.#held.size > 0;
  }

  focus() {
    this.text.finishComposing();
    (this.text.isOn ? this.text.field : this.#canvas).focus({ preventScroll: true });
  }

  /**
   * Losing the focus releases every key and button.
   * @param {boolean} hasFocus
   */
  setFocus(hasFocus) {
    if (hasFocus !== this.#hasFocus) {
      this.#hasFocus = hasFocus;
      this.#held.clear();
      this.#events.add(hasFocus ? EventKind.FocusGained : EventKind.FocusLost);
    }
  }

  /** @param {EventTarget | null} target */
  #isOurs(target) {
    return target === this.#canvas || target === this.text.field;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing || event.keyCode === 229) {
      return; // An input method has taken it.
    }

    const code = codeOf(event);
    if (code) {
      this.#labels.learn(event);
      this.#held.add(code);
      this.#events.add(EventKind.KeyDown, code, Number(event.repeat));
    }
    if (!this.#belongsToBrowser(event)) {
      event.preventDefault();
    }
    if (event.key !== 'Shift') {
      this.#lastKey = event.key;
    }
  }

  /** @param {KeyboardEvent} event */
  #release(event) {
    const code = codeOf(event);
    if (this.#held.delete(code)) {
      this.#events.add(EventKind.KeyUp, code);
    }

    // macOS reports no release of a key that went up while Command was held.
    if (event.key === 'Meta') {
      for (const held of [...this.#held].filter(other => other < FirstModifier)) {
        this.#held.delete(held);
        this.#events.add(EventKind.KeyUp, held);
      }
    }
  }

  /**
   * The game hears of every key. This says whether the browser acts on it as well.
   * @param {KeyboardEvent} event
   */
  #belongsToBrowser(event) {
    // Alone, Alt would move the focus to a menu. With Control, these would only scroll.
    if (event.key === 'Alt' || (event.ctrlKey && /^(Arrow\w+|Home|End)$/.test(event.key))) {
      return false;
    }

    // The game edits its own text, and these would act on the hidden field.
    if (this.text.isOn && (event.ctrlKey || event.metaKey) && !event.altKey && /^([acxyz]|Backspace|Delete)$/i.test(shortcutOf(event))) {
      return false;
    }

    const isShortcut = event.ctrlKey || event.metaKey || event.altKey || /^(F\d+$|Browser|Media|Audio)/.test(event.key);
    const isTyping = this.text.isOn && !/^(Enter|Tab|Backspace|Delete|Arrow\w+|Page\w+|Home|End)$/.test(event.key);

    // Someone with no mouse must be able to get out.
    const isLeaving = event.key === 'Tab' && this.#lastKey === 'Escape';
    return isShortcut || isTyping || isLeaving;
  }
}

/**
 * An on-screen keyboard's keys have no position, but its Enter and Backspace have those names.
 * @param {KeyboardEvent} event
 */
function codeOf(event) {
  return keyCodeOf(event.code || event.key);
}

/**
 * A layout with no Latin letters has its shortcuts where the US one does.
 * @param {KeyboardEvent} event
 */
function shortcutOf(event) {
  return event.key >= '\u0250' ? event.code.replace(/^Key/, '') : event.key;
}
