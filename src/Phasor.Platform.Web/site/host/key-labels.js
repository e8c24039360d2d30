// What the player's layout has on the keys that type. Chromium tells it all at once; elsewhere each key tells when it is pressed.
import { EventKind } from './events.js';
import { keyCodeOf } from './key-codes.js';

/** The digits' row is known by its digits everywhere, even where they need Shift. */
const Labelled = /^(Key[A-Z]|Minus|Equal|Bracket\w+|(Intl)?Backslash|Semicolon|Quote|Backquote|Comma|Period|Slash)$/;

export class KeyLabels {
  #events;

  /** @type {Map<string, string>} */
  #known = new Map();

  /** @param {import('./events.js').EventQueue} events */
  constructor(events) {
    this.#events = events;
    const { keyboard } = /** @type {{ keyboard?: { getLayoutMap(): Promise<Map<string, string>> } }} */ (navigator);
    keyboard?.getLayoutMap()
      .then(layout => layout.forEach((typed, name) => this.#report(name, typed)))
      .catch(() => { /* An iframe may not ask. */ });
  }

  /** @param {KeyboardEvent} event */
  learn(event) {
    if (!event.shiftKey && !event.altKey && !event.getModifierState('AltGraph')) {
      this.#report(event.code, event.key);
    }
  }

  /** @type {(name: string, typed: string) => void} */
  #report(name, typed) {
    const upper = typed.toUpperCase();
    const label = upper.length === 1 ? upper : typed;
    if (Labelled.test(name) && typed.length === 1 && label !== (this.#known.get(name) ?? name.replace(/^Key/, ''))) {
      this.#known.set(name, label);
      this.#events.addWithText(EventKind.KeyLabel, label, keyCodeOf(name));
    }
  }
}
