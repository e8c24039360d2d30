// Has images decoded away from the page's thread, by image-worker.js.

/** The worker may hold a second .NET, so it is stopped after this many idle milliseconds. */
const IdleTime = 10_000;

export class ImageDecoder {
  #site;

  /** @type {Worker | undefined} */
  #worker;

  /** @type {Map<number, (pixels: Uint8Array | null) => void>} */
  #waiting = new Map();

  #lastId = 0;
  #idleTimer = 0;

  /** @param {URL} site */
  constructor(site) {
    this.#site = site;
  }

  /**
   * @param {Uint8Array<ArrayBuffer>} file
   * @param {number} width What its header says, which is within the game's limits.
   * @param {number} height
   * @returns {Promise<Uint8Array | null>} Straight RGBA; or null, and then the caller decodes it, and explains what is wrong with it.
   */
  decode(file, width, height) {
    const id = ++this.#lastId;
    clearTimeout(this.#idleTimer);
    this.#worker ??= this.#startWorker();
    this.#worker.postMessage({ id, site: this.#site.href, file, width, height }, [file.buffer]);
    return new Promise(resolve => this.#waiting.set(id, resolve));
  }

  #startWorker() {
    const worker = new Worker(new URL('image-worker.js', import.meta.url), { type: 'module' });
    worker.onerror = () => this.#stopWorker();
    worker.onmessage = ({ data }) => {
      this.#waiting.get(data.id)?.(data.pixels);
      this.#waiting.delete(data.id);
      if (this.#waiting.size === 0) {
        this.#idleTimer = setTimeout(() => this.#stopWorker(), IdleTime);
      }
    };
    return worker;
  }

  #stopWorker() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.forEach(answer => answer(null));
    this.#waiting.clear();
  }
}
