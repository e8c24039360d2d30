// Decodes a PNG with the browser's decoder, where that gives exactly the desktop's pixels.

/** Two translucent pixels, which come out changed where a browser premultiplies them, or adds noise against fingerprinting. */
const Probe = {
  file: 'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAYAAAD0In+KAAAAEUlEQVR4nGM4mazKLPShmQEADhEC2mi9v2AAAAAASUVORK5CYII=',
  pixels: '201,99,37,3,18,240,131,0',
};

/** The chunks that make up the picture. Colour profiles, orientation and animation are left out, as the desktop ignores them. */
const PictureChunks = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']);

const CrcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = crc >>> 1 ^ (crc & 1) * 0xedb88320;
  }
  return crc;
});

export class PngDecoder {
  /** @type {WebGL2RenderingContext | null | undefined} */
  #gl;

  /** @type {Promise<boolean> | undefined} */
  #isExact;

  /**
   * @param {Uint8Array<ArrayBuffer>} file
   * @param {number} width
   * @param {number} height
   * @returns Straight RGBA; or null for another format, a damaged file, or a browser that is not exact.
   */
  async decode(file, width, height) {
    // Decoders round 16 bits to 8 in different ways.
    if (file[0] !== 0x89 || file[1] !== 0x50 || file[24] > 8) {
      return null;
    }

    this.#isExact ??= this.#read(Uint8Array.from(atob(Probe.file), letter => letter.charCodeAt(0)), 2, 1)
      .then(pixels => pixels?.join() === Probe.pixels, () => false);
    return await this.#isExact ? this.#read(file, width, height).catch(() => null) : null;
  }

  /**
   * A 2D canvas would premultiply, and so lose the colour of translucent pixels. A texture keeps it.
   * @param {Uint8Array<ArrayBuffer>} file
   * @param {number} width
   * @param {number} height
   */
  async #read(file, width, height) {
    const bitmap = await createImageBitmap(pictureOf(file), { premultiplyAlpha: 'none', colorSpaceConversion: 'none' });
    if (this.#gl?.isContextLost() !== false) {
      this.#gl = new OffscreenCanvas(1, 1).getContext('webgl2', { antialias: false, depth: false });
    }
    const gl = this.#gl;
    if (!gl || Math.max(width, height) > gl.getParameter(gl.MAX_TEXTURE_SIZE)) {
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
}

/**
 * It throws for a file that is cut short or damaged, some of which a browser would show in part.
 * @param {Uint8Array<ArrayBuffer>} png
 */
function pictureOf(png) {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, 8)];
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 12 + view.getUint32(at);
    name = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (PictureChunks.has(name)) {
      if (crcOf(png.subarray(at + 4, end - 4)) !== view.getInt32(end - 4)) {
        throw new Error(`The checksum of its ${name} chunk is wrong.`);
      }
      parts.push(png.subarray(at, end));
    }
    at = end;
  }
  return new Blob(parts, { type: 'image/png' });
}

/** @param {Uint8Array} bytes */
function crcOf(bytes) {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) {
    crc = CrcTable[(crc ^ bytes[i]) & 255] ^ crc >>> 8;
  }
  return ~crc;
}
