// Files that are dropped on the canvas.

/** The numbers of DropFailure. */
const Unreadable = 0;
const TooLarge = 1;

export class Drops {
  /** The size of the largest file to read, or 0 while the game takes none. */
  maxBytes = 0;

  /** Keeps the files in the order that they were dropped in. */
  #reading = Promise.resolve();

  /**
   * @param {import('./display.js').Display} display
   * @param {import('./events.js').EventQueue} events
   * @param {AbortSignal} signal
   */
  constructor(display, events, signal) {
    // Left to itself, the browser would open the file in place of the game.
    display.canvas.addEventListener('dragover', event => {
      event.preventDefault();
      if (event.dataTransfer) {
        event.dataTransfer.dropEffect = this.maxBytes > 0 ? 'copy' : 'none';
      }
    }, { signal });

    display.canvas.addEventListener('drop', event => {
      event.preventDefault();
      const x = event.offsetX - display.origin.left;
      const y = event.offsetY - display.origin.top;
      for (const file of this.maxBytes > 0 ? event.dataTransfer?.files ?? [] : []) {
        this.#reading = this.#reading.then(async () => events.addFile(file.name, await this.#read(file), x, y));
      }
    }, { signal });
  }

  /** @param {File} file */
  #read(file) {
    return file.size > this.maxBytes ? TooLarge : file.arrayBuffer().then(buffer => new Uint8Array(buffer), () => Unreadable);
  }
}
