// Runs the game once for each frame of the display, and not while nothing can be seen.
import { EventKind } from './events.js';

/** The delta of the first frame, and of the first after a pause. */
const UsualDelta = 1000 / 60;

export class Frames {
  /** Goes up when the WebGL context has come back, with all that was in it lost. */
  contextNumber = 0;

  #isContextLost = false;
  #request = 0;

  /** @type {number | undefined} */
  #lastTime;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import('./events.js').EventQueue} events
   * @param {object} hooks
   * @param {(delta: number) => void} hooks.step Runs one frame.
   * @param {(reason: 'hidden' | 'context lost' | null) => void} hooks.onPause Says why frames stop, or that they go on.
   * @param {AbortSignal} signal Stops the frames for good.
   */
  constructor(canvas, events, { step, onPause }, signal) {
    /** @param {number} time */
    const tick = time => {
      this.#request = requestAnimationFrame(tick);
      if (this.#isContextLost || document.hidden) {
        return;
      }

      const delta = this.#lastTime === undefined ? UsualDelta : time - this.#lastTime;
      this.#lastTime = time;
      step(Math.max(delta, 0));
    };
    const notePause = () => {
      this.#lastTime = undefined;
      const unseen = document.hidden ? 'hidden' : null;
      onPause(this.#isContextLost ? 'context lost' : unseen);
    };

    // A hidden page may be killed with no further word, so the game hears now that it has lost the focus, and can save.
    document.addEventListener('visibilitychange', () => {
      notePause();
      if (document.hidden) {
        step(0);
      }
    }, { signal });

    // Leaving the page is closing the window: the scenes shut down.
    addEventListener('pagehide', () => {
      events.add(EventKind.CloseRequested);
      step(0);
      addEventListener('pageshow', () => location.reload());
    }, { signal });

    canvas.addEventListener('webglcontextlost', event => {
      event.preventDefault(); // Asks for it back.
      this.#isContextLost = true;
      notePause();
    }, { signal });
    canvas.addEventListener('webglcontextrestored', () => {
      this.#isContextLost = false;
      this.contextNumber++;
      notePause();
    }, { signal });

    this.#request = requestAnimationFrame(tick);
    signal.addEventListener('abort', () => cancelAnimationFrame(this.#request));
  }
}
