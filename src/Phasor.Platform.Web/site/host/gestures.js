// A browser grants full screen, pointer lock and sound only just after the player has clicked, tapped or pressed a key.

export class Gestures {
  /** @type {Map<string, () => Promise<unknown>>} */
  #wishes = new Map();

  /** @param {AbortSignal} signal Ends the listening. */
  constructor(signal) {
    for (const name of ['pointerdown', 'pointerup', 'touchend', 'keydown']) {
      addEventListener(name, () => this.#tryAll(), { signal, capture: true });
    }
  }

  /**
   * Does something now if the browser allows it, and otherwise at the next gesture.
   * @param {string} name For messages, and for `cancel`.
   * @param {() => Promise<unknown>} attempt
   */
  request(name, attempt) {
    this.#wishes.set(name, attempt);
    this.#tryAll();
  }

  /** @param {string} name */
  cancel(name) {
    this.#wishes.delete(name);
  }

  #tryAll() {
    if (navigator.userActivation?.isActive === false) {
      return;
    }

    for (const [name, attempt] of this.#wishes) {
      this.#wishes.delete(name);
      attempt().catch(error => console.warn(`The browser refused ${name}. ${error.message}`));
    }
  }
}
