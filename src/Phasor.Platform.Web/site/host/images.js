// Decodes images away from the page's thread, to exactly the desktop's pixels.
// A browser's decoder gives those only for a plain PNG, so Phasor's own decodes the rest, in a worker.

/** Two translucent pixels, which come out changed where a browser premultiplies them, or adds noise against fingerprinting. */
const Probe = {
  file: 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+KAAAAEUlEQVR4nGM4mazKLPShmQEADhEC2mi9v2AAAAAASUVORK5CYII=',
  pixels: '201,99,37,3,18,240,131,0',
};

/** A second .NET takes memory, so it is stopped after this many idle milliseconds. */
const WorkerIdleTime = 10_000;

/** The chunks that make up the picture. Colour profiles, orientation and animation are left out, as the desktop ignores them. */
const PictureChunks = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']);

export class ImageDecoder {
  #site;

  /** @type {WebGL2RenderingContext | null | undefined} */
  #gl;

  /** @type {Promise<boolean> | undefined} */
  #isBrowserExact;

  /** @type {Worker | undefined} */
  #worker;

  /** The worker answers in order. @type {((pixels: Uint8Array | null) => void)[]} */
  #waiting = [];

  #idleTimer = 0;

  /** @param {URL} site */
  constructor(site) {
    this.#site = site;
  }

  /**
   * @param {Uint8Array<ArrayBuffer>} file It has been checked.
   * @param {number} width
   * @param {number} height
   * @returns {Promise<Uint8Array | null>} Straight RGBA; or null, and then the caller decodes it, and explains what is wrong with it.
   */
  async decode(file, width, height) {
    this.#isBrowserExact ??= this.#decodeInBrowser(Uint8Array.from(atob(Probe.file), letter => letter.charCodeAt(0)), 2, 1)
      .then(pixels => pixels?.join() === Probe.pixels);
    const pixels = isPlainPng(file) && await this.#isBrowserExact ? await this.#decodeInBrowser(file, width, height) : null;
    return pixels ?? this.#decodeInWorker(file);
  }

  /**
   * A 2D canvas would premultiply, and so lose the colour of translucent pixels. A texture keeps it.
   * @param {Uint8Array<ArrayBuffer>} file
   * @param {number} width
   * @param {number} height
   */
  async #decodeInBrowser(file, width, height) {
    const bitmap = await createImageBitmap(pictureOf(file), { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }).catch(() => null);
    if (this.#gl?.isContextLost() !== false) {
      this.#gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false });
    }
    const gl = this.#gl;
    if (!gl || bitmap?.width !== width || bitmap.height !== height || Math.max(width, height) > gl.getParameter(gl.MAX_TEXTURE_SIZE)) {
      return null;
    }

    const texture = gl.createTexture();
    const framebuffer = gl.createFramebuffer();
    const pixels = new Uint8Array(4 * width * height);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    gl.deleteFramebuffer(framebuffer);
    gl.deleteTexture(texture);
    bitmap.close();
    return gl.getError() === gl.NO_ERROR ? pixels : null;
  }

  /**
   * @param {Uint8Array<ArrayBuffer>} file
   * @returns {Promise<Uint8Array | null>}
   */
  #decodeInWorker(file) {
    clearTimeout(this.#idleTimer);
    if (!this.#worker) {
      this.#worker = new Worker(new URL('image-worker.js', import.meta.url), { type: 'module' });
      this.#worker.onerror = () => this.#stopWorker();
      this.#worker.onmessage = ({ data }) => {
        this.#waiting.shift()?.(data);
        if (this.#waiting.length === 0) {
          this.#idleTimer = setTimeout(() => this.#stopWorker(), WorkerIdleTime);
        }
      };
    }

    this.#worker.postMessage({ site: this.#site.href, file }, [file.buffer]);
    return new Promise(resolve => this.#waiting.push(resolve));
  }

  #stopWorker() {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const answer of this.#waiting.splice(0)) {
      answer(null);
    }
  }
}

/**
 * Decoders round 16 bits to 8 in different ways.
 * @param {Uint8Array} file
 */
function isPlainPng(file) {
  return file[0] === 0x89 && file[1] === 0x50 && file[24] <= 8;
}

/** @param {Uint8Array<ArrayBuffer>} png */
function pictureOf(png) {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, 8)];
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 12 + view.getUint32(at);
    name = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (PictureChunks.has(name)) {
      parts.push(png.subarray(at, end));
    }
    at = end;
  }
  return new Blob(parts, { type: 'image/png' });
}
