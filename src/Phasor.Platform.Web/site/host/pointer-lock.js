// Holds the mouse for as long as the game wants it. Escape always frees it, and the next click takes it again.

const Wish = 'pointer lock';

export class PointerLock {
  #canvas;
  #gestures;
  #isWanted = false;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import('./gestures.js').Gestures} gestures
   * @param {() => void} onEscape Called when the player has freed the mouse.
   * @param {AbortSignal} signal Ends the listening.
   */
  constructor(canvas, gestures, onEscape, signal) {
    this.#canvas = canvas;
    this.#gestures = gestures;
    canvas.addEventListener('pointerdown', event => event.pointerType === 'mouse' && this.set(this.#isWanted), { signal });
    document.addEventListener('pointerlockchange', () => {
      if (this.#isWanted && !this.#isLocked) {
        onEscape();
      } else if (!this.#isWanted) {
        this.set(false); // The game changed its mind while the browser was deciding.
      }
    }, { signal });
  }

  get #isLocked() {
    return document.pointerLockElement === this.#canvas;
  }

  /** @param {boolean} isWanted */
  set(isWanted) {
    this.#isWanted = isWanted;
    this.#gestures.cancel(Wish);
    if (isWanted && !this.#isLocked) {
      this.#gestures.request(Wish, async () => this.#canvas.requestPointerLock());
    } else if (!isWanted && this.#isLocked) {
      document.exitPointerLock();
    }
  }
}
